package dev.flowcast.studio;

import dev.flowcast.io.AtomicOutput;
import dev.flowcast.io.InputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The folder that holds all work: one folder in it for each log. */
final class Workspace {
    private static final int LONGEST_ID = 48;
    private static final int LONGEST_FILE_NAME = 100;

    @FunctionalInterface
    interface Upload {
        void copyTo(OutputStream out) throws IOException;
    }

    private final Path root;

    Workspace(Path folder) {
        try {
            root = (Files.isDirectory(folder) ? folder : Files.createDirectories(folder)).toRealPath();
        } catch (IOException failure) {
            throw new InputException(
                    "Cannot use %s as the workspace. Name a folder that you can write to.".formatted(folder), failure);
        }
    }

    Path root() {
        return root;
    }

    /** Leaves out folders that are not projects, or are damaged. Opening a damaged one says what is wrong. */
    List<Project> projects() throws IOException {
        List<Project> projects = new ArrayList<>();
        try (Stream<Path> entries = Files.list(root)) {
            for (String id : entries.map(entry -> String.valueOf(entry.getFileName()))
                    .filter(Workspace::isId)
                    .sorted()
                    .toList()) {
                try {
                    projects.add(open(id));
                } catch (Refusal | InputException unusable) {
                    continue;
                }
            }
        }
        return projects;
    }

    Project open(String id) {
        return Project.open(root.resolve(id));
    }

    /** The project appears with its whole log, or not at all. */
    synchronized Project create(String fileName, Upload upload) {
        if (fileName.isBlank()) {
            throw new InputException("The upload has no file name.");
        }
        String plain = fileName.replaceAll("[^A-Za-z0-9._-]+", "_");
        String stored =
                plain.substring(Math.max(0, plain.length() - LONGEST_FILE_NAME)).replaceFirst("^\\.", "_.");
        String id = freeId(
                fileName.replaceFirst("(?i)(\\.(csv|tsv|txt|xes|xlsx|parquet|gz|zip))+$", ""),
                candidate -> Files.exists(root.resolve(candidate), LinkOption.NOFOLLOW_LINKS));
        AtomicOutput.writeFolder(root.resolve(id), AtomicOutput.KEEP, staged -> {
            Path log = Files.createDirectory(staged.resolve(Project.LOG_FOLDER)).resolve(stored);
            try (OutputStream out = Files.newOutputStream(log)) {
                upload.copyTo(out);
            }
            if (Files.size(log) == 0) {
                throw new InputException("%s is empty. Export the log again.".formatted(fileName));
            }
            new Project.Details(fileName, stored, LogSettings.DETECTED).writeTo(staged.resolve(Project.FILE));
        });
        return open(id);
    }

    /** A name for a file or an address, made from a user's name. */
    static String freeId(String name, Predicate<String> taken) {
        String letters = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-");
        String trimmed =
                letters.substring(0, Math.min(LONGEST_ID, letters.length())).replaceAll("^-|-$", "");
        String stem = trimmed.isEmpty() ? "unnamed" : trimmed;
        String id = stem;
        for (int number = 2; taken.test(id); number++) {
            id = stem + "-" + number;
        }
        return id;
    }

    static boolean isId(String name) {
        return name.matches("[a-z0-9-]+");
    }
}
