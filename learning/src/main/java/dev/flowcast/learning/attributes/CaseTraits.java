package dev.flowcast.learning.attributes;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.models.features.Traits;
import dev.flowcast.simulator.expression.Expression;
import dev.flowcast.simulator.parameters.Attribute;
import dev.flowcast.simulator.random.Distribution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The attributes that a model draws, and the questions that it may ask of them.
 *
 * @param ofCase each case's answers
 */
public record CaseTraits(Map<String, Attribute> attributes, Traits traits, long[] ofCase) {
    private static final int FEWEST_CASES = 20;
    private static final int MOST_VALUES = 12;
    private static final int QUANTILES = 20;
    private static final String REST = "(other)";

    /** With more than this share in rare values, an attribute is a name or a date, and tells nothing about a new case. */
    private static final double MOST_RARE = 0.5;

    private record Candidate(String formula, long cases) {}

    public static CaseTraits none(EventLog log) {
        return new CaseTraits(
                Map.of(), new Traits(List.of()), new long[log.traces().size()]);
    }

    /** @param weights of the log's cases, for the mix */
    public static CaseTraits of(EventLog log, double[] weights) {
        Map<String, Attribute> attributes = new LinkedHashMap<>();
        List<String> formulas = new ArrayList<>();
        for (String name : log.attributeNames()) {
            List<String> values = log.traces().stream()
                    .map(trace -> trace.attributes().getOrDefault(name, ""))
                    .toList();
            List<String> present =
                    values.stream().filter(value -> !value.isEmpty()).toList();
            boolean numeric = present.stream().allMatch(value -> value.matches("-?\\d{1,15}(\\.\\d+)?"))
                    && present.stream().distinct().count() > MOST_VALUES;
            Optional<Attribute> drawn =
                    numeric ? number(name, present, values.size(), formulas) : label(name, values, weights, formulas);
            drawn.ifPresent(attribute -> attributes.put(name, attribute));
        }
        Function<Traits, long[]> answers = traits -> log.traces().stream()
                .mapToLong(trace -> traits.of(Map.copyOf(trace.attributes())))
                .toArray();
        // Where there are too many, those that divide the cases most evenly are kept.
        Traits traits = new Traits(
                formulas.size() <= Traits.MOST
                        ? formulas
                        : formulas.stream()
                                .map(formula -> new Candidate(
                                        formula,
                                        Arrays.stream(answers.apply(new Traits(List.of(formula))))
                                                .sum()))
                                .sorted(Comparator.comparingLong(
                                        candidate -> Math.abs(2 * candidate.cases() - weights.length)))
                                .limit(Traits.MOST)
                                .map(Candidate::formula)
                                .toList());
        return new CaseTraits(attributes, traits, answers.apply(traits));
    }

    public int count() {
        return traits.conditions().size();
    }

    public boolean has(int caseIndex, int trait) {
        return (ofCase[caseIndex] >>> trait & 1) != 0;
    }

    private static Optional<Attribute> label(
            String name, List<String> values, double[] weights, List<String> formulas) {
        Map<String, Long> counts = values.stream()
                .collect(Collectors.groupingBy(Function.identity(), TreeMap::new, Collectors.counting()));
        List<String> common = counts.keySet().stream()
                .filter(value -> counts.getOrDefault(value, 0L) >= FEWEST_CASES)
                .sorted(Comparator.comparingLong(value -> -counts.getOrDefault(value, 0L)))
                .limit(MOST_VALUES)
                .toList();
        if (counts.size() < 2
                || values.stream().filter(value -> !common.contains(value)).count() > MOST_RARE * values.size()) {
            return Optional.empty();
        }
        Map<String, Double> shares = new LinkedHashMap<>();
        common.forEach(value -> shares.put(value, 0.0));
        double total = Arrays.stream(weights).sum();
        for (int c = 0; c < weights.length; c++) {
            shares.merge(common.contains(values.get(c)) ? values.get(c) : REST, weights[c] / total, Double::sum);
        }
        shares.replaceAll((value, share) -> Math.round(1e4 * share) / 1e4);
        // Of two values, asking about the rarer one says all.
        common.stream()
                .skip(shares.size() == 2 && common.size() == 2 && !common.get(1).isEmpty() ? 1 : 0)
                .filter(value -> !value.isEmpty())
                .forEach(value -> formulas.add(Expression.nameText(name) + " == " + Expression.valueText(value)));
        return Optional.of(new Attribute.Choice(shares));
    }

    private static Optional<Attribute> number(String name, List<String> present, int cases, List<String> formulas) {
        double[] sorted =
                present.stream().mapToDouble(Double::parseDouble).sorted().toArray();
        double[] quantiles = IntStream.range(0, QUANTILES)
                .mapToDouble(rank -> sorted[(int) ((rank + 0.5) * sorted.length / QUANTILES)])
                .toArray();
        // Each limit lies at the lower edge of a drawn value's share, so that drawn and logged cases pass it equally
        // often.
        IntStream.of(2, 5, 8, 10, 12, 15, 18)
                .mapToDouble(rank -> sorted[rank * sorted.length / QUANTILES])
                .filter(limit -> limit > sorted[0])
                .distinct()
                .forEach(limit -> formulas.add(Expression.nameText(name) + " >= " + Expression.valueText(limit)));
        if (present.size() == cases) {
            return Optional.of(new Attribute.Numeric(Distribution.Empirical.of(quantiles)));
        }
        Map<String, Double> counts = new LinkedHashMap<>(Map.of("", (double) cases - present.size()));
        Arrays.stream(quantiles)
                .forEach(value ->
                        counts.merge(Expression.plain(value), (double) present.size() / QUANTILES, Double::sum));
        return Optional.of(new Attribute.Choice(counts));
    }
}
