package dev.flowcast.models.posthoc;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/** A case's branches and bookings, by node, in the order in which it meets them. */
final class CasePlan {
    private final Map<Integer, Deque<Integer>> branches = new HashMap<>();
    private final Map<Integer, Deque<Booking>> bookings = new HashMap<>();

    Deque<Integer> branches(int gateway) {
        return branches.computeIfAbsent(gateway, node -> new ArrayDeque<>());
    }

    Deque<Booking> bookings(int task) {
        return bookings.computeIfAbsent(task, node -> new ArrayDeque<>());
    }
}
