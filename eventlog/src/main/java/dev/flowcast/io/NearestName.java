package dev.flowcast.io;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a misspelt one was meant to be. */
public final class NearestName {
    private static final int COMPARED_LENGTH = 200;

    private NearestName() {}

    /** The closest candidate, if any is close enough to be a plausible slip. Ties go to the first. */
    public static Optional<String> among(String name, Collection<String> candidates) {
        String typed = simplified(name);
        String best = null;
        double bestShare = Double.MAX_VALUE;
        for (String candidate : candidates) {
            String known = simplified(candidate);
            double share = edits(typed, known) / (double) Math.max(1, Math.max(typed.length(), known.length()));
            boolean part =
                    Math.min(typed.length(), known.length()) >= 3 && (known.contains(typed) || typed.contains(known));
            if (share < bestShare && (share <= 0.5 || part)) {
                best = candidate;
                bestShare = share;
            }
        }
        return Optional.ofNullable(best);
    }

    /** " Did you mean 'x'?", to append to a message; empty where nothing is close. */
    public static String hint(String name, Collection<String> candidates) {
        return among(name, candidates).map(" Did you mean '%s'?"::formatted).orElse("");
    }

    private static String simplified(String name) {
        String text = name.strip().toLowerCase(Locale.ROOT);
        return text.substring(0, Math.min(text.length(), COMPARED_LENGTH));
    }

    /** Edit distance in which swapping two neighbours counts once. */
    private static int edits(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
