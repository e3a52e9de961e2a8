package dev.flowcast.eventlog.table;

import dev.flowcast.io.InputException;
import dev.flowcast.io.Printable;
import dev.flowcast.io.Remark;
import dev.flowcast.io.Remarks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.jspecify.annotations.Nullable;

/**
 * The plain columns of a Parquet file, a page of each at a time. Apache Parquet decodes them. Its own file reader is
 * not used, because that needs Hadoop and sets no limit on what a page expands to.
 */
final class ParquetTable implements Table {
    static final String MAGIC = "PAR1";

    private final Path file;
    private final ParquetBytes bytes;
    private final List<ParquetColumn> columns = new ArrayList<>();
    private final List<String> header = new ArrayList<>();
    private final Iterator<RowGroup> groups;
    private long rowNumber;
    private long rowsLeftInGroup;

    ParquetTable(Path file, ParquetBytes bytes, Remarks remarks) {
        this.file = file;
        this.bytes = bytes;
        try {
            FileMetaData contents = bytes.contents();
            findColumns(contents.getSchema(), remarks);
            groups = contents.getRow_groups().iterator();
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            throw damaged(failure);
        }
    }

    /** The schema is a tree in depth-first order, and only its leaves have data. */
    private void findColumns(List<SchemaElement> schema, Remarks remarks) {
        List<String> nested = new ArrayList<>();
        int leaf = 0;
        long descendantsLeft = 0;
        for (SchemaElement field : schema.subList(1, schema.size())) {
            boolean isLeaf = field.getNum_children() == 0;
            if (descendantsLeft > 0) {
                descendantsLeft--;
            } else if (isLeaf && field.getRepetition_type() != FieldRepetitionType.REPEATED) {
                columns.add(new ParquetColumn(field, leaf));
                header.add(field.getName());
            } else {
                nested.add(field.getName());
            }
            descendantsLeft += field.getNum_children();
            leaf += isLeaf ? 1 : 0;
        }
        if (leaf > Limits.COLUMNS) {
            throw Limits.exceeded(file, "columns", Limits.COLUMNS);
        }
        if (!nested.isEmpty()) {
            remarks.state(Remark.note(
                    "nestedColumns",
                    "Columns that hold lists or records were passed over: "
                            + nested.stream().map(Printable::quoted).collect(Collectors.joining(", "))));
        }
    }

    @Override
    public @Nullable Row next() {
        try {
            while (rowsLeftInGroup > 0 || openNextGroup()) {
                rowsLeftInGroup--;
                List<String> cells = new ArrayList<>(columns.size());
                columns.forEach(column -> cells.add(column.next()));
                Row row = new Row(++rowNumber, cells);
                if (row.usedWidth() > 0) {
                    return row;
                }
            }
            return null;
        } catch (RuntimeException | OutOfMemoryError failure) {
            throw damaged(failure);
        }
    }

    private boolean openNextGroup() {
        while (groups.hasNext()) {
            RowGroup group = groups.next();
            rowsLeftInGroup = group.getNum_rows();
            if (rowsLeftInGroup != 0) {
                // A row costs at least a byte in memory, however little it takes in the file.
                bytes.countExpanded(rowsLeftInGroup);
                columns.forEach(column -> column.open(group, bytes));
                return true;
            }
        }
        return false;
    }

    /** The library fails in many ways on damaged bytes, and trusts the lengths in them. */
    private InputException damaged(Throwable failure) {
        if (failure instanceof InputException known) {
            return known;
        }
        Runtime memory = Runtime.getRuntime();
        if (failure instanceof OutOfMemoryError full
                && memory.totalMemory() - memory.freeMemory() > memory.maxMemory() / 2) {
            throw full;
        }
        String place = rowNumber == 0 ? "" : " after row " + rowNumber;
        return new InputException(
                "%s is a Parquet file that is damaged or cut short%s. Export it again.".formatted(file, place),
                failure);
    }

    @Override
    public List<String> header() {
        return header;
    }

    @Override
    public String format() {
        return "Parquet";
    }

    @Override
    public void close() {
        // The file belongs to whoever opened it.
    }
}
