package dev.flowcast.report;

import dev.flowcast.report.page.Html;
import dev.flowcast.report.page.Tone;
import dev.flowcast.simulator.statistics.Estimate;

/** How one distance from reality compares with another. */
enum Standing {
    BETTER("better", Tone.GOOD),
    LEVEL("level", Tone.NEUTRAL),
    WORSE("worse", Tone.BAD);

    static final double LEAST_GAP = 0.05;

    private final String word;
    private final Tone tone;

    Standing(String word, Tone tone) {
        this.word = word;
        this.tone = tone;
    }

    /** Level where the gap is within chance, or within a twentieth of the reference. */
    static Standing of(Estimate distance, Estimate reference) {
        double gap = distance.mean() - reference.mean();
        double chance = Math.hypot(distance.halfWidth(), reference.halfWidth());
        if (Math.abs(gap) <= chance || Math.abs(gap) <= LEAST_GAP * reference.mean()) {
            return LEVEL;
        }
        return gap < 0 ? BETTER : WORSE;
    }

    String word() {
        return word;
    }

    Html mark() {
        return tone.mark(word);
    }
}
