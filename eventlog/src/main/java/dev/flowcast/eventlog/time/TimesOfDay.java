package dev.flowcast.eventlog.time;

import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which a column holds a time of day without its date. */
public enum TimesOfDay {
    /** 14:30:05 or 2:30 PM, also behind the dummy date that databases give a bare time. */
    CLOCK("(?:(?:1899-12-3[01]|1900-01-01|1970-01-01|30[./]12[./]1899|12/30/1899)[T ])?(\\d\\d?:\\d\\d.{0,24})"),
    /** A spreadsheet's share of the day. */
    FRACTION("(0(?:[.,]\\d{1,20})?)"),
    DOTTED("(\\d\\d?[.h]\\d\\d(?:\\.\\d\\d)?)"),
    HOURS("([01]?\\d|2[0-3])(?:\\.0)?"),
    /** 1430, perhaps without leading zeros. */
    HHMM("(\\d{1,4})(?:\\.0)?"),
    HHMMSS("(\\d{1,6})(?:\\.0)?");

    private final Pattern form;

    TimesOfDay(String form) {
        this.form = Pattern.compile(form);
    }

    /** The form of nearly all of a column's first values; a few may be damaged. */
    public static Optional<TimesOfDay> of(List<String> values) {
        if (!values.isEmpty()
                && values.stream().anyMatch(value -> value.matches("\\d{5,6}(\\.0)?"))
                && HHMMSS.fits(values)) {
            return Optional.of(HHMMSS);
        }
        return List.of(CLOCK, FRACTION, DOTTED, HOURS, HHMM).stream()
                .filter(form -> !values.isEmpty() && form.fits(values))
                .findFirst();
    }

    private boolean fits(List<String> values) {
        return values.stream().filter(form.asMatchPredicate()).count() > 0.8 * values.size();
    }

    /** The time with colons; a value of another form stays as it is. */
    public String onClock(String value) {
        Matcher parts = form.matcher(value);
        if (!parts.matches()) {
            return value;
        }
        String time = parts.group(1);
        return switch (this) {
            case CLOCK -> time;
            case FRACTION ->
                DateTimeFormatter.ISO_LOCAL_TIME.format(LocalTime.ofSecondOfDay(
                        Math.min(86_399, Math.round(Double.parseDouble(time.replace(',', '.')) * 86_400))));
            case DOTTED -> time.replaceAll("[.h]", ":");
            case HOURS -> time + ":00";
            case HHMM -> withColons(time, 4);
            case HHMMSS -> withColons(time, 6);
        };
    }

    private static String withColons(String digits, int length) {
        String full = "0".repeat(length - digits.length()) + digits;
        return full.substring(0, 2) + ":" + full.substring(2, 4) + (length == 4 ? "" : ":" + full.substring(4));
    }
}
