package dev.flowcast.eventlog.table;

import dev.flowcast.io.InputException;
import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.Util;

/** A Parquet file's table of contents and its pages, unpacked within the limits. */
final class ParquetBytes implements Closeable {
    /** The length of the table of contents, and the magic word again. */
    private static final int TAIL = 8;

    /** @param next where the following page begins */
    record Page(PageHeader header, byte[] body, long next) {}

    private final Path file;
    private final FileChannel channel;
    private final long size;
    private long expanded;

    ParquetBytes(Path file) throws IOException {
        this.file = file;
        channel = FileChannel.open(file);
        size = channel.size();
    }

    FileMetaData contents() throws IOException {
        byte[] tail = from(size - TAIL).readNBytes(TAIL);
        if (!new String(tail, StandardCharsets.ISO_8859_1).endsWith(ParquetTable.MAGIC)) {
            throw new IOException("Its end is missing");
        }
        int length = ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN).getInt();
        return Util.readFileMetaData(
                new ByteArrayInputStream(from(size - TAIL - length).readNBytes(length)));
    }

    Page page(long position) throws IOException {
        BoundedInput in = new BoundedInput(file, from(position), null);
        PageHeader header = Util.readPageHeader(in);
        byte[] body = in.readNBytes(header.getCompressed_page_size());
        CRC32 checksum = new CRC32();
        checksum.update(body);
        if (body.length < header.getCompressed_page_size()
                || header.isSetCrc() && header.getCrc() != (int) checksum.getValue()) {
            throw new IOException("A page is cut short, or its checksum is wrong");
        }
        return new Page(header, body, position + in.count());
    }

    byte[] unpack(CompressionCodec codec, byte[] packed, int length) throws IOException {
        countExpanded(length);
        byte[] plain =
                switch (length == 0 ? CompressionCodec.UNCOMPRESSED : codec) {
                    case UNCOMPRESSED -> length == 0 ? new byte[0] : packed;
                    case SNAPPY -> unpack(new SnappyDecompressor(), packed, length);
                    case ZSTD -> unpack(new ZstdDecompressor(), packed, length);
                    case LZ4_RAW -> unpack(new Lz4Decompressor(), packed, length);
                    case GZIP -> gunzip(packed, length);
                    default ->
                        throw new InputException(
                                "%s is compressed with %s, which cannot be read. Write it with Snappy, Zstandard or gzip."
                                        .formatted(file, codec));
                };
        if (plain.length != length) {
            throw new IOException("A page has the wrong length");
        }
        return plain;
    }

    void countExpanded(long bytes) {
        if (bytes < 0) {
            throw new IllegalArgumentException("A length is negative");
        }
        expanded += Math.min(bytes, Limits.BYTES + 1);
        Limits.requireModest(file, expanded, size);
    }

    private static byte[] unpack(Decompressor decompressor, byte[] packed, int length) throws IOException {
        byte[] plain = new byte[length];
        if (decompressor.decompress(packed, 0, packed.length, plain, 0, length) != length) {
            throw new IOException("A page is too short");
        }
        return plain;
    }

    /** Asks for a byte too many, so that the checksum at the end is read. */
    private static byte[] gunzip(byte[] packed, int length) throws IOException {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
            return in.readNBytes(length + 1);
        }
    }

    private InputStream from(long position) throws IOException {
        return new BufferedInputStream(Channels.newInputStream(channel.position(position)));
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
