package dev.flowcast.eventlog;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flowcast.eventlog.Office.Task;
import dev.flowcast.io.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** However a log is damaged, reading it gives a log or an {@link InputException}. -Dmutations=N tries more. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MutatedLogsTest extends LogFiles {
    private static final int MUTATIONS = Integer.getInteger("mutations", 50);
    private static final Pattern TOKEN = Pattern.compile("\\d+|[\\w:. -]+");
    private static final List<String> ODD_VALUES = List.of(
            "",
            "0",
            "-1",
            "13",
            "00",
            "9999",
            "1970",
            "2147483648",
            "99999999999999999999",
            "1e99",
            "4.5E+11",
            "NaN",
            "\"",
            ",",
            ";",
            "\n",
            "\0",
            "<",
            "&#0;",
            "</trace>",
            "%s",
            "24:00",
            "0000-00-00",
            "2023-09-05",
            "31.12.9999",
            "2024-02-29 23:59:60",
            "2023-10-29 02:30",
            "12/01/23",
            "+18:00",
            "Total",
            "start",
            "suspend",
            "resume",
            "withdraw",
            "schedule");
    private static final List<Task> TASKS = Office.tasks("2023-09-04", 3);

    private interface Damage {
        byte[] with(Random random) throws IOException;
    }

    @Test
    void csv() throws IOException {
        String plain = Office.csv(TASKS, Task::row);
        holdsFor(random -> mutated(plain, random).getBytes(ISO_8859_1));
    }

    @Test
    void csvWithLifecycleRowsAndSplitTimes() throws IOException {
        StringBuilder log = new StringBuilder("case;activity;lifecycle;Datum;Uhrzeit;sorting\n");
        for (Task task : TASKS.subList(0, 12)) {
            List<String> steps = List.of("schedule", "start", "suspend", "resume", "complete");
            for (int step = 0; step < steps.size(); step++) {
                String time = Office.spelt("dd.MM.yyyy;HHmmss")
                        .apply(task.start().plusDays(10).plusMinutes(step));
                log.append(String.join(";", task.caseId(), task.activity(), steps.get(step), time, step + "\n"));
            }
        }
        holdsFor(random -> mutated(log + "Total;60\n", random).getBytes(ISO_8859_1));
    }

    @Test
    void xes() throws IOException {
        Path file = folder.resolve("whole.xes");
        EventLogs.write(read(Office.csv(TASKS.subList(0, 8), Task::row)).log(), file);
        String plain = Files.readString(file);
        holdsFor(random -> mutated(plain, random).getBytes(ISO_8859_1));
    }

    @Test
    void gzipped() throws IOException {
        String plain = Office.csv(TASKS, Task::row);
        byte[] packed = gzip(plain.getBytes(ISO_8859_1));
        holdsFor(random -> random.nextBoolean()
                ? mutated(packed, random)
                : gzip(mutated(plain, random).getBytes(ISO_8859_1)));
    }

    @Test
    void xlsx() throws IOException {
        byte[] packed = workbook("");
        Map<String, String> parts = new TreeMap<>();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(packed))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                parts.put(entry.getName(), new String(in.readAllBytes(), ISO_8859_1));
            }
        }
        holdsFor(random -> {
            Map<String, String> changed = new TreeMap<>(parts);
            changed.compute(pick(List.copyOf(parts.keySet()), random), (name, xml) -> mutated(xml, random));
            return random.nextInt(3) == 0 ? mutated(packed, random) : zip(changed);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "snappy", "zstd-v2", "int96-v2-pages"})
    void parquetFile(String name) throws IOException {
        byte[] whole = parquet(name);
        holdsFor(random -> mutated(whole, random));
    }

    private void holdsFor(Damage damage) throws IOException {
        int refused = 0;
        for (int seed = 0; seed < MUTATIONS; seed++) {
            Random random = new Random(31L * seed * seed + seed);
            Path file = file(damage.with(random));
            ReadOptions options = ReadOptions.DEFAULT
                    .withSkipBadRows(seed % 2 == 0)
                    .withRepairs(seed % 7 != 0)
                    .withZone(ZoneId.of(seed % 3 == 0 ? "Europe/Berlin" : "UTC"));
            try {
                if (seed % 5 == 0) {
                    EventLogs.preview(file, options, 3);
                    EventLogs.readOpenCases(file, options);
                } else {
                    assertThat(LogSummary.of(EventLogs.read(file, options).log())
                                    .meanCycleSeconds())
                            .isNotNegative();
                }
            } catch (InputException refusal) {
                assertThat(refusal)
                        .as("seed %d", seed)
                        .hasMessageContaining(file.toString())
                        .hasMessageNotContaining("MB of memory");
                refused++;
            } catch (RuntimeException failure) {
                throw new AssertionError("Seed " + seed, failure);
            }
        }
        assertThat(refused).as("mutations that were refused").isStrictlyBetween(0, MUTATIONS);
    }

    /** Swaps whole values, which gets past the parser more often than noise does. */
    private static String mutated(String text, Random random) {
        if (random.nextInt(4) == 0) {
            return new String(mutated(text.getBytes(ISO_8859_1), random), ISO_8859_1);
        }
        StringBuilder changed = new StringBuilder(text);
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            List<MatchResult> tokens = (random.nextBoolean() ? TOKEN : Pattern.compile("\\w+"))
                    .matcher(changed.toString())
                    .results()
                    .toList();
            MatchResult token = pick(tokens, random);
            changed.replace(
                    token.start(),
                    token.end(),
                    random.nextInt(3) == 0 ? pick(tokens, random).group() : pick(ODD_VALUES, random));
        }
        return changed.toString();
    }

    private static byte[] mutated(byte[] bytes, Random random) {
        StringBuilder changed = new StringBuilder(new String(bytes, ISO_8859_1));
        int from = random.nextInt(bytes.length);
        int to = Math.min(bytes.length, from + 1 + random.nextInt(40));
        switch (random.nextInt(8)) {
            case 0 -> changed.setLength(from);
            case 1 -> changed.delete(from, to);
            case 2 -> changed.insert(random.nextInt(bytes.length), changed.substring(from, to));
            case 3 -> changed.replace(from, to, "\u00ff".repeat(to - from));
            case 4 -> changed.setCharAt(from, (char) random.nextInt(256));
            default -> changed.setCharAt(from, (char) (changed.charAt(from) ^ 1 << random.nextInt(8)));
        }
        return changed.toString().getBytes(ISO_8859_1);
    }

    private static <T> T pick(List<T> values, Random random) {
        return values.get(random.nextInt(values.size()));
    }
}
