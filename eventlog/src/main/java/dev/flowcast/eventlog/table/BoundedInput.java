package dev.flowcast.eventlog.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Counts bytes, and stops a file that is too large or that expands too much. */
final class BoundedInput extends InputStream {
    private final Path file;
    private final InputStream in;
    private final @Nullable LongSupplier packedBytes;
    private long count;

    BoundedInput(Path file, InputStream in, @Nullable LongSupplier packedBytes) {
        this.file = file;
        this.in = in;
        this.packedBytes = packedBytes;
    }

    long count() {
        return count;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = in.read(buffer, offset, length);
        count += Math.max(read, 0);
        Limits.requireModest(file, count, packedBytes == null ? count : packedBytes.getAsLong());
        return read;
    }

    /** Never 0: GZIPInputStream would take that for the end, and drop the later members of a joined file. */
    @Override
    public int available() {
        return 1;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
