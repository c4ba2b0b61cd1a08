package dev.inventory.io.parquet;

import com.google.common.io.CountingOutputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.zip.CRC32;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.StringType;
import org.apache.parquet.format.Type;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;

/**
 * Writes nullable columns of doubles and strings, with Snappy. The types are given last, which the format allows, since
 * they are in its footer.
 */
public final class ParquetOutput {
    private static final int GROUP_BYTES = 16 << 20;
    private static final byte[] MAGIC = ParquetFile.MAGIC.getBytes(StandardCharsets.US_ASCII);

    private final CountingOutputStream out;
    private final List<String> headings;
    private final List<ColumnBuffer> buffers;
    private final List<RowGroup> groups = new ArrayList<>();
    private int held;

    public ParquetOutput(OutputStream stream, List<String> headings) throws IOException {
        out = new CountingOutputStream(new BufferedOutputStream(stream));
        this.headings = List.copyOf(headings);
        buffers = headings.stream().map(heading -> new ColumnBuffer()).toList();
        out.write(MAGIC);
    }

    /** Adds a row. A column's cells are all Doubles or all Strings, but for nulls. */
    public void row(List<@Nullable Object> cells) throws IOException {
        long bytes = 0;
        for (int i = 0; i < buffers.size(); i++) {
            buffers.get(i).add(i < cells.size() ? cells.get(i) : null);
            bytes += buffers.get(i).size();
        }
        held++;
        if (bytes >= GROUP_BYTES) {
            writeGroup();
        }
    }

    /** Writes the footer and flushes. */
    public void finish(IntPredicate isNumber) throws IOException {
        if (held > 0) {
            writeGroup();
        }
        List<SchemaElement> schema = new ArrayList<>();
        schema.add(new SchemaElement("schema").setNum_children(headings.size()));
        for (int i = 0; i < headings.size(); i++) {
            SchemaElement field = field(headings.get(i), isNumber.test(i));
            schema.add(field);
            for (RowGroup group : groups) {
                group.getColumns().get(i).getMeta_data().setType(field.getType());
            }
        }
        long rows = groups.stream().mapToLong(RowGroup::getNum_rows).sum();
        long start = out.getCount();
        Util.writeFileMetaData(new FileMetaData(1, schema, rows, groups).setCreated_by("inventory"), out);
        out.write(Bits.wrap(new byte[Integer.BYTES])
                .putInt((int) (out.getCount() - start))
                .array());
        out.write(MAGIC);
        out.flush();
    }

    private static SchemaElement field(String name, boolean isNumber) {
        SchemaElement field = new SchemaElement(name).setRepetition_type(FieldRepetitionType.OPTIONAL);
        return isNumber
                ? field.setType(Type.DOUBLE)
                : field.setType(Type.BYTE_ARRAY)
                        .setConverted_type(ConvertedType.UTF8)
                        .setLogicalType(LogicalType.STRING(new StringType()));
    }

    private void writeGroup() throws IOException {
        List<ColumnChunk> chunks = new ArrayList<>();
        long bytes = 0;
        for (int i = 0; i < buffers.size(); i++) {
            ColumnMetaData chunk = writePage(headings.get(i), buffers.get(i).takePage());
            chunks.add(new ColumnChunk(0).setMeta_data(chunk));
            bytes += chunk.getTotal_uncompressed_size();
        }
        groups.add(new RowGroup(chunks, bytes, held));
        held = 0;
    }

    private ColumnMetaData writePage(String heading, byte[] page) throws IOException {
        byte[] packed = Compression.snappy(page);
        var checksum = new CRC32();
        checksum.update(packed);
        long start = out.getCount();
        Util.writePageHeader(
                new PageHeader(PageType.DATA_PAGE, page.length, packed.length)
                        .setCrc((int) checksum.getValue())
                        .setData_page_header(new DataPageHeader(held, Encoding.PLAIN, Encoding.RLE, Encoding.RLE)),
                out);
        long header = out.getCount() - start;
        out.write(packed);
        return new ColumnMetaData()
                .setEncodings(List.of(Encoding.PLAIN, Encoding.RLE))
                .setPath_in_schema(List.of(heading))
                .setCodec(CompressionCodec.SNAPPY)
                .setNum_values(held)
                .setTotal_uncompressed_size(header + page.length)
                .setTotal_compressed_size(header + packed.length)
                .setData_page_offset(start);
    }
}
