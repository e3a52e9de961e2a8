package dev.flowcast.learning.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import dev.flowcast.learning.discovery.ProcessDiscovery;
import dev.flowcast.learning.staff.DiscoveredStaff;
import dev.flowcast.learning.staff.StaffMiner;
import dev.flowcast.learning.times.MinedLog;
import dev.flowcast.learning.weights.CaseWeights;
import dev.flowcast.mining.load.LoadTracker;
import dev.flowcast.mining.load.MinedLoad;
import dev.flowcast.mining.load.TaskTable;
import dev.flowcast.mining.replay.Replayer;
import dev.flowcast.models.features.WeekTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LoadEffectsTest {
    private static final long HOUR = 3_600_000;
    private static final int HOURS = 2000;

    @Test
    void theEffectIsAlsoTakenOutWhereTheLogHidesTheLoad() {
        // From half-way on, five cases stay open, and the work on every other takes twice as long.
        List<Trace> traces = new ArrayList<>();
        for (int hour = 0; hour < HOURS; hour++) {
            long took = hour <= HOURS / 2 ? 600_000 : 1_200_000;
            traces.add(new Trace("case " + hour, List.of(new Event("A", "", hour * HOUR, hour * HOUR + took))));
        }
        for (int open = 0; open < 5; open++) {
            traces.add(new Trace("open " + open, List.of(new Event("B", "", HOURS / 2 * HOUR + 1, HOURS * HOUR))));
        }
        EventLog log = new EventLog(traces);
        TaskTable tasks = new TaskTable(
                new Replayer(ProcessDiscovery.discover(log)).replay(log).cases(), log.activities(), log.resources());
        DiscoveredStaff staff = StaffMiner.mine(tasks, ZoneOffset.UTC);
        MinedLog mined = new MinedLog(
                tasks,
                staff,
                new MinedLoad(tasks, staff.roleOfActivity()),
                new double[] {1, 1},
                CaseWeights.plain(log, 16),
                0,
                (HOURS - 200) * HOUR);
        LoadEffects effects =
                new LoadEffects(mined, ClockedTimes.work(tasks, staff, new WeekTime(ZoneOffset.UTC), false));
        double[] seconds = effects.removed(effects.find(position -> position == LoadTracker.CASES))
                .high();
        assertThat(seconds[tasks.size() - 1]).isCloseTo(seconds[0], withinPercentage(10));
    }
}
