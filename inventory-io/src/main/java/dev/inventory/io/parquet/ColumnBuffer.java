package dev.inventory.io.parquet;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The cells of one column that are waiting to be written, as a page in the PLAIN encoding. */
final class ColumnBuffer {
    private final ByteArrayOutputStream values = new ByteArrayOutputStream();
    private final BitSet present = new BitSet();
    private int count;

    /** Adds a Double, a String or a null. */
    void add(@Nullable Object cell) {
        present.set(count++, cell != null);
        if (cell instanceof Double number) {
            values.writeBytes(
                    Bits.wrap(new byte[Double.BYTES]).putDouble(number).array());
        } else if (cell != null) {
            withLength(cell.toString().getBytes(StandardCharsets.UTF_8), values);
        }
    }

    int size() {
        return values.size();
    }

    /** Returns the page, and empties the buffer. Its definition levels are one bit-packed run. */
    byte[] takePage() {
        int groups = (count + 7) / 8;
        var levels = new ByteArrayOutputStream();
        int header = groups << 1 | 1;
        for (; header > 0x7f; header >>>= 7) {
            levels.write(header | 0x80);
        }
        levels.write(header);
        levels.writeBytes(Arrays.copyOf(present.toByteArray(), groups));
        var page = new ByteArrayOutputStream();
        withLength(levels.toByteArray(), page);
        page.writeBytes(values.toByteArray());
        values.reset();
        present.clear();
        count = 0;
        return page.toByteArray();
    }

    private static void withLength(byte[] bytes, ByteArrayOutputStream out) {
        out.writeBytes(Bits.wrap(new byte[Integer.BYTES]).putInt(bytes.length).array());
        out.writeBytes(bytes);
    }
}
