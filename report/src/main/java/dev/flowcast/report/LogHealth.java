package dev.flowcast.report;

import dev.flowcast.io.Remark;
import dev.flowcast.report.page.Block;
import dev.flowcast.report.page.Finding;
import dev.flowcast.report.page.Tone;
import dev.flowcast.report.page.Words;
import java.util.List;
import java.util.Optional;

/** @param findings what the health check found in a model's log, worst first */
record LogHealth(List<Remark> findings) {
    /** Nothing, unless there is a warning. */
    Optional<Finding> finding() {
        List<Remark> warnings =
                findings.stream().filter(found -> found.kind().warning()).toList();
        if (warnings.isEmpty()) {
            return Optional.empty();
        }
        Remark worst = warnings.get(0);
        String sentence = worst.message() + ".";
        return Optional.of(new Finding(
                "Is the log sound?",
                worst.leavesResultsWrong() ? Tone.BAD : Tone.CAUTION,
                worst.leavesResultsWrong()
                        ? "It has a fault that could not be repaired."
                        : "Not quite: check what was assumed.",
                warnings.size() == 1
                        ? List.of(sentence)
                        : List.of(
                                sentence,
                                "\u201cAbout the model\u201d lists %s."
                                        .formatted(Words.count(warnings.size() - 1, "more warning")))));
    }

    Block list() {
        return Block.list(
                "Health of the log",
                findings.stream().map(found -> found.message() + ".").toList());
    }
}
