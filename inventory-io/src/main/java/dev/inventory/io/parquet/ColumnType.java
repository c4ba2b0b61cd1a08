package dev.inventory.io.parquet;

import dev.inventory.io.text.ValueText;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.UUID;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.Type;

/**
 * How a column's values are stored, and what they mean.
 *
 * @param width the bytes of a value, if they are fixed
 * @param scale the decimal places of a decimal, or of the seconds of a time
 */
record ColumnType(Type stored, int width, Meaning meaning, int scale) {
    private static final long JULIAN_DAY_OF_EPOCH = 2_440_588;
    private static final long SECONDS_A_DAY = 86_400;
    private static final int MOST_DECIMAL_PLACES = 1000;

    enum Meaning {
        NUMBER,
        UNSIGNED,
        DECIMAL,
        TEXT,
        DATE,
        TIME,
        LOCAL_TIMESTAMP,
        INSTANT,
        UUID,
        OTHER
    }

    static ColumnType of(SchemaElement field) {
        Type stored = field.getType();
        int width = switch (stored) {
            case INT32, FLOAT -> 4;
            case INT64, DOUBLE -> 8;
            case INT96 -> 12;
            default -> field.getType_length();
        };
        return new ColumnType(stored, width, meaningOf(field), scaleOf(field));
    }

    boolean isNumber() {
        return meaning == Meaning.NUMBER || meaning == Meaning.UNSIGNED || meaning == Meaning.DECIMAL;
    }

    /** Reads one value in the PLAIN encoding. Booleans, which are bits, are not read here. */
    String plain(ByteBuffer data) {
        return switch (stored) {
            case INT32 -> text(data.getInt());
            case INT64 -> text(data.getLong());
            case FLOAT -> ValueText.of(data.getFloat());
            case DOUBLE -> ValueText.of(data.getDouble());
            case INT96 -> {
                long seconds = Math.floorDiv(data.getLong(), 1_000_000_000L);
                yield timestamp(seconds + (data.getInt() - JULIAN_DAY_OF_EPOCH) * SECONDS_A_DAY);
            }
            case BYTE_ARRAY -> text(Bits.rest(Bits.take(data, data.getInt())));
            default -> text(Bits.rest(Bits.take(data, width)));
        };
    }

    String text(long bits) {
        long value = stored == Type.INT32 ? (int) bits : bits;
        return switch (meaning) {
            case UNSIGNED -> Long.toUnsignedString(stored == Type.INT32 ? bits & 0xffffffffL : bits);
            case DECIMAL -> ValueText.of(BigDecimal.valueOf(value, scale));
            case DATE -> LocalDate.ofEpochDay(value).toString();
            case TIME -> LocalTime.MIDNIGHT.plusSeconds(seconds(value)).toString();
            case LOCAL_TIMESTAMP, INSTANT -> timestamp(seconds(value));
            default -> Long.toString(value);
        };
    }

    String text(byte[] bytes) {
        return switch (meaning) {
            case DECIMAL -> ValueText.of(new BigDecimal(new BigInteger(bytes), scale));
            case UUID -> {
                ByteBuffer halves = ByteBuffer.wrap(bytes).order(ByteOrder.BIG_ENDIAN);
                yield new UUID(halves.getLong(), halves.getLong()).toString();
            }
            default -> new String(bytes, StandardCharsets.UTF_8);
        };
    }

    private long seconds(long ticks) {
        return Math.floorDiv(ticks, scale == 3 ? 1_000L : scale == 6 ? 1_000_000L : 1_000_000_000L);
    }

    private static String timestamp(long seconds) {
        return ValueText.of(LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC));
    }

    /** Writers give the logical type, the older converted type, or both. */
    private static Meaning meaningOf(SchemaElement field) {
        LogicalType logical = field.isSetLogicalType() ? field.getLogicalType() : new LogicalType();
        if (logical.isSetTIMESTAMP()) {
            return logical.getTIMESTAMP().isIsAdjustedToUTC() ? Meaning.INSTANT : Meaning.LOCAL_TIMESTAMP;
        } else if (logical.isSetTIME()) {
            return Meaning.TIME;
        } else if (logical.isSetDATE()) {
            return Meaning.DATE;
        } else if (logical.isSetDECIMAL()) {
            return Meaning.DECIMAL;
        } else if (logical.isSetINTEGER()) {
            return logical.getINTEGER().isIsSigned() ? Meaning.NUMBER : Meaning.UNSIGNED;
        } else if (logical.isSetUUID()) {
            return Meaning.UUID;
        } else if (logical.isSetFLOAT16() || logical.isSetGEOMETRY() || logical.isSetGEOGRAPHY()) {
            return Meaning.OTHER;
        } else if (field.isSetConverted_type()) {
            return meaningOf(field.getConverted_type());
        }
        return switch (field.getType()) {
            case INT32, INT64, FLOAT, DOUBLE -> Meaning.NUMBER;
            case INT96 -> Meaning.INSTANT;
            default -> Meaning.TEXT;
        };
    }

    private static Meaning meaningOf(ConvertedType type) {
        return switch (type) {
            case UTF8, ENUM, JSON -> Meaning.TEXT;
            case DECIMAL -> Meaning.DECIMAL;
            case DATE -> Meaning.DATE;
            case TIME_MILLIS, TIME_MICROS -> Meaning.TIME;
            case TIMESTAMP_MILLIS, TIMESTAMP_MICROS -> Meaning.INSTANT;
            case UINT_8, UINT_16, UINT_32, UINT_64 -> Meaning.UNSIGNED;
            case INT_8, INT_16, INT_32, INT_64 -> Meaning.NUMBER;
            default -> Meaning.OTHER;
        };
    }

    private static int scaleOf(SchemaElement field) {
        LogicalType logical = field.isSetLogicalType() ? field.getLogicalType() : new LogicalType();
        ConvertedType converted = field.getConverted_type();
        if (logical.isSetTIMESTAMP() || logical.isSetTIME()) {
            TimeUnit unit = logical.isSetTIME()
                    ? logical.getTIME().getUnit()
                    : logical.getTIMESTAMP().getUnit();
            return unit.isSetMILLIS() ? 3 : unit.isSetMICROS() ? 6 : 9;
        } else if (converted == ConvertedType.TIME_MILLIS || converted == ConvertedType.TIMESTAMP_MILLIS) {
            return 3;
        } else if (converted == ConvertedType.TIME_MICROS || converted == ConvertedType.TIMESTAMP_MICROS) {
            return 6;
        }
        int places = logical.isSetDECIMAL() ? logical.getDECIMAL().getScale() : field.getScale();
        if (places < 0 || places > MOST_DECIMAL_PLACES) {
            throw new UnsupportedOperationException("a decimal of " + places + " places");
        }
        return places;
    }
}
