package dev.flowcast.eventlog.table;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.UUID;
import java.util.function.LongFunction;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.Type;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type.Repetition;
import org.jspecify.annotations.Nullable;

/** One plain column of a Parquet file, with each value spelt as a CSV file would have it. */
final class ParquetColumn {
    private static final long JULIAN_DAY_OF_EPOCH = 2_440_588;
    private static final int LARGEST_SCALE = 100;

    private final SchemaElement field;
    private final int leaf;
    private final LogicalType logical;
    private final ColumnDescriptor descriptor;
    private final LongFunction<String> integers;
    private @Nullable ColumnReader reader;

    /** @param leaf its position among all columns that have data */
    ParquetColumn(SchemaElement field, int leaf) {
        this.field = field;
        this.leaf = leaf;
        if (field.getScale() < 0 || field.getScale() > LARGEST_SCALE) {
            throw new IllegalArgumentException("A decimal has an impossible scale");
        }
        logical = Objects.requireNonNullElseGet(field.getLogicalType(), LogicalType::new);
        PrimitiveTypeName type = field.getType() == Type.BYTE_ARRAY
                ? PrimitiveTypeName.BINARY
                : PrimitiveTypeName.valueOf(field.getType().name());
        boolean optional = field.getRepetition_type() == FieldRepetitionType.OPTIONAL;
        descriptor = new ColumnDescriptor(
                new String[] {field.getName()},
                new PrimitiveType(
                        optional ? Repetition.OPTIONAL : Repetition.REQUIRED,
                        type,
                        field.getType_length(),
                        field.getName()),
                0,
                optional ? 1 : 0);
        integers = integerSpelling();
    }

    void open(RowGroup group, ParquetBytes bytes) {
        ColumnMetaData chunk = group.getColumns().get(leaf).getMeta_data();
        if (chunk.getNum_values() != group.getNum_rows()) {
            throw new IllegalArgumentException("A column has more or fewer values than there are rows");
        }
        reader = new ColumnReaderImpl(descriptor, new ParquetPages(bytes, chunk), new PrimitiveConverter() {}, null);
    }

    /** Empty for a missing value. */
    String next() {
        ColumnReader values = Objects.requireNonNull(reader);
        String text = values.getCurrentDefinitionLevel() < descriptor.getMaxDefinitionLevel() ? "" : text(values);
        values.consume();
        return text;
    }

    private String text(ColumnReader values) {
        return switch (field.getType()) {
            case BOOLEAN -> String.valueOf(values.getBoolean());
            case INT32 ->
                integers.apply(isUnsigned() ? Integer.toUnsignedLong(values.getInteger()) : values.getInteger());
            case INT64 -> integers.apply(values.getLong());
            case INT96 -> oldTimestamp(values.getBinary().toByteBuffer().order(ByteOrder.LITTLE_ENDIAN));
            case FLOAT -> plain(Float.toString(values.getFloat()));
            case DOUBLE -> plain(Double.toString(values.getDouble()));
            case BYTE_ARRAY, FIXED_LEN_BYTE_ARRAY -> binary(values.getBinary());
        };
    }

    /** Files name a type in the newer way, the older way, or both. */
    private LongFunction<String> integerSpelling() {
        ConvertedType older = field.getConverted_type();
        if (logical.isSetTIMESTAMP()) {
            ChronoUnit unit = unit(logical.getTIMESTAMP().getUnit());
            return count -> timestamp(count, unit, logical.getTIMESTAMP().isIsAdjustedToUTC());
        }
        if (older == ConvertedType.TIMESTAMP_MILLIS || older == ConvertedType.TIMESTAMP_MICROS) {
            return count -> timestamp(
                    count, older == ConvertedType.TIMESTAMP_MILLIS ? ChronoUnit.MILLIS : ChronoUnit.MICROS, true);
        }
        if (logical.isSetTIME() || older == ConvertedType.TIME_MILLIS || older == ConvertedType.TIME_MICROS) {
            ChronoUnit unit = logical.isSetTIME()
                    ? unit(logical.getTIME().getUnit())
                    : older == ConvertedType.TIME_MILLIS ? ChronoUnit.MILLIS : ChronoUnit.MICROS;
            return count -> DateTimeFormatter.ISO_LOCAL_TIME.format(LocalTime.MIDNIGHT.plus(count, unit));
        }
        if (logical.isSetDATE() || older == ConvertedType.DATE) {
            return days -> LocalDate.ofEpochDay(days).toString();
        }
        if (isDecimal()) {
            return digits -> BigDecimal.valueOf(digits, field.getScale()).toPlainString();
        }
        return isUnsigned() ? Long::toUnsignedString : Long::toString;
    }

    private boolean isDecimal() {
        return logical.isSetDECIMAL() || field.getConverted_type() == ConvertedType.DECIMAL;
    }

    private boolean isUnsigned() {
        return field.getConverted_type() == ConvertedType.UINT_32 || field.getConverted_type() == ConvertedType.UINT_64;
    }

    private static ChronoUnit unit(TimeUnit unit) {
        return unit.isSetMILLIS() ? ChronoUnit.MILLIS : unit.isSetMICROS() ? ChronoUnit.MICROS : ChronoUnit.NANOS;
    }

    private static String timestamp(long count, ChronoUnit unit, boolean inUtc) {
        if (count == Long.MAX_VALUE || count <= -Long.MAX_VALUE) {
            return "infinity";
        }
        Instant instant = Instant.EPOCH.plus(count, unit);
        return inUtc
                ? instant.toString()
                : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(LocalDateTime.ofInstant(instant, ZoneOffset.UTC));
    }

    /** What Spark and Hive write by default: nanoseconds of the day in UTC, and then the day. */
    private static String oldTimestamp(ByteBuffer value) {
        long nanos = value.getLong();
        return Instant.EPOCH
                .plus(value.getInt() - JULIAN_DAY_OF_EPOCH, ChronoUnit.DAYS)
                .plusNanos(nanos)
                .toString();
    }

    /** Data frames make floating-point numbers of ids that have gaps, and write NaN in the gaps. */
    private static String plain(String number) {
        if (number.equals("NaN")) {
            return "";
        }
        return number.endsWith("Infinity")
                ? number
                : new BigDecimal(number).stripTrailingZeros().toPlainString();
    }

    private String binary(Binary value) {
        if (isDecimal()) {
            return new BigDecimal(new BigInteger(value.getBytes()), field.getScale()).toPlainString();
        }
        if (logical.isSetUUID()) {
            ByteBuffer halves = value.toByteBuffer();
            return new UUID(halves.getLong(), halves.getLong()).toString();
        }
        return value.toStringUsingUTF8();
    }
}
