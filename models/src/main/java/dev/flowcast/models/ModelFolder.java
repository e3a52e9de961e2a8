package dev.flowcast.models;

import com.fasterxml.jackson.core.JacksonException;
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
            .defaultPrettyPrinter(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")))
            .build();

    private final String origin;
    private final Map<String, byte[]> files = new TreeMap<>();

    public ModelFolder() {
        this("the new model");
    }

    private ModelFolder(String origin) {
        this.origin = origin;
    }

    public static String weightsOf(String network) {
        return "networks/" + network + ".json";
    }

    public static String archiveOf(String network) {
        return "networks/" + network + ".zip";
    }

    static ModelFolder read(Path folder) {
        if (!Files.isRegularFile(folder.resolve(MANIFEST))) {
            throw new InputException(
                    Files.exists(folder)
                            ? "%s is not a model: it has no %s. Make one with 'flowcast train'."
                                    .formatted(folder, MANIFEST)
                            : "There is no model at %s. Check the path.".formatted(folder));
        }
        ModelFolder model = new ModelFolder(folder.toString());
        model.putText(MANIFEST, TextFiles.read(folder.resolve(MANIFEST)));
        for (Map.Entry<String, String> listed : model.manifest().checksums().entrySet()) {
            String name = listed.getKey();
            if (!LEARNED_FILE.matcher(name).matches()) {
                throw model.damaged(MANIFEST, "it lists '" + name + "'");
            }
            try {
                model.put(name, Files.readAllBytes(model.existing(folder, name)));
            } catch (IOException failure) {
                throw TextFiles.unreadable(folder.resolve(name), failure);
            }
            if (!checksum(name, model.bytes(name)).equals(listed.getValue())) {
                throw model.damaged(name, "it has changed since training");
            }
        }
        EDITABLE.forEach(name -> model.putText(name, TextFiles.read(model.existing(folder, name))));
        return model;
    }

    private Path existing(Path folder, String name) {
        if (!Files.isRegularFile(folder.resolve(name))) {
            throw damaged(name, "it is missing");
        }
        return folder.resolve(name);
    }

    Manifest manifest() {
        JsonNode tree = json(MANIFEST, JsonNode.class);
        int version = tree.path("formatVersion").asInt(0);
        if (version > Manifest.FORMAT_VERSION) {
            throw new InputException(
                    "%s is a model of the newer format %d; this Flowcast reads up to format %d. Upgrade Flowcast."
                            .formatted(origin, version, Manifest.FORMAT_VERSION));
        }
        if (version < 1) {
            throw damaged(MANIFEST, "it has no formatVersion");
        }
        try {
            return JSON.readerFor(Manifest.class)
                    .with(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
                    .with(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
                    .readValue(tree);
        } catch (IOException failure) {
            throw damaged(MANIFEST, reason(failure));
        }
    }

    void writeTo(Path folder) throws IOException {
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

    InputException damaged(String name, String why) {
        return new InputException("The model %s is damaged in %s: %s. Restore it from a copy, or train again."
                .formatted(origin, name, why));
    }
}
