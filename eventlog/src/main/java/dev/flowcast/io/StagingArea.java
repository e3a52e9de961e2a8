package dev.flowcast.io;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A hidden folder beside a target, holding the new output and, for an instant, the old one. */
final class StagingArea {
    private static final long SYNCED_BYTES = 32L << 20;

    private final Path target;
    private final Path root;
    private final Path staged;
    private final List<Path> createdParents = new ArrayList<>();
    private boolean holdsOnlyCopy;

    StagingArea(Path target, boolean isFolder) throws IOException {
        this.target = target;
        Path parent = Objects.requireNonNullElse(target.getParent(), target);
        Path existing = parent;
        while (existing != null && !Files.exists(existing)) {
            createdParents.add(existing);
            existing = existing.getParent();
        }
        if (existing != null && !Files.isDirectory(existing)) {
            throw new IOException(existing + " is not a folder");
        }
        if (!createdParents.isEmpty()) {
            Files.createDirectories(parent);
        }
        root = createRoot(parent);
        staged = root.resolve("new").resolve(String.valueOf(target.getFileName()));
        Files.createDirectories(isFolder ? staged : root.resolve("new"));
    }

    /** Not createTempDirectory: seeding its secure generator would slow every short run. */
    private static Path createRoot(Path parent) throws IOException {
        Path root;
        do {
            root = parent.resolve(".flowcast-partial-" + Long.toHexString(System.nanoTime()));
        } while (Files.exists(root));
        return Files.createDirectory(root);
    }

    Path staged() {
        return staged;
    }

    /** Before replacing something, makes sure that a power cut cannot leave empty files. Large logs are not waited for. */
    void flushToDisk() throws IOException {
        if (!Files.exists(target)) {
            return;
        }
        try (Stream<Path> entries = Files.walk(staged)) {
            for (Path file : entries.filter(Files::isRegularFile).toList()) {
                if (Files.size(file) <= SYNCED_BYTES && Files.isWritable(file)) {
                    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
                        channel.force(true);
                    }
                }
            }
        }
    }

    /** No file system replaces a folder in one step, so the old one moves aside, and back on failure. */
    void swapFolders() throws IOException {
        Path old = root.resolve("old");
        Files.move(target, old, StandardCopyOption.ATOMIC_MOVE);
        holdsOnlyCopy = true;
        try {
            Files.move(staged, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failure) {
            Files.move(old, target, StandardCopyOption.ATOMIC_MOVE);
            holdsOnlyCopy = false;
            throw failure;
        }
        holdsOnlyCopy = false;
    }

    void remove() {
        // On an interrupt, other threads may still be adding files; once the folder is gone they cannot.
        for (int attempt = 0; attempt < 10 && !holdsOnlyCopy && Files.exists(root); attempt++) {
            deleteTree(root.toFile());
        }
        // This fails, as it should, for a parent that now holds the output.
        createdParents.forEach(parent -> parent.toFile().delete());
    }

    private static void deleteTree(File entry) {
        File[] children = Files.isDirectory(entry.toPath(), LinkOption.NOFOLLOW_LINKS) ? entry.listFiles() : null;
        if (children != null) {
            for (File child : children) {
                deleteTree(child);
            }
        }
        entry.delete();
    }
}
