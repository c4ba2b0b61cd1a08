package dev.inventory.io.parquet;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The small encodings that all of Parquet's others are made of. Everything is little-endian. */
final class Bits {
    private Bits() {}

    static ByteBuffer wrap(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Returns the next bytes as a buffer of their own, and moves past them. */
    static ByteBuffer take(ByteBuffer from, int length) {
        ByteBuffer taken = from.slice(from.position(), length).order(ByteOrder.LITTLE_ENDIAN);
        from.position(from.position() + length);
        return taken;
    }

    static byte[] rest(ByteBuffer from) {
        byte[] bytes = new byte[from.remaining()];
        from.get(bytes);
        return bytes;
    }

    /** Reads an unsigned LEB128 number. */
    static long varint(ByteBuffer from) {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = from.get();
            value |= (next & 0x7fL) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }

    static long zigzag(ByteBuffer from) {
        long value = varint(from);
        return (value >>> 1) ^ -(value & 1);
    }

    /** Returns one of the values that are packed {@code width} bits each, lowest bit first. */
    static long unpack(ByteBuffer packed, long index, int width) {
        long bit = index * width;
        long value = 0;
        for (int got = 0; got < width; ) {
            int offset = (int) ((bit + got) & 7);
            value |= (long) ((packed.get((int) ((bit + got) >>> 3)) & 0xff) >>> offset) << got;
            got += 8 - offset;
        }
        return width == Long.SIZE ? value : value & ((1L << width) - 1);
    }
}
