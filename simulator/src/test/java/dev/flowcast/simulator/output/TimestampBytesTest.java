package dev.flowcast.simulator.output;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimestampBytesTest {
    private static final DateTimeFormatter ISO = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSxxxxx");

    @ParameterizedTest
    @ValueSource(strings = {"UTC", "Europe/Amsterdam", "America/St_Johns", "Australia/Lord_Howe", "Africa/Monrovia"})
    void writesWhatAFormatterWould(String name) {
        ZoneId zone = ZoneId.of(name);
        TimestampBytes timestamps = new TimestampBytes(zone);
        SplittableRandom random = new SplittableRandom(3);
        byte[] buffer = new byte[1 + TimestampBytes.LONGEST];
        long time = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            time = trial % 2000 == 0
                    ? random.nextLong(-3_000_000_000_000L, 9_000_000_000_000L)
                    : time + random.nextLong(-20_000_000, 60_000_000);
            int end = timestamps.write(time, buffer, 1);
            assertThat(new String(buffer, 1, end - 1, US_ASCII))
                    .isEqualTo(ISO.format(Instant.ofEpochMilli(time).atZone(zone)));
        }
    }
}
