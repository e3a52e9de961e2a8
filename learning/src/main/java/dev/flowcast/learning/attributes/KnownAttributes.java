package dev.flowcast.learning.attributes;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.learning.weights.CaseWeights;
import dev.flowcast.learning.weights.Recency;
import dev.flowcast.mining.open.OpenCases;
import dev.flowcast.models.steps.AttributeInput;
import dev.flowcast.models.steps.CaseMix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The attributes that say something about a new case, and how a network is told of them.
 *
 * @param late those left out because open cases do not have their final value yet
 */
public record KnownAttributes(List<AttributeInput> inputs, List<String> late) {
    public static final KnownAttributes NONE = new KnownAttributes(List.of(), List.of());

    /** The effect of a rarer label would be learned from a handful of cases. */
    static final int FEWEST_CASES = 20;

    static final String REST = "(other)";

    /** Trades the rarer labels for a narrower input to the network. */
    private static final int MOST_LABELS = 60;

    /** A number with no more values than this is a category. */
    private static final int MOST_LEVELS = 12;

    /** Places a number to within 5 % of the cases, whatever its scale or outliers. */
    private static final int QUANTILES = 20;

    /** Keeps the model's file small, while a row stands for only 0.05 % of the cases. */
    private static final int ROWS = 2000;

    /** With more than this share in rare values, an attribute is a name or a date, and tells nothing about a new case. */
    private static final double MOST_RARE = 0.5;

    /** A value that is set late marks most open cases. Drift moves a share far less than this. */
    private static final double LEAST_EXCESS = 0.5;

    /** With fewer, chance alone can move a share by that much. */
    private static final int FEWEST_OPEN = 10;

    public static KnownAttributes of(OpenCases open) {
        List<AttributeInput> inputs = new ArrayList<>();
        List<String> late = new ArrayList<>();
        for (String name : open.log().attributeNames()) {
            List<String> values = open.log().traces().stream()
                    .map(trace -> AttributeInput.label(trace.attributes().get(name)))
                    .toList();
            if (isSetLater(values, open)) {
                late.add(name);
            } else {
                input(name, values).ifPresent(inputs::add);
            }
        }
        return new KnownAttributes(inputs, late);
    }

    /**
     * Cases at even steps of weight, so that each value gets its share and recent cases more.
     *
     * @param weighted the cases' weights for a number of halvings
     * @param halvings null to take those that would have foretold the mix best
     */
    public CaseMix mix(EventLog log, DoubleFunction<CaseWeights> weighted, @Nullable Double halvings) {
        if (inputs.isEmpty()) {
            return CaseMix.NONE;
        }
        double[] weights = weighted.apply(
                        halvings != null
                                ? halvings
                                : Recency.likeliest(tried -> foretold(log, Recency.over(log, tried))))
                .recent();
        List<List<String>> all = log.traces().stream().map(this::row).toList();
        double step = Arrays.stream(weights).sum() / ROWS;
        List<List<String>> rows = new ArrayList<>();
        List<Integer> order = IntStream.range(0, weights.length)
                .boxed()
                .sorted(Comparator.comparing(c -> String.join("\0", all.get(c))))
                .toList();
        double reached = 0;
        for (int c : order) {
            for (reached += weights[c]; (rows.size() + 0.5) * step < reached; ) {
                rows.add(all.get(c));
            }
        }
        return new CaseMix(inputs, rows);
    }

    /** The log-likelihood of each case's values in the log's last two quarters, going by the quarters before. */
    private double[] foretold(EventLog log, Recency recency) {
        List<Trace> traces = log.traces();
        double[] scores = new double[traces.size()];
        for (AttributeInput input : inputs) {
            int[] groups = traces.stream()
                    .mapToInt(trace -> 1 + input.group(trace.attributes().get(input.name())))
                    .toArray();
            for (int quarter = 2; quarter < 4; quarter++) {
                int from = traces.size() * quarter / 4;
                double[] shares = new double[input.width() + 1];
                Arrays.fill(shares, 0.5);
                IntStream.range(0, from)
                        .forEach(c ->
                                shares[groups[c]] += recency.at(traces.get(c).start())
                                        / recency.at(traces.get(from).start()));
                double total = Arrays.stream(shares).sum();
                IntStream.range(from, traces.size() * (quarter + 1) / 4)
                        .forEach(c -> scores[c] += Math.log(shares[groups[c]] / total));
            }
        }
        return scores;
    }

    private List<String> row(Trace trace) {
        return inputs.stream()
                .map(input -> {
                    String value = trace.attributes().getOrDefault(input.name(), "");
                    return value.isEmpty() || input.group(value) >= 0 ? value : REST;
                })
                .toList();
    }

    /**
     * An export writes an outcome into all of a case's rows. Open cases then share a value, such as none, that finished
     * ones of their time lack. A kind of case that is merely slow would not fill the newest arrivals too.
     */
    private static boolean isSetLater(List<String> values, OpenCases open) {
        int[] stillOpen = IntStream.range(0, values.size())
                .filter(c -> open.chance(c) > 0.9)
                .toArray();
        if (stillOpen.length < FEWEST_OPEN) {
            return false;
        }
        String commonest = Collections.max(
                        counts(Arrays.stream(stillOpen).mapToObj(values::get)).entrySet(), Map.Entry.comparingByValue())
                .getKey();
        ToDoubleFunction<IntStream> share =
                cases -> cases.map(c -> values.get(c).equals(commonest) ? 1 : 0)
                        .average()
                        .orElse(1);
        double whenFinished = share.applyAsDouble(
                IntStream.range(stillOpen[stillOpen.length / 10], values.size()).filter(c -> open.chance(c) == 0));
        return share.applyAsDouble(Arrays.stream(stillOpen)) > whenFinished + LEAST_EXCESS
                && share.applyAsDouble(IntStream.range(
                                values.size() - Math.max(FEWEST_OPEN, stillOpen.length / 10), values.size()))
                        > whenFinished + LEAST_EXCESS;
    }

    private static Optional<AttributeInput> input(String name, List<String> values) {
        Map<String, Long> counts = counts(values.stream());
        List<String> present = values.stream().filter(value -> !value.isEmpty()).toList();
        if (counts.size() > MOST_LEVELS + 1 && present.stream().allMatch(AttributeInput::isNumber)) {
            double[] sorted =
                    present.stream().mapToDouble(Double::parseDouble).sorted().toArray();
            return Optional.of(new AttributeInput(
                    name,
                    List.of(),
                    IntStream.range(1, QUANTILES)
                            .mapToObj(rank -> sorted[rank * sorted.length / QUANTILES])
                            .toList()));
        }
        List<Map.Entry<String, Long>> common = counts.entrySet().stream()
                .filter(entry -> entry.getValue() >= FEWEST_CASES)
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(MOST_LABELS)
                .toList();
        return counts.size() < 2
                        || common.stream().mapToLong(Map.Entry::getValue).sum() < (1 - MOST_RARE) * values.size()
                ? Optional.empty()
                : Optional.of(new AttributeInput(
                        name, common.stream().map(Map.Entry::getKey).toList(), List.of()));
    }

    private static Map<String, Long> counts(Stream<String> values) {
        return values.collect(Collectors.groupingBy(Function.identity(), TreeMap::new, Collectors.counting()));
    }
}
