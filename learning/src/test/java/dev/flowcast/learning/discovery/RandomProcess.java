package dev.flowcast.learning.discovery;

import dev.flowcast.eventlog.Event;
import dev.flowcast.eventlog.EventLog;
import dev.flowcast.eventlog.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.random.RandomGenerator;

/** A block-structured process whose tasks wait as if in queues, and the logs it gives. */
record RandomProcess(Kind kind, String name, double minutes, List<RandomProcess> parts) {
    enum Kind {
        TASK,
        SEQUENCE,
        CHOICE,
        PARALLEL,
        OPTIONAL,
        LOOP
    }

    static RandomProcess task(String name) {
        return new RandomProcess(Kind.TASK, name, 30, List.of());
    }

    static RandomProcess of(Kind kind, Object... parts) {
        List<RandomProcess> list = new ArrayList<>();
        for (Object part : parts) {
            list.add(part instanceof RandomProcess process ? process : task(part.toString()));
        }
        return new RandomProcess(kind, "", 0, list);
    }

    static RandomProcess draw(long seed, int tasks) {
        return of(Kind.SEQUENCE, "first", draw(new SplittableRandom(seed), 0, tasks), "last");
    }

    private static RandomProcess draw(RandomGenerator random, int from, int to) {
        if (to - from == 1) {
            RandomProcess task = new RandomProcess(Kind.TASK, "t" + from, random.nextDouble(15, 45), List.of());
            return random.nextInt(8) == 0 ? of(Kind.OPTIONAL, task) : task;
        }
        Kind[] kinds = {
            Kind.SEQUENCE,
            Kind.SEQUENCE,
            Kind.SEQUENCE,
            Kind.SEQUENCE,
            Kind.CHOICE,
            Kind.PARALLEL,
            Kind.PARALLEL,
            Kind.LOOP
        };
        int middle = random.nextInt(from + 1, to);
        return of(kinds[random.nextInt(kinds.length)], draw(random, from, middle), draw(random, middle, to));
    }

    /** @param waiting a task's mean wait, in multiples of its mean duration */
    EventLog log(int cases, double waiting, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        List<Trace> traces = new ArrayList<>();
        for (int id = 0; id < cases; id++) {
            List<Event> events = new ArrayList<>();
            play(id * 3_600_000L, waiting, random, events);
            traces.add(new Trace("c" + id, events));
        }
        return new EventLog(traces);
    }

    /** Pairs of tasks on different branches of a parallel block, as "a|b". */
    Set<String> concurrentPairs() {
        Set<String> pairs = new TreeSet<>();
        for (int i = 0; i < parts.size(); i++) {
            pairs.addAll(parts.get(i).concurrentPairs());
            for (int j = 0; j < i && kind == Kind.PARALLEL; j++) {
                for (String one : parts.get(i).tasks()) {
                    parts.get(j).tasks().forEach(other -> pairs.add(pair(one, other)));
                }
            }
        }
        return pairs;
    }

    static String pair(String one, String other) {
        return one.compareTo(other) < 0 ? one + "|" + other : other + "|" + one;
    }

    private List<String> tasks() {
        return kind == Kind.TASK
                ? List.of(name)
                : parts.stream().flatMap(part -> part.tasks().stream()).toList();
    }

    private long play(long from, double waiting, RandomGenerator random, List<Event> events) {
        long now = from;
        switch (kind) {
            case TASK -> {
                long start = from + (long) (waiting * minutes * 60_000 * random.nextExponential());
                now = start + (long) (minutes * 60_000 * random.nextDouble(0.2, 1.8));
                events.add(new Event(name, "", start, now));
            }
            case SEQUENCE -> {
                for (RandomProcess part : parts) {
                    now = part.play(now, waiting, random, events);
                }
            }
            case PARALLEL -> {
                for (RandomProcess part : parts) {
                    now = Math.max(now, part.play(from, waiting, random, events));
                }
            }
            case CHOICE -> now = parts.get(random.nextInt(parts.size())).play(from, waiting, random, events);
            case OPTIONAL -> now = random.nextBoolean() ? parts.get(0).play(from, waiting, random, events) : from;
            case LOOP -> {
                now = parts.get(0).play(from, waiting, random, events);
                while (random.nextInt(4) == 0) {
                    now = parts.size() > 1 ? parts.get(1).play(now, waiting, random, events) : now;
                    now = parts.get(0).play(now, waiting, random, events);
                }
            }
        }
        return now;
    }

    @Override
    public String toString() {
        return kind == Kind.TASK ? name : kind + parts.toString();
    }
}
