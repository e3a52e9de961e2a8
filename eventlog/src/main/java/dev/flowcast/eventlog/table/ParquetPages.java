package dev.flowcast.eventlog.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.DictionaryPageHeader;
import org.apache.parquet.format.PageHeader;
import org.jspecify.annotations.Nullable;

/** Hands the pages of one column of one row group to the library's decoders. */
final class ParquetPages implements PageReader {
    private final ParquetBytes bytes;
    private final ColumnMetaData chunk;
    private long position;

    ParquetPages(ParquetBytes bytes, ColumnMetaData chunk) {
        this.bytes = bytes;
        this.chunk = chunk;
        long dictionary = chunk.getDictionary_page_offset();
        position = dictionary > 0 ? Math.min(dictionary, chunk.getData_page_offset()) : chunk.getData_page_offset();
    }

    @Override
    public long getTotalValueCount() {
        return chunk.getNum_values();
    }

    @Override
    public @Nullable DictionaryPage readDictionaryPage() {
        try {
            ParquetBytes.Page page = bytes.page(position);
            if (!page.header().isSetDictionary_page_header()) {
                return null;
            }
            position = page.next();
            DictionaryPageHeader dictionary = page.header().getDictionary_page_header();
            if (dictionary.getNum_values() > page.header().getUncompressed_page_size()) {
                throw new IOException("A dictionary has more values than bytes");
            }
            return new DictionaryPage(whole(page), dictionary.getNum_values(), encoding(dictionary.getEncoding()));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public DataPage readPage() {
        try {
            ParquetBytes.Page page = bytes.page(position);
            position = page.next();
            PageHeader header = page.header();
            if (header.isSetData_page_header_v2()) {
                return secondVersion(page, header.getData_page_header_v2());
            }
            if (!header.isSetData_page_header()) {
                throw new IOException("A page holds no data");
            }
            DataPageHeader data = header.getData_page_header();
            return new DataPageV1(
                    whole(page),
                    data.getNum_values(),
                    header.getUncompressed_page_size(),
                    null,
                    encoding(data.getRepetition_level_encoding()),
                    encoding(data.getDefinition_level_encoding()),
                    encoding(data.getEncoding()));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Its levels, which say where values are missing, stand uncompressed before the values. */
    private DataPage secondVersion(ParquetBytes.Page page, DataPageHeaderV2 data) throws IOException {
        int repetition = data.getRepetition_levels_byte_length();
        int definition = data.getDefinition_levels_byte_length();
        byte[] values = bytes.unpack(
                data.isIs_compressed() ? chunk.getCodec() : CompressionCodec.UNCOMPRESSED,
                Arrays.copyOfRange(page.body(), repetition + definition, page.body().length),
                page.header().getUncompressed_page_size() - repetition - definition);
        return DataPageV2.uncompressed(
                data.getNum_rows(),
                data.getNum_nulls(),
                data.getNum_values(),
                BytesInput.from(page.body(), 0, repetition),
                BytesInput.from(page.body(), repetition, definition),
                encoding(data.getEncoding()),
                BytesInput.from(values),
                null);
    }

    private BytesInput whole(ParquetBytes.Page page) throws IOException {
        return BytesInput.from(
                bytes.unpack(chunk.getCodec(), page.body(), page.header().getUncompressed_page_size()));
    }

    private static Encoding encoding(org.apache.parquet.format.Encoding stored) {
        return Encoding.valueOf(stored.name());
    }
}
