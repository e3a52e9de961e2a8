package dev.flowcast.learning.profiles;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.flowcast.eventlog.Event;
import dev.flowcast.simulator.parameters.Activity;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.random.Distribution;
import dev.flowcast.simulator.random.SplitMix;
import dev.flowcast.simulator.time.WorkCalendar;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ProfileMinerTest {
    private static final long MINUTE = 60_000;
    private static final long HOUR = 60 * MINUTE;
    private static final long WEEK = 168 * HOUR;
    private static final long MONDAY = Instant.parse("2024-01-01T00:00:00Z").toEpochMilli();
    private static final List<String> ACTIVITIES = List.of("Assess", "Pay");

    private static Event event(String activity, String resource, int week, int hour, int minutes) {
        long start = MONDAY + week * WEEK + hour * HOUR;
        return new Event(activity, resource, start, start, start + minutes * MINUTE);
    }

    /** On Mondays, Ann assesses quickly at 9, Bob slowly at 14, and Cy pays at 11. Two visitors assess once, side by side. */
    private static List<Event> office() {
        List<Event> events =
                new ArrayList<>(List.of(event("Assess", "Dee", 3, 20, 30), event("Assess", "Eli", 3, 20, 30)));
        for (int week = 0; week < 60; week++) {
            events.addAll(List.of(
                    event("Assess", "Ann", week, 9, 10),
                    event("Assess", "Bob", week, 14, 40),
                    event("Pay", "Cy", week, 11, 5)));
        }
        return events;
    }

    private static Parameters mine(Variant variant) {
        return ProfileMiner.mine(office(), variant, ProfileOptions.DEFAULT, ZoneOffset.UTC)
                .parameters(ACTIVITIES, ZoneOffset.UTC);
    }

    private static List<Long> hours(WorkCalendar calendar) {
        return LongStream.range(0, 168)
                .filter(hour -> calendar.isOpen(MONDAY + hour * HOUR))
                .boxed()
                .toList();
    }

    private static List<Long> hoursOfAnn(Variant variant) {
        return hours(mine(variant).resources().stream()
                .filter(resource -> resource.name().equals("Ann"))
                .findFirst()
                .orElseThrow()
                .calendar());
    }

    private static Activity assess(Parameters parameters) {
        return requireNonNull(parameters.activities().get("Assess"));
    }

    @Test
    void eachVariantSharesOrSeparatesCalendarsAsItsNameSays() {
        assertThat(hoursOfAnn(Variant.SP_NP_NA)).containsExactly(9L, 11L, 14L);
        assertThat(hoursOfAnn(Variant.MP_NP_NA)).containsExactly(9L, 14L);
        assertThat(hoursOfAnn(Variant.MP_DP_NA)).containsExactly(9L, 14L);
        assertThat(hoursOfAnn(Variant.MP_NP_DA)).containsExactly(9L);
        assertThat(hoursOfAnn(Variant.SP_DP_DA)).containsExactly(9L);
    }

    @Test
    void onlyThoseWithEnoughTasksGetDurationsOfTheirOwn() {
        Map<String, Distribution> own =
                Map.of("Ann", new Distribution.Fixed(10 * MINUTE), "Bob", new Distribution.Fixed(40 * MINUTE));
        for (Variant variant : Variant.values()) {
            assertThat(assess(mine(variant)).durationByResource())
                    .isEqualTo(variant == Variant.MP_DP_NA || variant == Variant.SP_DP_DA ? own : Map.of());
        }
    }

    @Test
    void rareResourcesArePooledIntoAsManyAsWorkedAtOnce() {
        assertThat(assess(mine(Variant.SP_DP_DA)).resources())
                .containsExactly("Ann", "Bob", "Others for Assess 1", "Others for Assess 2");
    }

    @Test
    void confidenceDropsARareGranuleUnlessSupportNeedsIt() {
        List<Event> events = office().stream()
                .filter(event -> event.activity().equals("Assess"))
                .toList();
        assertThat(hours(new CalendarMiner(new ProfileOptions(60, 0.5, 0.7, 0, 50), ZoneOffset.UTC).of(events)))
                .containsExactly(9L, 14L);
        assertThat(hours(new CalendarMiner(new ProfileOptions(60, 0.5, 1, 0, 50), ZoneOffset.UTC).of(events)))
                .containsExactly(9L, 14L, 20L);
    }

    @Test
    void calendarsAlwaysReachTheirSupport() {
        SplittableRandom random = new SplittableRandom(5);
        ZoneId zone = ZoneId.of("Asia/Kolkata");
        for (int round = 0; round < 50; round++) {
            List<Event> events = Stream.generate(() -> event("Pay", "Cy", random.nextInt(40), random.nextInt(168), 0))
                    .limit(1 + random.nextInt(200))
                    .toList();
            double support = random.nextDouble();
            WorkCalendar calendar =
                    new CalendarMiner(new ProfileOptions(30, random.nextDouble(), support, 0, 50), zone).of(events);
            assertThat((double) events.stream()
                            .filter(event -> calendar.isOpen(event.start()))
                            .count())
                    .isGreaterThanOrEqualTo(support * events.size());
        }
    }

    @Test
    void aWaitIsExtraneousOnlyOnceTheResourceCouldHaveStarted() {
        Event busy = event("Pay", "Cy", 0, 9, 60);
        Event queued = new Event("Pay", "Cy", busy.start(), busy.end(), busy.end() + HOUR);
        Event late = new Event("Pay", "Cy", busy.start(), queued.end() + 2 * HOUR, queued.end() + 3 * HOUR);
        Event overnight = new Event("Pay", "Cy", MONDAY + 20 * HOUR, MONDAY + 33 * HOUR, MONDAY + 34 * HOUR);
        WorkCalendar office = WorkCalendar.weekdays(ZoneOffset.UTC, LocalTime.of(9, 0), LocalTime.of(17, 0));
        List<Event> events = List.of(busy, queued, late, overnight);
        assertThat(events.stream().map(new FreeTime(new Profile("Cy", office, 1, events))::extraneousDelay))
                .containsExactly(0.0, 0.0, 2.0 * HOUR, 0.0);
    }

    @Test
    void fittingFindsTheFamilyThatMadeTheSample() {
        SplitMix random = new SplitMix(9);
        for (Distribution truth : List.of(
                new Distribution.Uniform(HOUR, 2 * HOUR),
                new Distribution.LogNormal(HOUR, HOUR / 1.2),
                new Distribution.Gamma(HOUR, 2 * HOUR))) {
            Distribution fitted = Fitting.interval(DoubleStream.generate(() -> truth.sample(random))
                    .limit(20_000)
                    .toArray());
            assertThat(fitted).hasSameClassAs(truth);
            assertThat(fitted.mean()).isCloseTo(truth.mean(), withinPercentage(5));
        }
    }
}
