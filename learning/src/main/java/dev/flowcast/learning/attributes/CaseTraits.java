package dev.flowcast.learning.attributes;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.models.features.Traits;
import dev.flowcast.models.steps.AttributeInput;
import dev.flowcast.simulator.expression.Expression;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The questions about attributes that a rule in the parameters may ask.
 *
 * @param ofCase each case's answers
 */
public record CaseTraits(Traits traits, long[] ofCase) {
    /** Keeps an attribute with many labels from using up the 64 traits that a case can have. */
    private static final int MOST_VALUES = 12;

    /** Positions among a number's 20 quantiles, spread over the range and closer round the median. */
    private static final int[] LIMITS = {1, 4, 7, 9, 11, 14, 17};

    private record Candidate(String formula, long cases) {}

    public static CaseTraits of(EventLog log, KnownAttributes attributes) {
        List<String> formulas =
                attributes.inputs().stream().flatMap(CaseTraits::formulas).toList();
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
                                .sorted(Comparator.comparingLong(candidate -> Math.abs(
                                        2 * candidate.cases() - log.traces().size())))
                                .limit(Traits.MOST)
                                .map(Candidate::formula)
                                .toList());
        return new CaseTraits(traits, answers.apply(traits));
    }

    public int count() {
        return traits.conditions().size();
    }

    public boolean has(int caseIndex, int trait) {
        return (ofCase[caseIndex] >>> trait & 1) != 0;
    }

    private static Stream<String> formulas(AttributeInput input) {
        String name = Expression.nameText(input.name());
        List<String> labels = input.labels();
        if (labels.isEmpty()) {
            return Arrays.stream(LIMITS)
                    .mapToObj(input.quantiles()::get)
                    .distinct()
                    .map(limit -> name + " >= " + Expression.valueText(limit));
        }
        // Of two values, asking about the rarer one says all.
        return labels.stream()
                .skip(labels.size() == 2 && !labels.get(1).isEmpty() ? 1 : 0)
                .limit(MOST_VALUES)
                .filter(value -> !value.isEmpty())
                .map(value -> name + " == " + Expression.valueText(value));
    }
}
