package dev.flowcast.experiments.sweep;

import dev.flowcast.eventlog.ArrivingCase;
import dev.flowcast.io.TextFiles;
import dev.flowcast.models.LearningMethod;
import dev.flowcast.models.TrainedModel;
import dev.flowcast.models.store.ModelFolder;
import dev.flowcast.simulator.ProcessModel;
import dev.flowcast.simulator.Simulation;
import dev.flowcast.simulator.bpmn.BpmnDocument;
import dev.flowcast.simulator.bpmn.BpmnReader;
import dev.flowcast.simulator.engine.RunOptions;
import dev.flowcast.simulator.json.ParametersJson;
import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A simulation as plain data: to rebuild it on another machine, and to tell whether it has changed. */
public final class PackedModel implements Serializable {
    private static final long serialVersionUID = 1;

    private record Options(
            @Nullable Integer cases,
            @Nullable Long start,
            List<Long> arrivals,
            long seed,
            long leadIn,
            boolean keepArriving,
            boolean deadlocksTolerated)
            implements Serializable {
        RunOptions unpack() {
            RunOptions options = RunOptions.DEFAULT
                    .withArrivals(arrivals.stream().mapToLong(Long::longValue).toArray())
                    .withSeed(seed)
                    .withLeadIn(leadIn)
                    .withKeepArriving(keepArriving)
                    .withDeadlocksTolerated(deadlocksTolerated);
            options = cases == null ? options : options.withCases(cases);
            return start == null ? options : options.withStart(start);
        }
    }

    private final Map<String, byte[]> files = new TreeMap<>();
    private final @Nullable LearningMethod method;
    private final Options options;

    /** Those of the given arrivals. They stand apart so that the digest of a sweep without any stays as it was stored. */
    private final List<Map<String, String>> attributes;

    /**
     * @param source the trained model's folder or the BPMN file that the simulation was loaded from
     * @param chosen none for the method that the model was trained with
     */
    public PackedModel(Path source, @Nullable LearningMethod chosen, Simulation simulation) {
        if (Files.isDirectory(source)) {
            TrainedModel trained = TrainedModel.load(source);
            method = chosen != null ? chosen : trained.manifest().method();
            trained.manifest().checksums().keySet().forEach(name -> files.put(name, bytes(source.resolve(name))));
            put(ModelFolder.MANIFEST, TextFiles.read(source.resolve(ModelFolder.MANIFEST)));
            put(ModelFolder.PROCESS, trained.bpmn());
        } else {
            method = null;
            put(ModelFolder.PROCESS, TextFiles.read(source));
        }
        put(ModelFolder.PARAMETERS, ParametersJson.toText(simulation.model().parameters()));
        RunOptions given = simulation.options();
        attributes = given.arrivalAttributes().stream().allMatch(Map::isEmpty)
                ? List.of()
                : given.arrivalAttributes().stream()
                        .<Map<String, String>>map(TreeMap::new)
                        .toList();
        options = new Options(
                given.cases(),
                given.start(),
                Arrays.stream(given.arrivals()).boxed().toList(),
                given.seed(),
                given.leadIn(),
                given.keepArriving(),
                given.deadlocksTolerated());
    }

    public Simulation unpack() {
        ModelFolder folder = new ModelFolder();
        files.forEach(folder::put);
        Simulation simulation = method != null
                ? TrainedModel.of(folder).as(method).simulation()
                : Simulation.of(new ProcessModel(
                        BpmnReader.read(BpmnDocument.parse(folder.text(ModelFolder.PROCESS), ModelFolder.PROCESS)),
                        ParametersJson.parse(folder.text(ModelFolder.PARAMETERS), ModelFolder.PARAMETERS)));
        RunOptions unpacked = options.unpack();
        return simulation.withOptions(
                attributes.isEmpty()
                        ? unpacked
                        : unpacked.withArrivals(IntStream.range(0, attributes.size())
                                .mapToObj(
                                        c -> new ArrivingCase(options.arrivals().get(c), attributes.get(c)))
                                .toList()));
    }

    String modelDigest() {
        List<String> parts = new ArrayList<>(List.of(String.valueOf(method)));
        files.forEach((name, content) -> parts.add(name + " " + digest(content)));
        return digest(parts.toString());
    }

    String optionsDigest() {
        return digest(options + (attributes.isEmpty() ? "" : attributes.toString()));
    }

    static String digest(String text) {
        return digest(text.getBytes(StandardCharsets.UTF_8));
    }

    private static String digest(byte[] content) {
        MessageDigest sha256 = ModelFolder.sha256();
        return HexFormat.of().formatHex(sha256.digest(content));
    }

    private void put(String name, String text) {
        files.put(name, text.getBytes(StandardCharsets.UTF_8));
    }

    private static byte[] bytes(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException failure) {
            throw TextFiles.unreadable(file, failure);
        }
    }
}
