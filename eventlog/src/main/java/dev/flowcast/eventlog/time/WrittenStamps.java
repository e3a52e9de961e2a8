package dev.flowcast.eventlog.time;

import java.time.DateTimeException;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Timestamps as people and their programs write them: the time of day is found first, and the rest is the date. */
final class WrittenStamps {
    private static final String AFTER_TIME = " ?(?<half>[ap]\\.? ?m\\b\\.?)?"
            + " ?(?:(?:utc|gmt)? ?(?<offset>[-+]\\d{1,2}(?::?\\d\\d)?)\\b(?: ?\\[.*]| \\(.*\\)| [a-z]{3,4}$)?"
            + "|(?<zone>[a-z]+/[a-z_/-]+|z|[a-z]{3,4})\\b(?:\\[.*])?)?";
    private static final Pattern COLON_TIME = Pattern.compile(
            "(?<!\\d)t?(?<h>\\d\\d?):(?<m>\\d\\d)(?::(?<s>\\d\\d)(?:[.,:](?<f>\\d+))?)?(?!\\d)" + AFTER_TIME,
            Pattern.CASE_INSENSITIVE);
    private static final Pattern OTHER_TIME = Pattern.compile(
            "(?<=.{6})[ t-](?<h>\\d\\d?)(?:[.h](?<m>\\d\\d)(?:\\.(?<s>\\d\\d)(?:[.,](?<f>\\d+))?)?|(?= ?[ap]m))"
                    + AFTER_TIME + "$",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern BASIC_ISO =
            Pattern.compile("^(\\d{4})(\\d\\d)(\\d\\d)[T ](\\d\\d):?(\\d\\d):?(\\d\\d)?");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern DATE_PART = Pattern.compile("\\d+|[\\p{IsLatin}]+|[^ ,./年月日-]");
    private static final Pattern FILLER =
            Pattern.compile("t|at|of|de|st|nd|rd|th|(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?");
    /** Only abbreviations with one common meaning: CST, IST and BST each have several. */
    private static final Map<String, Integer> ZONE_HOURS = Map.ofEntries(
            Map.entry("Z", 0),
            Map.entry("UTC", 0),
            Map.entry("GMT", 0),
            Map.entry("WET", 0),
            Map.entry("WEST", 1),
            Map.entry("CET", 1),
            Map.entry("CEST", 2),
            Map.entry("EET", 2),
            Map.entry("EEST", 3),
            Map.entry("JST", 9),
            Map.entry("AEST", 10),
            Map.entry("AEDT", 11),
            Map.entry("EST", -5),
            Map.entry("EDT", -4),
            Map.entry("CDT", -5),
            Map.entry("MST", -7),
            Map.entry("MDT", -6),
            Map.entry("PST", -8),
            Map.entry("PDT", -7));

    private final ZoneId fileZone;
    private final Map<String, Integer> months = new HashMap<>();

    WrittenStamps(ZoneId fileZone) {
        this.fileZone = fileZone;
    }

    /** Null where the text is no timestamp. */
    @Nullable
    Stamp parse(String written) {
        String text = SPACES.matcher(written).replaceAll(" ").strip();
        text = BASIC_ISO
                .matcher(text)
                .replaceFirst(basic -> basic.group(6) == null ? "$1-$2-$3 $4:$5" : "$1-$2-$3 $4:$5:$6")
                .replaceFirst("(?<=\\d)T(?=\\d)|(?<=[A-Za-z]\\d{2,4}):(?=\\d\\d:\\d\\d:)", " ");
        Matcher time = COLON_TIME.matcher(text);
        if (!time.find() && !time.usePattern(OTHER_TIME).find(0)) {
            return date(text, 0, Stamp.Clock.ABSENT, null);
        }
        long millis = millisOfDay(time);
        return millis < 0
                ? null
                : date(
                        text.substring(0, time.start()) + " " + text.substring(time.end()),
                        millis,
                        time.group("half") == null ? Stamp.Clock.PLAIN : Stamp.Clock.CERTAIN,
                        zone(time));
    }

    private static long millisOfDay(Matcher time) {
        int hour = number(time.group("h"));
        int minute = number(time.group("m"));
        int second = number(time.group("s"));
        String half = time.group("half");
        if (half != null) {
            boolean afternoon = Character.toLowerCase(half.charAt(0)) == 'p';
            if (hour > 12 && !afternoon || hour > 23) {
                return -1;
            }
            hour = hour % 12 + (afternoon ? 12 : 0);
        }
        // 24:00 is the day's end, and second 60 a leap second.
        if (hour > 24 || minute > 59 || second > 60 || hour == 24 && minute + second > 0) {
            return -1;
        }
        String fraction = time.group("f");
        return ((hour * 60L + minute) * 60 + second) * 1000
                + (fraction == null ? 0 : IsoStamps.fractionMillis(fraction, 0, fraction.length()));
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    private @Nullable ZoneId zone(Matcher time) {
        String offset = time.group("offset");
        if (offset != null) {
            return ZoneOffset.of(offset.replaceFirst("^([-+])(\\d(:?\\d\\d)?)$", "$10$2"));
        }
        String name = time.group("zone");
        if (name == null) {
            return null;
        }
        if (name.contains("/")) {
            return ZoneId.of(name);
        }
        Integer hours = ZONE_HOURS.get(name.toUpperCase(Locale.ROOT));
        if (hours != null) {
            return ZoneOffset.ofHours(hours);
        }
        TimeZone named = TimeZone.getTimeZone(fileZone);
        for (boolean summer : new boolean[] {false, true}) {
            if (named.getDisplayName(summer, TimeZone.SHORT, Locale.US).equalsIgnoreCase(name)) {
                return ZoneOffset.ofTotalSeconds((named.getRawOffset() + (summer ? named.getDSTSavings() : 0)) / 1000);
            }
        }
        throw new DateTimeException(
                "has a time zone that is unknown or has several meanings. Name it with --zone, such as Europe/London");
    }

    private @Nullable Stamp date(String text, long millisOfDay, Stamp.Clock clock, @Nullable ZoneId zone) {
        List<String> numbers = new ArrayList<>(3);
        int month = 0;
        for (Matcher parts = DATE_PART.matcher(text); parts.find(); ) {
            String part = parts.group().toLowerCase(Locale.ROOT);
            if (part.charAt(0) >= '0' && part.charAt(0) <= '9') {
                if (part.length() == 3 || part.length() > 4) {
                    return null;
                }
                numbers.add(part);
            } else if (!FILLER.matcher(part).matches()) {
                month = month == 0 ? months.computeIfAbsent(part, WrittenStamps::monthNamed) : 0;
                if (month == 0) {
                    return null;
                }
            }
        }
        if (numbers.size() != (month == 0 ? 3 : 2)) {
            return null;
        }
        boolean yearFirst = numbers.get(0).length() == 4;
        String last = numbers.get(numbers.size() - 1);
        if (!yearFirst && (last.length() == 1 || last.startsWith("00") && last.length() == 4)) {
            return null;
        }
        int first = number(numbers.get(0));
        int second = number(numbers.get(1));
        if (month == 0) {
            return new Stamp(first, second, number(last), yearFirst, millisOfDay, clock, zone);
        }
        return yearFirst
                ? new Stamp(first, month, second, true, millisOfDay, clock, zone)
                : new Stamp(Stamp.fullYear(second), month, first, true, millisOfDay, clock, zone);
    }

    /** The month's number, from its name or at least three letters of it; 0 if there is not exactly one. */
    private static int monthNamed(String word) {
        for (String language :
                word.length() < 3 ? List.<String>of() : List.of("en", "de", "fr", "es", "it", "nl", "pt")) {
            Locale locale = Locale.forLanguageTag(language);
            List<Month> matching = new ArrayList<>();
            for (Month month : Month.values()) {
                if (month.getDisplayName(TextStyle.FULL, locale)
                                .toLowerCase(locale)
                                .startsWith(word)
                        || month.getDisplayName(TextStyle.SHORT, locale)
                                .replace(".", "")
                                .equalsIgnoreCase(word)) {
                    matching.add(month);
                }
            }
            if (matching.size() == 1) {
                return matching.get(0).getValue();
            }
        }
        return word.equals("mrz") ? Month.MARCH.getValue() : 0;
    }
}
