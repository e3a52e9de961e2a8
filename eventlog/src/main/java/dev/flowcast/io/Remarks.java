package dev.flowcast.io;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Counts {@link Remark}s by kind. */
public final class Remarks {
    private final Map<Remark.Kind, Remark> byKind = new LinkedHashMap<>();

    /** Remarks on the file as a whole. */
    public void state(Remark.Kind kind) {
        byKind.putIfAbsent(kind, new Remark(kind, 0, 0));
    }

    /** Counts one occurrence; the line is 0 where there is none. */
    public void count(Remark.Kind kind, long line) {
        byKind.merge(
                kind,
                new Remark(kind, 1, line),
                (before, one) -> new Remark(kind, before.count() + 1, Math.min(before.firstLine(), line)));
    }

    public List<Remark> list() {
        return List.copyOf(byKind.values());
    }
}
