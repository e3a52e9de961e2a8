package dev.flowcast.eventlog.table;

import dev.flowcast.io.InputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A zip file whose entries are read within the limits and checked against their checksums. */
final class Archive implements Closeable {
    private final Path file;
    private final ZipFile zip;

    Archive(Path file) throws IOException {
        this.file = file;
        // Entry names without the UTF-8 flag may be in any code page, and this one accepts every byte.
        zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    }

    boolean has(String name) {
        return zip.getEntry(name) != null;
    }

    /** The files, without the hidden ones that archivers add. */
    List<String> files() {
        return zip.stream()
                .map(ZipEntry::getName)
                .filter(name -> !name.endsWith("/") && !name.startsWith(".") && !name.contains("/."))
                .toList();
    }

    InputStream open(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new InputException("%s is damaged: a part of it is missing. Save it again.".formatted(file));
        }
        InputStream checked = new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int read = super.read(buffer, offset, length);
                if (read < 0 && getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException("its checksum is wrong");
                }
                return read;
            }
        };
        long packed = Math.min(entry.getCompressedSize(), Files.size(file));
        return new BoundedInput(file, checked, () -> packed);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
