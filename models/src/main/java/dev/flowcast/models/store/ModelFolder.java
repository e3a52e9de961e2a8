package dev.flowcast.models.store;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.flowcast.io.InputException;
import dev.flowcast.io.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * A model folder in memory. Training fills one and the model is read from it, so a model behaves the same before
 * and after it is saved.
 */
public final class ModelFolder {
    public static final String MANIFEST = "model.json";
    public static final String PROCESS = "process.bpmn";
    public static final String PARAMETERS = "parameters.json";
    public static final String ARRIVALS = "learned/arrivals.json";
    public static final String ROUTING = "learned/routing.json";
    public static final String TIMING = "learned/timing.json";

    private static final List<String> EDITABLE = List.of(PROCESS, PARAMETERS);
    private static final Pattern LEARNED_FILE = Pattern.compile("(learned|networks)/[a-z0-9-]+\\.[a-z]+");
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .defaultPrettyPrinter(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")))
            .build();

    private final String origin;
    private final Map<String, byte[]> files = new TreeMap<>();

    public ModelFolder() {
        this("the new model");
    }

    public ModelFolder(String origin) {
        this.origin = origin;
    }

    public static String weightsOf(String network) {
        return "networks/" + network + ".json";
    }

    public static String archiveOf(String network) {
        return "networks/" + network + ".zip";
    }

    /** Adds a learned file from disk, which must be as training left it. */
    public void readLearned(Path folder, String name, String expectedChecksum) {
        if (!LEARNED_FILE.matcher(name).matches()) {
            throw damaged(MANIFEST, "it lists '" + name + "'");
        }
        try {
            put(name, Files.readAllBytes(existing(folder, name)));
        } catch (IOException failure) {
            throw TextFiles.unreadable(folder.resolve(name), failure);
        }
        if (!checksum(name, bytes(name)).equals(expectedChecksum)) {
            throw damaged(name, "it has changed since training");
        }
    }

    /** Adds the files that a user may have edited. */
    public void readEditable(Path folder) {
        EDITABLE.forEach(name -> putText(name, TextFiles.read(existing(folder, name))));
    }

    private Path existing(Path folder, String name) {
        if (!Files.isRegularFile(folder.resolve(name))) {
            throw damaged(name, "it is missing");
        }
        return folder.resolve(name);
    }

    /** Converts the tree of a file that no checksum guards, and so refuses a missing entry. */
    public <T> T complete(String name, JsonNode tree, Class<T> type) {
        try {
            return JSON.readerFor(type)
                    .with(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
                    .with(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
                    .readValue(tree);
        } catch (IOException failure) {
            throw damaged(name, reason(failure));
        }
    }

    public void writeTo(Path folder) throws IOException {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path target = folder.resolve(file.getKey());
            Files.createDirectories(target.getParent());
            Files.write(target, file.getValue());
        }
    }

    public void put(String name, byte[] content) {
        files.put(name, content);
    }

    public void putText(String name, String text) {
        put(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public void putJson(String name, Object value) {
        try {
            putText(name, JSON.writerWithDefaultPrettyPrinter().writeValueAsString(value) + "\n");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Takes over the files of a folder in which something was tried. */
    public void putAll(ModelFolder other) {
        files.putAll(other.files);
    }

    public boolean has(String name) {
        return files.containsKey(name);
    }

    public byte[] bytes(String name) {
        byte[] content = files.get(name);
        if (content == null) {
            throw damaged(name, "it is missing");
        }
        return content;
    }

    public String text(String name) {
        return new String(bytes(name), StandardCharsets.UTF_8);
    }

    public <T> T json(String name, Class<T> type) {
        try {
            return JSON.readValue(bytes(name), type);
        } catch (IOException failure) {
            throw damaged(name, reason(failure));
        }
    }

    /** For messages: the folder, or one of its files. */
    public String origin() {
        return origin;
    }

    public Map<String, String> checksums() {
        Map<String, String> sums = new TreeMap<>();
        files.forEach((name, content) -> {
            if (LEARNED_FILE.matcher(name).matches()) {
                sums.put(name, checksum(name, content));
            }
        });
        return sums;
    }

    /** Line ends do not count: version control changes them on Windows. */
    private static String checksum(String name, byte[] content) {
        byte[] counted = name.endsWith(".json")
                ? new String(content, StandardCharsets.ISO_8859_1)
                        .replace("\r", "")
                        .getBytes(StandardCharsets.ISO_8859_1)
                : content;
        return HexFormat.of().formatHex(sha256().digest(counted));
    }

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private static String reason(IOException failure) {
        if (failure.getCause() instanceof InputException cause) {
            return String.valueOf(cause.getMessage());
        }
        return failure instanceof JacksonException json
                        && json.getLocation() != null
                        && json.getLocation().getLineNr() > 0
                ? "it cannot be read at line " + json.getLocation().getLineNr()
                : "an entry is missing or of the wrong kind";
    }

    public InputException damaged(String name, String why) {
        return new InputException("The model %s is damaged in %s: %s. Restore it from a copy, or train again."
                .formatted(origin, name, why));
    }
}
