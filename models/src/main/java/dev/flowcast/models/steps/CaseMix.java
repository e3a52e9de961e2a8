package dev.flowcast.models.steps;

import dev.flowcast.simulator.expression.Expression;
import dev.flowcast.simulator.parameters.Attribute;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.random.Distribution;
import dev.flowcast.simulator.spi.ArrivalModel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * A sample of recent cases' attributes, which keeps how they go together.
 *
 * @param rows each with one value for each attribute; empty where a case has none
 */
public record CaseMix(List<AttributeInput> attributes, List<List<String>> rows) {
    public static final String FILE = "learned/cases.json";
    public static final CaseMix NONE = new CaseMix(List.of(), List.of());

    /** Steps of 5 %. */
    private static final int QUANTILES = 20;

    /** A mix that 1 % of the rows have is then found 19 times in 20. */
    private static final int TRIES = 300;

    public CaseMix {
        // Equal texts become one object, which a simulation then finds in the processor's cache.
        Map<String, String> texts = new HashMap<>();
        rows = rows.stream()
                .map(row -> List.copyOf(row.stream()
                        .map(text -> texts.computeIfAbsent(text, first -> text))
                        .toList()))
                .toList();
    }

    /** Each attribute on its own, as the parameters show it. One that differs from this has been edited. */
    public Map<String, Attribute> summaries() {
        Map<String, Attribute> summaries = new LinkedHashMap<>();
        for (int column = 0; column < attributes.size(); column++) {
            summaries.put(attributes.get(column).name(), summary(column));
        }
        return summaries;
    }

    /** Draws whole rows. What is given or edited stays as the engine has it, and the rest is drawn to suit. */
    public ArrivalModel joinedTo(ArrivalModel instants, Parameters parameters) {
        Map<String, Attribute> edited = summaries();
        edited.entrySet()
                .removeIf(entry ->
                        entry.getValue().equals(parameters.caseAttributes().get(entry.getKey())));
        Map<Integer, int[]> groups = new HashMap<>();
        return new ArrivalModel() {
            @Override
            public PrimitiveIterator.OfLong arrivals(long from, double rateFactor, RandomGenerator random) {
                return instants.arrivals(from, rateFactor, random);
            }

            @Override
            public Map<String, Object> attributes(
                    Map<String, Object> drawn, Set<String> given, RandomGenerator random) {
                return filled(drawn, name -> given.contains(name) || edited.containsKey(name), groups, random);
            }
        };
    }

    /** @param groups by column, the group of each row; filled as need be */
    private Map<String, Object> filled(
            Map<String, Object> drawn, Predicate<String> fixed, Map<Integer, int[]> groups, RandomGenerator random) {
        int[] pinned = new int[attributes.size()];
        int count = 0;
        for (int column = 0; column < pinned.length; column++) {
            if (fixed.test(attributes.get(column).name())) {
                pinned[count++] = column;
            }
        }
        if (count == pinned.length) {
            return Map.of();
        }
        int[] wanted = new int[count];
        int[][] offered = new int[count][];
        for (int i = 0; i < count; i++) {
            AttributeInput attribute = attributes.get(pinned[i]);
            wanted[i] = attribute.group(drawn.get(attribute.name()));
            offered[i] = groups.computeIfAbsent(pinned[i], this::groupsIn);
        }
        int best = 0;
        int bestMatches = -1;
        for (int tries = 0; tries < TRIES && bestMatches < count; tries++) {
            int row = (int) (random.nextDouble() * rows.size());
            int matches = 0;
            for (int i = 0; i < count; i++) {
                matches += offered[i][row] == wanted[i] ? 1 : 0;
            }
            if (matches > bestMatches) {
                best = row;
                bestMatches = matches;
            }
        }
        Map<String, Object> values = new HashMap<>();
        for (int column = 0; column < attributes.size(); column++) {
            if (!fixed.test(attributes.get(column).name())) {
                values.put(attributes.get(column).name(), rows.get(best).get(column));
            }
        }
        return values;
    }

    private int[] groupsIn(int column) {
        return rows.stream()
                .mapToInt(row -> attributes.get(column).group(row.get(column)))
                .toArray();
    }

    private Attribute summary(int column) {
        List<String> values = rows.stream().map(row -> row.get(column)).toList();
        Map<String, Double> shares = new TreeMap<>();
        if (attributes.get(column).quantiles().isEmpty()) {
            values.forEach(value -> shares.merge(value, 1.0 / values.size(), Double::sum));
        } else {
            double[] sorted = values.stream()
                    .filter(value -> !value.isEmpty())
                    .mapToDouble(Double::parseDouble)
                    .sorted()
                    .toArray();
            double[] quantiles = IntStream.range(0, sorted.length == 0 ? 0 : QUANTILES)
                    .mapToDouble(rank -> sorted[(int) ((rank + 0.5) * sorted.length / QUANTILES)])
                    .toArray();
            if (sorted.length == values.size()) {
                return new Attribute.Numeric(Distribution.Empirical.of(quantiles));
            }
            double present = (double) sorted.length / values.size();
            shares.put("", 1 - present);
            Arrays.stream(quantiles)
                    .forEach(value -> shares.merge(Expression.plain(value), present / QUANTILES, Double::sum));
        }
        shares.replaceAll((value, share) -> Math.round(1e4 * share) / 1e4);
        return new Attribute.Choice(shares);
    }
}
