package dev.flowcast.models;

import com.fasterxml.jackson.databind.JsonNode;
import dev.flowcast.io.InputException;
import dev.flowcast.io.TextFiles;
import dev.flowcast.models.store.ModelFolder;
import dev.flowcast.simulator.bpmn.BpmnDocument;
import dev.flowcast.simulator.bpmn.BpmnReader;
import dev.flowcast.simulator.graph.ProcessGraph;
import dev.flowcast.simulator.json.ParametersJson;
import dev.flowcast.simulator.parameters.Parameters;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a model's folder by its manifest, in any format up to today's. */
final class ModelReader {
    private ModelReader() {}

    static ModelFolder read(Path folder) {
        Path manifest = folder.resolve(ModelFolder.MANIFEST);
        if (!Files.isRegularFile(manifest)) {
            throw new InputException(
                    Files.exists(folder)
                            ? "%s is not a model: it has no %s. Make one with 'flowcast train'."
                                    .formatted(folder, ModelFolder.MANIFEST)
                            : "There is no model at %s. Check the path.".formatted(folder));
        }
        ModelFolder files = new ModelFolder(folder.toString());
        files.putText(ModelFolder.MANIFEST, TextFiles.read(manifest));
        manifest(files).checksums().forEach((name, checksum) -> files.readLearned(folder, name, checksum));
        files.readEditable(folder);
        return files;
    }

    static Parameters parameters(ModelFolder files) {
        return ParametersJson.parse(files.text(ModelFolder.PARAMETERS), files.origin() + "/" + ModelFolder.PARAMETERS);
    }

    static ProcessGraph diagram(ModelFolder files, Parameters parameters) {
        BpmnDocument document =
                BpmnDocument.parse(files.text(ModelFolder.PROCESS), files.origin() + "/" + ModelFolder.PROCESS);
        return LogSpelling.applied(
                BpmnReader.read(document), parameters.activities().keySet());
    }

    static Manifest manifest(ModelFolder files) {
        JsonNode tree = files.json(ModelFolder.MANIFEST, JsonNode.class);
        int version = tree.path("formatVersion").asInt(0);
        if (version > Manifest.FORMAT_VERSION) {
            throw new InputException(
                    "%s is a model of the newer format %d; this Flowcast reads up to format %d. Upgrade Flowcast."
                            .formatted(files.origin(), version, Manifest.FORMAT_VERSION));
        }
        if (version < 1) {
            throw files.damaged(ModelFolder.MANIFEST, "it has no formatVersion");
        }
        return files.complete(ModelFolder.MANIFEST, tree, Manifest.class);
    }
}
