package dev.flowcast.learning.hybrid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flowcast.eventlog.EventLog;
import dev.flowcast.learning.Samples;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.scenario.Scenario;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;

class RhythmZoneTest {
    private static final Simulation SHOP = Samples.process("repairs");

    @Test
    void daylightSavingIsFoundOnlyWhereItIsKept() {
        String berlin =
                "{\"calendars\": {\"shop\": {\"zone\": \"Europe/Berlin\", \"periods\": [{\"days\": \"Mon-Fri\", \"from\": \"08:00\", \"to\": \"16:00\"}]}}}";
        EventLog shifting =
                Samples.log(SHOP.withModel(Scenario.parse(berlin, "berlin").apply(SHOP.model())), 1500);

        assertThat(RhythmZone.of(shifting, ZoneOffset.UTC)).isEqualTo(ZoneId.of("Europe/London"));
        assertThat(RhythmZone.of(Samples.log(SHOP, 1500), ZoneOffset.UTC)).isEqualTo(ZoneOffset.UTC);
    }
}
