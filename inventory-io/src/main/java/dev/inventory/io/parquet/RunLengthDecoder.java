package dev.inventory.io.parquet;

import java.nio.ByteBuffer;

/** Parquet's RLE encoding, in which runs of one value alternate with bit-packed groups of eight. */
final class RunLengthDecoder {
    private final ByteBuffer data;
    private final int width;
    private ByteBuffer run;
    private boolean packed;
    private int repeated;
    private long length;
    private long index;

    RunLengthDecoder(ByteBuffer data, int width) {
        this.data = data;
        this.width = width;
        run = data;
    }

    int next() {
        while (index == length) {
            startRun();
        }
        long at = index++;
        return packed ? (int) Bits.unpack(run, at, width) : repeated;
    }

    private void startRun() {
        long header = Bits.varint(data);
        long count = header >>> 1;
        packed = (header & 1) == 1;
        index = 0;
        length = packed ? 8 * count : count;
        if (packed) {
            // Some writers leave out the padding of the last group.
            run = Bits.take(data, (int) Math.min(count * width, data.remaining()));
        } else {
            repeated = (int) Bits.unpack(Bits.take(data, (width + 7) / 8), 0, width);
        }
    }
}
