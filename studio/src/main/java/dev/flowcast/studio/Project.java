package dev.flowcast.studio;

import dev.flowcast.io.AtomicOutput;
import dev.flowcast.io.InputException;
import dev.flowcast.models.store.ModelFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;

/** One log with its model, scenarios and results. Every path that it gives out lies within its folder. */
final class Project {
    static final String FILE = "project.json";
    static final String LOG_FOLDER = "log";
    static final String RUN_FOLDER = "run";
    static final String MODEL_FOLDER = RUN_FOLDER + "/model";

    /** The contents of {@value #FILE}. */
    record Details(String name, String log, LogSettings settings) {
        Details {
            Objects.requireNonNull(name, "name is missing");
            Objects.requireNonNull(log, "log is missing");
            Objects.requireNonNull(settings, "settings is missing");
        }

        void writeTo(Path file) throws IOException {
            Files.writeString(
                    file, Exchange.JSON.writerWithDefaultPrettyPrinter().writeValueAsString(this) + "\n");
        }
    }

    private final Path folder;
    private final Details details;

    private Project(Path folder, Details details) {
        this.folder = folder;
        this.details = details;
    }

    /** @param folder directly in the workspace's real path */
    static Project open(Path folder) {
        Path file = folder.resolve(FILE);
        if (Files.isSymbolicLink(folder) || !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            throw Refusal.notFound("log");
        }
        try {
            return new Project(folder, Exchange.JSON.readValue(file.toFile(), Details.class));
        } catch (IOException damaged) {
            throw new InputException("%s is damaged. Restore it, or add the log again.".formatted(file), damaged);
        }
    }

    String id() {
        return String.valueOf(folder.getFileName());
    }

    String name() {
        return details.name();
    }

    LogSettings settings() {
        return details.settings();
    }

    void save(LogSettings settings) {
        AtomicOutput.writeFile(
                path(FILE), AtomicOutput.REPLACE, new Details(details.name(), details.log(), settings)::writeTo);
    }

    Path log() {
        return existingFile(LOG_FOLDER + "/" + details.log());
    }

    boolean isTrained() {
        return Files.exists(folder.resolve(MODEL_FOLDER).resolve(ModelFolder.MANIFEST));
    }

    Path existingFile(String relative) {
        Path file = path(relative);
        if (!Files.isRegularFile(file)) {
            throw Refusal.notFound("file");
        }
        return file;
    }

    /** Refuses a path that leaves the folder, or that passes through a link, which might. It need not exist. */
    Path path(String relative) {
        try {
            Path path = folder.resolve(relative).normalize();
            if (!path.startsWith(folder)) {
                throw Refusal.notFound("file");
            }
            for (Path step = path; step != null && !step.equals(folder); step = step.getParent()) {
                if (Files.isSymbolicLink(step)) {
                    throw Refusal.notFound("file");
                }
            }
            return path;
        } catch (InvalidPathException invalid) {
            throw Refusal.notFound("file");
        }
    }
}
