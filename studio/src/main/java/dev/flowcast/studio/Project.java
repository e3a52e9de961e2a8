package dev.flowcast.studio;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.flowcast.io.AtomicOutput;
import dev.flowcast.io.InputException;
import dev.flowcast.models.store.ModelFolder;
import dev.flowcast.report.page.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One log or given diagram, with its model, scenarios and results. Every path that it gives out lies within its folder. */
final class Project {
    static final String FILE = "project.json";
    static final String LOG_FOLDER = "log";
    static final String GIVEN_FOLDER = "given";
    static final String RUN_FOLDER = "run";
    static final String MODEL_FOLDER = RUN_FOLDER + "/model";

    /** The contents of {@value #FILE}. It names either a log or a diagram. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Details(
            String name, @Nullable String log, @Nullable String diagram, LogSettings settings) {
        Details {
            Objects.requireNonNull(name, "name is missing");
            Objects.requireNonNull(log != null ? log : diagram, "log is missing");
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
                path(FILE),
                AtomicOutput.REPLACE,
                new Details(details.name(), details.log(), details.diagram(), settings)::writeTo);
    }

    boolean hasLog() {
        return details.log() != null;
    }

    Path log() {
        if (!hasLog()) {
            throw Refusal.notFound("log");
        }
        return existingFile(LOG_FOLDER + "/" + details.log());
    }

    Path diagram() {
        return existingFile(
                hasLog() ? MODEL_FOLDER + "/" + ModelFolder.PROCESS : GIVEN_FOLDER + "/" + details.diagram());
    }

    /** Whether it can be asked questions. */
    boolean isReady() {
        return hasLog() ? isTrained() : Files.exists(folder.resolve(RUN_FOLDER).resolve(Report.FILE));
    }

    boolean isTrained() {
        return Files.exists(folder.resolve(MODEL_FOLDER).resolve(ModelFolder.MANIFEST));
    }

    /** The message with its files by name alone, as the user knows them. */
    String withoutPaths(String message) {
        return message.replaceAll(Pattern.quote(folder.toString()) + "[/\\\\]([\\w.-]+[/\\\\])*", "");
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
