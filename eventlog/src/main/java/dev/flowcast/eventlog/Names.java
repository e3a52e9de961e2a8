package dev.flowcast.eventlog;

import dev.flowcast.io.Remark;
import dev.flowcast.io.Remarks;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;

/** Keeps one copy of each name. Spellings that look the same on screen become one. */
final class Names {
    private static final Remark.Kind MERGED = Remark.warning(
            "lookAlikeNames", "Names that differ only in no-break spaces or in how accents are encoded were merged");

    private final Map<String, String> bySpelling = new HashMap<>();
    private final Map<String, String> byLook = new HashMap<>();
    private final Map<String, String> plainSpellings = new HashMap<>();
    private final Remarks remarks;

    Names(Remarks remarks) {
        this.remarks = remarks;
    }

    String shared(String spelling, long line) {
        String name = bySpelling.get(spelling);
        if (name == null) {
            String look = Normalizer.normalize(spelling, Normalizer.Form.NFC).replace('\u00a0', ' ');
            name = byLook.computeIfAbsent(look, first -> spelling);
            bySpelling.put(spelling, name);
            if (!name.equals(spelling)) {
                remarks.count(MERGED, line);
                plainSpellings.put(name, look);
            }
        }
        return name;
    }

    boolean knows(String spelling) {
        return bySpelling.containsKey(spelling);
    }

    /** After the last row: a name that was spelt in several ways takes the spelling that a keyboard would give. */
    String settled(String shared) {
        return plainSpellings.getOrDefault(shared, shared);
    }
}
