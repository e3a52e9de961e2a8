package dev.flowcast.simulator.engine;

import dev.flowcast.simulator.parameters.Chunks;
import dev.flowcast.simulator.time.Timetable;

/** Books one resource's chunks. Positions are its working time since the run began. */
final class ChunkClock {
    /** The latest chunk, and how many have begun in its horizon. */
    private record Booking(long chunkEnd, long horizon, long used) {}

    private final Chunks chunks;
    private final Timetable timetable;
    private long time;
    private long position;
    private Booking booking = new Booking(0, 0, 0);
    private Booking beforeTask = booking;
    private long taskPosition;
    private long taskWork;

    ChunkClock(Chunks chunks, Timetable timetable, long now) {
        this.chunks = chunks;
        this.timetable = timetable;
        time = now;
    }

    boolean canWork(long now) {
        return position(now) < booking.chunkEnd || hasChunkLeft(position);
    }

    /** Books the chunks for a task, and says when it ends. */
    long book(long now, long work) {
        beforeTask = booking;
        taskPosition = position(now);
        taskWork = work;
        return timetable.addWorkingTime(now, consume(work, Long.MAX_VALUE) - position);
    }

    /** Gives back the chunks that an interrupted task had not begun. */
    void interrupt(long now) {
        booking = beforeTask;
        consume(taskWork, position(now));
    }

    /** When the resource will have to stop for lack of chunks and when it may go on; empty if it has some left. */
    long[] pause(long now) {
        long stop = Math.max(position(now), booking.chunkEnd);
        if (hasChunkLeft(stop)) {
            return new long[0];
        }
        return new long[] {
            timetable.addWorkingTime(now, stop - position),
            timetable.addWorkingTime(now, (booking.horizon + 1) * chunks.horizon() - position)
        };
    }

    private long consume(long work, long limit) {
        long at = taskPosition;
        for (long left = work; left > 0 && at < Math.min(limit, Timetable.END_OF_TIME); ) {
            if (at < booking.chunkEnd) {
                long done = Math.min(left, booking.chunkEnd - at);
                at += done;
                left -= done;
            } else if (hasChunkLeft(at)) {
                long horizon = at / chunks.horizon();
                long used = horizon == booking.horizon ? booking.used : 0;
                long room = Math.min(limit, (horizon + 1) * chunks.horizon()) - at;
                long taken = Math.min(chunks.perHorizon() - used, (Math.min(left, room) - 1) / chunks.chunk() + 1);
                booking = new Booking(at + taken * chunks.chunk(), horizon, used + taken);
            } else {
                at = (booking.horizon + 1) * chunks.horizon();
            }
        }
        return at;
    }

    private boolean hasChunkLeft(long at) {
        return at / chunks.horizon() != booking.horizon || booking.used < chunks.perHorizon();
    }

    private long position(long now) {
        position += timetable.workingTime(time, now);
        time = now;
        return position;
    }
}
