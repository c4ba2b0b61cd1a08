package dev.inventory.io.parquet;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.Util;

/**
 * One pass over the rows of a Parquet file, as text. A damaged file throws {@link IOException} or any runtime exception,
 * and a feature that is not read throws {@link UnsupportedOperationException}.
 */
public final class ParquetFile implements Closeable {
    static final String MAGIC = "PAR1";

    /** The footer's length and the magic word. */
    private static final int TAIL = 8;

    private final FileChannel file;
    private final List<ParquetColumn> leaves;
    private final List<ParquetColumn> columns;
    private final List<RowGroup> groups;
    private final Compression compression = new Compression();
    private final List<ChunkReader> chunks = new ArrayList<>();
    private int nextGroup;
    private long leftInGroup;

    private ParquetFile(FileChannel file) throws IOException {
        this.file = file;
        FileMetaData footer = footer(file);
        groups = footer.getRow_groups();
        leaves = ParquetColumn.of(footer.getSchema());
        columns = leaves.stream()
                .filter(leaf -> leaf.isPlain() && !leaf.isRowNumber())
                .toList();
    }

    public static ParquetFile open(Path path) throws IOException {
        FileChannel file = FileChannel.open(path);
        try {
            return new ParquetFile(file);
        } catch (IOException | RuntimeException failure) {
            file.close();
            throw failure;
        }
    }

    public List<String> headings() {
        return columns.stream().map(ParquetColumn::name).toList();
    }

    /** Returns the columns that are not read: lists, maps, and kinds of value that no cell could hold. */
    public List<String> leftOut() {
        return leaves.stream()
                .filter(leaf -> !leaf.isPlain())
                .map(leaf -> leaf.repeated() ? leaf.name().replaceFirst("\\..*", "") : leaf.name())
                .distinct()
                .toList();
    }

    /** Returns the columns of moments in time, which are given in UTC. */
    public List<String> instants() {
        return columns.stream()
                .filter(column -> column.type().meaning() == ColumnType.Meaning.INSTANT)
                .map(ParquetColumn::name)
                .toList();
    }

    public boolean isNumber(int column) {
        return columns.get(column).type().isNumber();
    }

    public long rowCount() {
        return groups.stream()
                .mapToLong(group -> Math.max(0, group.getNum_rows()))
                .reduce(0, Math::addExact);
    }

    /** Puts the next row's cells at the start of an array, or returns false if there is none. */
    public boolean read(String[] cells) throws IOException {
        while (leftInGroup <= 0) {
            if (nextGroup == groups.size()) {
                return false;
            }
            start(groups.get(nextGroup++));
        }
        leftInGroup--;
        for (int i = 0; i < chunks.size(); i++) {
            cells[i] = chunks.get(i).next();
        }
        return true;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private void start(RowGroup group) {
        leftInGroup = group.getNum_rows();
        chunks.clear();
        for (ParquetColumn column : columns) {
            chunks.add(new ChunkReader(
                    file, column, group.getColumns().get(column.index()).getMeta_data(), compression));
        }
    }

    private static FileMetaData footer(FileChannel file) throws IOException {
        byte[] tail = bytesBefore(file, file.size(), TAIL);
        String magic = new String(tail, Integer.BYTES, MAGIC.length(), StandardCharsets.US_ASCII);
        if (!magic.equals(MAGIC)) {
            throw new IOException("it ends too soon");
        }
        FileMetaData footer = Util.readFileMetaData(new ByteArrayInputStream(
                bytesBefore(file, file.size() - TAIL, Bits.wrap(tail).getInt())));
        if (footer.isSetEncryption_algorithm()) {
            throw new UnsupportedOperationException("encryption");
        }
        return footer;
    }

    private static byte[] bytesBefore(FileChannel file, long end, int length) throws IOException {
        if (length < 0 || length > end) {
            throw new IOException("it ends too soon");
        }
        return Channels.newInputStream(file.position(end - length)).readNBytes(length);
    }
}
