package dev.inventory.io.parquet;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyCompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.format.CompressionCodec;

/** Packs and unpacks pages, in Java alone. Not thread-safe. */
final class Compression {
    /** One serves all of a file's columns, as each has 128 kB of tables. */
    private final Decompressor zstd = new ZstdDecompressor();

    /** Unpacks the rest of a buffer, which must come to the given size. */
    ByteBuffer unpack(CompressionCodec codec, ByteBuffer packed, int size) throws IOException {
        if (codec == CompressionCodec.UNCOMPRESSED || size == 0) {
            return Bits.take(packed, size);
        }
        byte[] from = Bits.rest(packed);
        byte[] to = new byte[size];
        int got = switch (codec) {
            case SNAPPY -> new SnappyDecompressor().decompress(from, 0, from.length, to, 0, size);
            case ZSTD -> zstd.decompress(from, 0, from.length, to, 0, size);
            case LZ4_RAW -> new Lz4Decompressor().decompress(from, 0, from.length, to, 0, size);
            case GZIP -> gunzip(from, to);
            default -> throw new UnsupportedOperationException(codec + " compression");
        };
        if (got != size) {
            throw new IOException("a page is not of the size that it states");
        }
        return Bits.wrap(to);
    }

    static byte[] snappy(byte[] page) {
        var snappy = new SnappyCompressor();
        byte[] packed = new byte[snappy.maxCompressedLength(page.length)];
        return Arrays.copyOf(packed, snappy.compress(page, 0, page.length, packed, 0, packed.length));
    }

    private static int gunzip(byte[] from, byte[] to) throws IOException {
        try (var in = new GZIPInputStream(new ByteArrayInputStream(from))) {
            return in.readNBytes(to, 0, to.length);
        }
    }
}
