package dev.inventory.io.parquet;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.Type;

/** Decodes the values of one data page, as they are asked for. Nulls are not among them. */
interface PageValues {
    String next();

    static PageValues of(Encoding encoding, ByteBuffer data, ColumnType type, List<String> dictionary) {
        return switch (encoding) {
            case PLAIN -> type.stored() == Type.BOOLEAN ? bits(data) : () -> type.plain(data);
            case PLAIN_DICTIONARY, RLE_DICTIONARY -> {
                int width = data.get();
                var indices = new RunLengthDecoder(data, width);
                yield () -> dictionary.get(indices.next());
            }
            case RLE -> {
                var truths = new RunLengthDecoder(Bits.take(data, data.getInt()), 1);
                yield () -> String.valueOf(truths.next() == 1);
            }
            case DELTA_BINARY_PACKED -> {
                var numbers = new DeltaDecoder(data);
                yield () -> type.text(numbers.next());
            }
            case DELTA_LENGTH_BYTE_ARRAY -> {
                DeltaDecoder lengths = DeltaDecoder.takenFrom(data);
                yield () -> type.text(Bits.rest(Bits.take(data, (int) lengths.next())));
            }
            case DELTA_BYTE_ARRAY -> sharedPrefixes(data, type);
            case BYTE_STREAM_SPLIT -> of(Encoding.PLAIN, rejoined(data, type.width()), type, dictionary);
            default -> throw new UnsupportedOperationException("the encoding " + encoding);
        };
    }

    private static PageValues bits(ByteBuffer data) {
        ByteBuffer packed = data.slice();
        return new PageValues() {
            private long index;

            @Override
            public String next() {
                return String.valueOf(Bits.unpack(packed, index++, 1) == 1);
            }
        };
    }

    /** Each value is the start of the one before, and a suffix. */
    private static PageValues sharedPrefixes(ByteBuffer data, ColumnType type) {
        DeltaDecoder prefixes = DeltaDecoder.takenFrom(data);
        DeltaDecoder suffixes = DeltaDecoder.takenFrom(data);
        return new PageValues() {
            private byte[] value = {};

            @Override
            public String next() {
                int prefix = Objects.checkIndex((int) prefixes.next(), value.length + 1);
                ByteBuffer suffix = Bits.take(data, (int) suffixes.next());
                value = Arrays.copyOf(value, prefix + suffix.remaining());
                suffix.get(value, prefix, suffix.remaining());
                return type.text(value);
            }
        };
    }

    /** The page has every value's first byte, then every second byte, and so on. */
    private static ByteBuffer rejoined(ByteBuffer streams, int width) {
        byte[] values = new byte[streams.remaining()];
        for (int part = 0; part < width; part++) {
            for (int at = part; at < values.length; at += width) {
                values[at] = streams.get();
            }
        }
        return Bits.wrap(values);
    }
}
