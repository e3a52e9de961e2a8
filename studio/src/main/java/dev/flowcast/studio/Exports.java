package dev.flowcast.studio;

import dev.flowcast.eventlog.EventLogs;
import dev.flowcast.eventlog.LogOrigin;
import dev.flowcast.eventlog.LogReading;
import dev.flowcast.eventlog.ReadOptions;
import dev.flowcast.io.AtomicOutput;
import dev.flowcast.io.InputException;
import dev.flowcast.models.TrainedModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The files that a forecast can start from: the project's own log, and later exports of it, each in a folder. */
record Exports(Project project, TrainedModel model) {
    /** The id of the project's own log. */
    static final String OWN = "";

    private static final String FOLDER = "exports";

    record Entry(String id, String name) {}

    List<Entry> entries() throws IOException {
        List<Entry> entries = new ArrayList<>(List.of(new Entry(OWN, project.name())));
        for (String id : AnswerShelf.namesIn(project.path(FOLDER))) {
            if (Workspace.isId(id) && !Files.isSymbolicLink(project.path(FOLDER).resolve(id))) {
                AnswerShelf.namesIn(project.path(FOLDER + "/" + id)).stream()
                        .filter(name -> !name.startsWith("."))
                        .findFirst()
                        .ifPresent(name -> entries.add(new Entry(id, name)));
            }
        }
        return entries;
    }

    Entry entry(String id) throws IOException {
        return entries().stream()
                .filter(entry -> entry.id().equals(id))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("export"));
    }

    /** Keeps it only if it can be read, and replaces no other. Returns its id. */
    String add(String fileName, Workspace.Upload upload) {
        String stored = Workspace.storedName(fileName);
        Path shelf = project.path(FOLDER);
        String id = Workspace.freeId(
                Workspace.stem(fileName), taken -> Files.exists(shelf.resolve(taken), LinkOption.NOFOLLOW_LINKS));
        AtomicOutput.writeFolder(shelf.resolve(id), AtomicOutput.KEEP, staged -> {
            upload.storeAs(staged.resolve(stored), fileName);
            try {
                read(staged.resolve(stored));
            } catch (InputException unreadable) {
                throw new InputException(
                        project.withoutPaths(String.valueOf(unreadable.getMessage()))
                                + " A later export needs the columns and format of the log that the model learned from.",
                        unreadable);
            }
        });
        return id;
    }

    LogReading read(String id) throws IOException {
        return read(
                id.equals(OWN)
                        ? project.log()
                        : project.existingFile(
                                FOLDER + "/" + id + "/" + entry(id).name()));
    }

    private LogReading read(Path file) {
        // A model of an early format does not say how its log was read, but its project does.
        LogOrigin origin = model.logOrigin().equals(LogOrigin.UNKNOWN)
                ? project.settings().read(project.log()).origin()
                : model.logOrigin();
        return EventLogs.readOpenCases(
                file, ReadOptions.DEFAULT.withZone(model.zone()).orAsBefore(origin));
    }
}
