package dev.flowcast.simulator.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.flowcast.simulator.random.SplitMix;
import dev.flowcast.simulator.statistics.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The engine's tuned structures, each against the obvious way of doing the same. */
class EnginePartsTest {
    private final SplittableRandom random = new SplittableRandom(17);

    private static final class Due extends Agenda.Entry {
        final long time;

        Due(long time) {
            this.time = time;
        }

        @Override
        void happen(Run run) {}
    }

    @Test
    void theAgendaGoesByTimeAndThenByInsertion() {
        for (int distinctTimes : new int[] {1, 5, 1_000_000}) {
            Agenda agenda = new Agenda();
            List<Due> expected = new ArrayList<>();
            for (int step = 0; step < 3000; step++) {
                if (expected.isEmpty() || random.nextInt(3000) > step) {
                    Due due = new Due(random.nextInt(distinctTimes) - 2);
                    agenda.add(due.time, due);
                    expected.add(due);
                } else if (random.nextInt(5) == 0) {
                    expected.remove(random.nextInt(expected.size())).over = true;
                } else {
                    expected.sort(Comparator.comparingLong(due -> due.time));
                    assertThat(agenda.nextTime()).isEqualTo(expected.get(0).time);
                    assertThat(agenda.poll()).isSameAs(expected.remove(0));
                }
            }
        }
    }

    @Test
    void pickingAFreeResourceIsTheSameAsPickingFromTheirList() {
        for (int trial = 0; trial < 2000; trial++) {
            int resources = 1 + random.nextInt(200);
            double density = trial % 4 == 0 ? 1 : random.nextDouble();
            FreeResources free = new FreeResources(resources);
            BitSet eligible = new BitSet();
            double[] weights = random.doubles(resources)
                    .map(weight -> weight < 0.3 ? 0 : weight)
                    .toArray();
            for (int resource = 0; resource < resources; resource++) {
                eligible.set(resource, random.nextDouble() < density);
                if (random.nextDouble() < density) {
                    free.add(resource);
                }
            }
            int[] listed = eligible.stream().filter(free::has).toArray();
            long[] mask = eligible.toLongArray();
            assertThat(free.any(mask)).isEqualTo(listed.length > 0);
            if (listed.length == 0) {
                assertThat(free.pick(mask, 0.5)).isEqualTo(FreeResources.NONE);
                assertThat(free.pick(mask, weights, 0.5)).isEqualTo(FreeResources.NONE);
            } else {
                double luck = new SplitMix(trial).nextDouble();
                assertThat(free.pick(mask, luck)).isEqualTo(listed[(int) (luck * listed.length)]);
                double[] own = Arrays.stream(listed)
                        .mapToDouble(resource -> weights[resource])
                        .toArray();
                assertThat(free.pick(mask, weights, luck))
                        .isEqualTo(listed[SplitMix.pick(own, own.length, new SplitMix(trial))]);
            }
        }
    }

    @Test
    void batchedSamplesHoldEveryTaskOfTwoThatWereMerged() {
        TaskSamples[] parts = {new TaskSamples(Sample::new), new TaskSamples(Sample::new)};
        double[][] values = new double[4][1001];
        for (int task = 0; task < values[0].length; task++) {
            int part = task % 3 / 2;
            long waiting = random.nextBoolean() ? 0 : random.nextLong(1L << random.nextInt(1, 30));
            long processing = random.nextLong(1L << 15 * part + random.nextInt(1, 15));
            double cost = random.nextInt(4) == 0 ? 0 : 1 + 100 * random.nextDouble();
            parts[part].add(waiting, processing, cost);
            values[0][task] = waiting + processing;
            values[1][task] = waiting;
            values[2][task] = processing;
            values[3][task] = cost;
        }
        parts[0].merge(parts[1]);
        List<Sample> samples = List.of(parts[0].cycles(), parts[0].waits(), parts[0].processing(), parts[0].costs());
        for (int kind = 0; kind < values.length; kind++) {
            double[] sorted = Arrays.stream(values[kind]).sorted().toArray();
            assertThat(samples.get(kind).count()).isEqualTo(sorted.length);
            assertThat(samples.get(kind).sum()).isCloseTo(Arrays.stream(sorted).sum(), within(1e-6));
            for (int rank = 1; rank <= sorted.length; rank += 50) {
                assertThat(samples.get(kind).percentile((double) rank / sorted.length))
                        .isCloseTo(sorted[rank - 1], within(0.004 * sorted[rank - 1]));
            }
        }
    }
}
