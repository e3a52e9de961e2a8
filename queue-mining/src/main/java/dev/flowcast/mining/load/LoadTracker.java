package dev.flowcast.mining.load;

import java.util.Arrays;

/**
 * Counts cases in progress, waiting tasks and running tasks. A task waits from its enablement to its start, as in
 * Algorithm 2 of the RIMS paper.
 *
 * <p>A sample shows the state just before its instant. A log does not say in which order simultaneous things
 * happened, so only that definition gives the same numbers live and in replay.
 */
public final class LoadTracker {
    public static final int CASES = 0;
    public static final int ROLE_QUEUE = 1;
    public static final int ACTIVITY_QUEUE = 2;
    public static final int ROLE_RUNNING = 3;
    /** From here on, a sample holds the running tasks of each of the first few roles. */
    public static final int RUNNING_BY_ROLE = 4;

    /** The busiest. Stored networks depend on it. */
    private static final int MOST_ROLES_READ = 6;

    private final int[] roleOfActivity;
    private final int rolesRead;
    private final int roleQueues;
    private final int roleRunning;
    private final int activityQueues;
    private final int activityRunning;
    private final int[] counts;
    /** Changes made at the current instant: a counter's position, complemented for a decrement. */
    private int[] pending = new int[64];

    private int pendingCount;
    private long instant = Long.MIN_VALUE;

    /** Roles are numbered from 0, the busiest first. */
    public LoadTracker(int[] roleOfActivity) {
        this.roleOfActivity = roleOfActivity.clone();
        int roles = Arrays.stream(roleOfActivity).max().orElse(-1) + 1;
        rolesRead = Math.min(roles, MOST_ROLES_READ);
        roleQueues = 1;
        roleRunning = roleQueues + roles;
        activityQueues = roleRunning + roles;
        activityRunning = activityQueues + roleOfActivity.length;
        counts = new int[activityRunning + roleOfActivity.length];
    }

    /** What a stored network calls this position of a sample. */
    public static String name(int position) {
        return switch (position) {
            case CASES -> "open_cases";
            case ROLE_QUEUE -> "role_queue";
            case ACTIVITY_QUEUE -> "activity_queue";
            case ROLE_RUNNING -> "role_occupancy";
            default -> "occupancy_of_role_" + (position - RUNNING_BY_ROLE + 1);
        };
    }

    /** The number of values that the RIMS paper's networks are given. The queues of the same roles come next. */
    public int width() {
        return RUNNING_BY_ROLE + rolesRead;
    }

    public static int width(int roles) {
        return RUNNING_BY_ROLE + Math.min(roles, MOST_ROLES_READ);
    }

    /** The position that is left for the caller: the days that the role's people have worked in the past week. */
    public int staffPosition() {
        return width() + rolesRead;
    }

    public int fullWidth() {
        return staffPosition() + 1;
    }

    /** The running tasks of the activity itself, which only the RIMS paper's processing network is given. */
    public int activityRunningPosition() {
        return fullWidth();
    }

    public int sampleLength() {
        return activityRunningPosition() + 1;
    }

    /** Requests that no resource could take, if each task asks for one as it is enabled and keeps it to its end. */
    public static double resourceQueue(int[] sample, double roleCapacity) {
        return Math.max(0, sample[ROLE_QUEUE] + sample[ROLE_RUNNING] - roleCapacity);
    }

    public void caseOpened(long now) {
        change(now, CASES);
    }

    public void caseClosed(long now) {
        change(now, ~CASES);
    }

    public void taskEnabled(int activity, long now) {
        change(now, roleQueues + roleOfActivity[activity]);
        change(now, activityQueues + activity);
    }

    public void taskWithdrawn(int activity, long now) {
        change(now, ~(roleQueues + roleOfActivity[activity]));
        change(now, ~(activityQueues + activity));
    }

    public void taskStarted(int activity, long now) {
        taskWithdrawn(activity, now);
        change(now, roleRunning + roleOfActivity[activity]);
        change(now, activityRunning + activity);
    }

    public void taskEnded(int activity, long now) {
        change(now, ~(roleRunning + roleOfActivity[activity]));
        change(now, ~(activityRunning + activity));
    }

    /** Writes the load as a task of this activity sees it. */
    public void read(int activity, long now, int[] into, int offset) {
        advance(now);
        int role = roleOfActivity[activity];
        into[offset + CASES] = counts[CASES];
        into[offset + ROLE_QUEUE] = counts[roleQueues + role];
        into[offset + ACTIVITY_QUEUE] = counts[activityQueues + activity];
        into[offset + ROLE_RUNNING] = counts[roleRunning + role];
        into[offset + activityRunningPosition()] = counts[activityRunning + activity];
        System.arraycopy(counts, roleRunning, into, offset + RUNNING_BY_ROLE, rolesRead);
        System.arraycopy(counts, roleQueues, into, offset + width(), rolesRead);
    }

    private void change(long now, int counter) {
        advance(now);
        if (pendingCount == pending.length) {
            pending = Arrays.copyOf(pending, 2 * pendingCount);
        }
        pending[pendingCount++] = counter;
    }

    private void advance(long now) {
        if (now <= instant) {
            return;
        }
        instant = now;
        for (int i = 0; i < pendingCount; i++) {
            int counter = pending[i];
            if (counter >= 0) {
                counts[counter]++;
            } else {
                counts[~counter]--;
            }
        }
        pendingCount = 0;
    }
}
