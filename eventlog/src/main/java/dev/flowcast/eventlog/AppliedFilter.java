package dev.flowcast.eventlog;

import dev.flowcast.io.Remark;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A filter, and what it did to a model's log.
 *
 * @param summary how much of the log was kept; like the details, a sentence without its full stop
 * @param details what each rule dropped, and what follows from that
 * @param takenAt if cases were open, the instant up to which the log tells of them; what is kept may end earlier
 * @param otherEndings activities that ended dropped cases, and that no kept case has
 */
public record AppliedFilter(
        LogFilter filter,
        String summary,
        List<String> details,
        @Nullable Long takenAt,
        List<String> otherEndings) {
    static final String REMARK = "filter";

    public AppliedFilter {
        details = List.copyOf(details);
        otherEndings = List.copyOf(otherEndings);
    }

    /** The summary, and then the details. */
    public List<Remark> remarks() {
        return Stream.concat(Stream.of(summary), details.stream())
                .map(text -> new Remark(Remark.note(REMARK, text), 0, 0))
                .toList();
    }
}
