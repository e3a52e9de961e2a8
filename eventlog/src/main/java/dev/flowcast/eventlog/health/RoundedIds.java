package dev.flowcast.eventlog.health;

import dev.flowcast.eventlog.rows.CaseRows;
import dev.flowcast.eventlog.rows.Entry;
import dev.flowcast.io.Printable;
import dev.flowcast.io.Remark;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Case ids that a spreadsheet took for numbers and rounded, so that different cases share one. */
final class RoundedIds {
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d(?:[.,]\\d{1,30}[eE]\\+?|[eE]\\+)\\d\\d?");
    private static final Pattern LONG_NUMBER = Pattern.compile("[1-9]\\d{10,40}(\\.0+)?");
    /** A spreadsheet shows six digits of a long number, and keeps fifteen. */
    private static final int SHOWN_DIGITS = 6;

    private static final int KEPT_DIGITS = 15;

    private RoundedIds() {}

    static Optional<Remark> check(Cases cases) {
        List<CaseRows> rounded = matching(cases, SCIENTIFIC);
        if (!allLostDigits(rounded, Integer.MAX_VALUE)) {
            rounded = matching(cases, LONG_NUMBER);
            boolean cutToKept = rounded.stream().allMatch(one -> wholeDigits(one) > KEPT_DIGITS);
            // Zeros at the end may be the system's own, so cases must also show that they have merged.
            if (!allLostDigits(rounded, cutToKept ? KEPT_DIGITS : SHOWN_DIGITS)
                    || rounded.stream().noneMatch(RoundedIds::beginsTwice)) {
                return Optional.empty();
            }
        }
        CaseRows first = rounded.get(0);
        return Optional.of(new Remark(
                Remark.serious(
                        "roundedCaseIds",
                        "Case ids such as %s have been rounded, as a spreadsheet does to long numbers, so different cases are merged. Export the log again, and do not save it from a spreadsheet unless that column is text"
                                .formatted(Printable.quoted(first.id()))),
                rounded.size(),
                first.rows().get(0).line()));
    }

    private static List<CaseRows> matching(Cases cases, Pattern id) {
        return cases.all().stream()
                .filter(one -> !one.rows().isEmpty() && id.matcher(one.id()).matches())
                .toList();
    }

    private static boolean allLostDigits(List<CaseRows> cases, int mostLeft) {
        int significant =
                cases.stream().mapToInt(one -> number(one).precision()).max().orElse(0);
        int whole = cases.stream().mapToInt(RoundedIds::wholeDigits).max().orElse(0);
        return significant < whole && significant <= mostLeft;
    }

    private static BigDecimal number(CaseRows one) {
        return new BigDecimal(one.id().replace(',', '.')).stripTrailingZeros();
    }

    private static int wholeDigits(CaseRows one) {
        return number(one).precision() - number(one).scale();
    }

    private static boolean beginsTwice(CaseRows one) {
        Entry opening =
                one.rows().stream().min(Comparator.comparingLong(Entry::time)).orElseThrow();
        return one.rows().stream()
                        .filter(row ->
                                row.activity().equals(opening.activity()) && row.transition() == opening.transition())
                        .count()
                > 1;
    }
}
