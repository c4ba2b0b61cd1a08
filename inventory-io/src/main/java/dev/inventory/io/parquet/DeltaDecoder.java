package dev.inventory.io.parquet;

import java.nio.ByteBuffer;

/** Parquet's DELTA_BINARY_PACKED encoding: a first value, then blocks of differences in bit-packed miniblocks. */
final class DeltaDecoder {
    private final ByteBuffer data;
    private final int miniblocks;
    private final int miniblockLength;
    private final long count;
    private ByteBuffer widths = ByteBuffer.allocate(0);
    private ByteBuffer miniblock = widths;
    private int width;
    private long leastDelta;
    private long value;
    private long index;

    DeltaDecoder(ByteBuffer data) {
        this.data = data;
        int blockLength = Math.toIntExact(Bits.varint(data));
        miniblocks = Math.toIntExact(Bits.varint(data));
        miniblockLength = blockLength / miniblocks;
        count = Bits.varint(data);
        value = Bits.zigzag(data);
    }

    /** Returns a decoder of the numbers at the start of a buffer, and moves the buffer to what follows them. */
    static DeltaDecoder takenFrom(ByteBuffer data) {
        var decoder = new DeltaDecoder(data.duplicate());
        var skipper = new DeltaDecoder(data);
        for (long left = skipper.count - 1; left > 0; left -= skipper.miniblockLength) {
            skipper.startMiniblock();
        }
        return decoder;
    }

    /** Sums overflow on purpose, so the low half of the result is right for 32-bit values too. */
    long next() {
        if (index >= count) {
            throw new IllegalStateException("a page has too few values");
        } else if (index > 0) {
            long within = (index - 1) % miniblockLength;
            if (within == 0) {
                startMiniblock();
            }
            value += leastDelta + Bits.unpack(miniblock, within, width);
        }
        index++;
        return value;
    }

    private void startMiniblock() {
        if (!widths.hasRemaining()) {
            leastDelta = Bits.zigzag(data);
            widths = Bits.take(data, miniblocks);
        }
        width = widths.get() & 0xff;
        miniblock = Bits.take(data, (int) Math.min((long) miniblockLength * width / 8, data.remaining()));
    }
}
