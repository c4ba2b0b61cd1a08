package dev.inventory.io.table;

import dev.inventory.api.diagnostic.Place;
import dev.inventory.io.UnusableException;
import dev.inventory.io.text.Text;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One row of a table. Its cells share one string, so that a cell costs nothing until it is asked for. */
public final class Row {
    private final long line;
    private final double share;
    private final String text;
    private final int[] ends;
    private final @Nullable BitSet typed;

    private Row(long line, double share, String text, int[] ends, @Nullable BitSet typed) {
        this.line = line;
        this.share = share;
        this.text = text;
        this.ends = ends;
        this.typed = typed;
    }

    /** Returns a row of text cells. Its line is zero if they come from no file. */
    public static Row of(long line, List<String> cells) {
        return of(line, cells, column -> false);
    }

    /** Returns a row in which some cells were numbers, and so have a decimal point whatever the style of the text. */
    public static Row of(long line, List<String> cells, IntPredicate isNumber) {
        var row = new Builder(Place.NONE);
        row.begin(line);
        cells.forEach(cell -> row.add(row.size(), cell, isNumber.test(row.size())));
        return row.build(0);
    }

    /** Returns where it starts in the file or sheet, from 1. */
    public long line() {
        return line;
    }

    /** Returns roughly how much of the file has been read. */
    public double share() {
        return share;
    }

    /** Returns this row with one cell taken from another of its columns. */
    public Row withCellFrom(int column, int source) {
        Builder copy = copy();
        IntStream.range(0, Math.max(size(), column + 1))
                .forEach(each -> copy.append(this, each == column ? source : each));
        return copy.build(share);
    }

    /** Returns this row with a cell before its first. */
    public Row withFirst(String cell) {
        Builder copy = copy();
        copy.add(0, cell, false);
        IntStream.range(0, size()).forEach(column -> copy.append(this, column));
        return copy.build(share);
    }

    /** Returns this row with some of its cells taken from another. */
    public Row withCellsOf(Row other, IntPredicate columns) {
        Builder copy = copy();
        IntStream.range(0, Math.max(size(), other.size()))
                .filter(column -> column < size() || columns.test(column))
                .forEach(column -> copy.put(column, columns.test(column) ? other : this));
        return copy.build(share);
    }

    /** Returns a row of one cell from each of some rows, under a label. */
    public static Row across(long line, String label, List<Row> rows, int column) {
        var across = new Builder(Place.NONE);
        across.begin(line);
        across.add(0, label, false);
        rows.forEach(row -> across.append(row, column));
        return across.build(0);
    }

    private Builder copy() {
        var copy = new Builder(Place.NONE);
        copy.begin(line);
        return copy;
    }

    public int size() {
        return ends.length;
    }

    /** Returns a cell exactly as it was written. */
    public String raw(int column) {
        return text.substring(start(column), end(column));
    }

    /** Returns a cell without the spaces round it or a spreadsheet's guard. It is empty if the row ends before it. */
    public String cell(int column) {
        int from = start(column);
        int to = end(column);
        while (from < to && isPadding(text.charAt(from))) {
            from++;
        }
        while (from < to && isPadding(text.charAt(to - 1))) {
            to--;
        }
        String cell = Formulas.restore(text.substring(from, to));
        return isAscii(cell) ? cell : Normalizer.normalize(cell, Normalizer.Form.NFC);
    }

    /** Returns the given cells. */
    public List<String> cells(List<Integer> columns) {
        String[] cells = new String[columns.size()];
        Arrays.setAll(cells, i -> cell(columns.get(i)));
        return List.of(cells);
    }

    public List<String> cells() {
        return IntStream.range(0, size()).mapToObj(this::cell).toList();
    }

    public boolean isBlank(int column) {
        return isPadding(start(column), end(column));
    }

    /** Returns whether every cell from the given one on is blank. */
    public boolean isBlankFrom(int column) {
        return isPadding(start(column), text.length());
    }

    /** Returns the number in a cell, or NaN if there is none. A workbook's own numbers need no style. */
    public double number(int column, NumberStyle style) {
        NumberStyle own = styleOf(column, style);
        double plain = own.parsePlain(text, start(column), end(column));
        return Double.isNaN(plain) ? own.parse(cell(column)) : plain;
    }

    /** Returns the style to read a cell in, given that of the text in its column. */
    public NumberStyle styleOf(int column, NumberStyle ofText) {
        return isTyped(column) ? NumberStyle.POINT : ofText;
    }

    /** Writes the cells for {@link #readFrom}. */
    void writeTo(DataOutput out) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        var stored = ByteBuffer.allocate(Integer.BYTES * (2 + ends.length) + bytes.length);
        stored.putInt(stored.capacity() - Integer.BYTES).putInt(ends.length);
        for (int i = 0; i < ends.length; i++) {
            stored.putInt(isTyped(i) ? ~ends[i] : ends[i]);
        }
        out.write(stored.put(bytes).array());
    }

    static Row readFrom(DataInput in, long line, double share) throws IOException {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        var stored = ByteBuffer.wrap(bytes);
        int[] ends = new int[stored.getInt()];
        var typed = new BitSet();
        for (int i = 0; i < ends.length; i++) {
            int end = stored.getInt();
            typed.set(i, end < 0);
            ends[i] = Math.max(end, ~end);
        }
        return new Row(
                line,
                share,
                new String(bytes, stored.position(), stored.remaining(), StandardCharsets.UTF_8),
                ends,
                typed);
    }

    boolean isTyped(int column) {
        return typed != null && typed.get(column);
    }

    String text() {
        return text;
    }

    int start(int column) {
        return column == 0 ? 0 : end(column - 1);
    }

    int end(int column) {
        return column < ends.length ? ends[column] : text.length();
    }

    static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127) {
                return false;
            }
        }
        return true;
    }

    private boolean isPadding(int from, int to) {
        for (int i = from; i < to; i++) {
            if (!isPadding(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || (c > 127 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }

    /** Gathers rows one after another, within the limits on a line. */
    static final class Builder {
        private final Place file;
        private char[] text = new char[256];
        private int[] ends = new int[16];
        private int length;
        private int size;
        private long line;
        private @Nullable BitSet typed;

        Builder(Place file) {
            this.file = file;
        }

        void begin(long line) {
            this.line = line;
            length = 0;
            size = 0;
            typed = null;
        }

        long line() {
            return line;
        }

        int size() {
            return size;
        }

        void add(char[] cell, int offset, int count) {
            if (size == ends.length || length + count > text.length) {
                grow(count);
            }
            for (int i = 0; i < count; i++) {
                text[length++] = cell[offset + i];
            }
            ends[size++] = length;
        }

        /** Adds a workbook's cell, after blanks for any columns that it skips. */
        void add(int column, String cell, boolean isNumber) {
            while (size < column) {
                add(text, 0, 0);
            }
            if (isNumber) {
                typed = typed == null ? new BitSet() : typed;
                typed.set(size);
            }
            add(cell.toCharArray(), 0, cell.length());
        }

        private void append(Row from, int column) {
            add(size, from.raw(column), from.isTyped(column));
        }

        private void put(int column, Row from) {
            add(column, from.raw(column), from.isTyped(column));
        }

        Row build(double share) {
            return new Row(line, share, new String(text, 0, length), Arrays.copyOf(ends, size), typed);
        }

        UnusableException tooLong() {
            return Limits.exceeded(
                    file.withLine(line),
                    Text.count(Limits.LINE_CHARACTERS, "character"),
                    "Look for a quote that is never closed, or for lost line ends.");
        }

        private void grow(int count) {
            if (size == Limits.COLUMNS) {
                throw Limits.exceeded(
                        file.withLine(line), Text.count(Limits.COLUMNS, "column"), "Give a row per sale instead.");
            } else if (length + count > Limits.LINE_CHARACTERS) {
                throw tooLong();
            }
            ends = Arrays.copyOf(ends, Math.min(Limits.COLUMNS, Math.max(ends.length, 2 * size)));
            text = Arrays.copyOf(text, Math.min(Limits.LINE_CHARACTERS, Math.max(text.length, 2 * (length + count))));
        }
    }
}
