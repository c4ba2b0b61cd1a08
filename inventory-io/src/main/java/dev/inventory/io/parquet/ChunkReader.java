package dev.inventory.io.parquet;

import com.google.common.io.CountingInputStream;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;

/** Reads one column of one row group, holding a page at a time. */
final class ChunkReader {
    private static final int MOST_PAGE_MEGABYTES = 256;
    private static final int HEADER_BUFFER = 512;

    private final FileChannel file;
    private final ParquetColumn column;
    private final CompressionCodec codec;
    private final Compression compression;
    private final List<String> dictionary = new ArrayList<>();
    private long position;
    private int leftInPage;
    private @Nullable RunLengthDecoder levels;
    private PageValues values = () -> "";

    ChunkReader(FileChannel file, ParquetColumn column, ColumnMetaData chunk, Compression compression) {
        this.file = file;
        this.column = column;
        this.compression = compression;
        codec = chunk.getCodec();
        long ofDictionary = chunk.getDictionary_page_offset();
        position = ofDictionary > 0 ? Math.min(ofDictionary, chunk.getData_page_offset()) : chunk.getData_page_offset();
    }

    /** Returns the next row's cell, which is empty for a null. */
    String next() throws IOException {
        while (leftInPage <= 0) {
            readPage();
        }
        leftInPage--;
        return levels == null || levels.next() == column.depth() ? values.next() : "";
    }

    private void readPage() throws IOException {
        // Closing the stream would close the file, which the other columns share.
        var in = new CountingInputStream(
                new BufferedInputStream(Channels.newInputStream(file.position(position)), HEADER_BUFFER));
        PageHeader header = Util.readPageHeader(in);
        int size = header.getUncompressed_page_size();
        if (Math.max(size, header.getCompressed_page_size()) > MOST_PAGE_MEGABYTES << 20) {
            throw new UnsupportedOperationException("a page of more than " + MOST_PAGE_MEGABYTES + " MB");
        }
        ByteBuffer page = checked(header, in.readNBytes(header.getCompressed_page_size()));
        position += in.getCount();
        switch (header.getType()) {
            case DICTIONARY_PAGE ->
                readDictionary(
                        header.getDictionary_page_header().getNum_values(), compression.unpack(codec, page, size));
            case DATA_PAGE -> start(header.getData_page_header(), compression.unpack(codec, page, size));
            case DATA_PAGE_V2 -> start(header.getData_page_header_v2(), page, size);
            case INDEX_PAGE -> {}
        }
    }

    private static ByteBuffer checked(PageHeader header, byte[] page) throws IOException {
        var checksum = new CRC32();
        checksum.update(page);
        if (header.isSetCrc() && header.getCrc() != (int) checksum.getValue()) {
            throw new IOException("a page does not match its checksum");
        }
        return Bits.wrap(page);
    }

    private void readDictionary(int count, ByteBuffer page) {
        for (int i = 0; i < count && page.hasRemaining(); i++) {
            dictionary.add(column.type().plain(page));
        }
    }

    private void start(DataPageHeader header, ByteBuffer page) {
        if (column.depth() > 0) {
            if (header.getDefinition_level_encoding() != Encoding.RLE) {
                throw new UnsupportedOperationException("the encoding " + header.getDefinition_level_encoding());
            }
            startLevels(Bits.take(page, page.getInt()));
        }
        startValues(header.getNum_values(), header.getEncoding(), page);
    }

    /** In the second version, the levels are outside what is compressed. */
    private void start(DataPageHeaderV2 header, ByteBuffer page, int size) throws IOException {
        page.position(header.getRepetition_levels_byte_length());
        ByteBuffer ofLevels = Bits.take(page, header.getDefinition_levels_byte_length());
        if (column.depth() > 0) {
            startLevels(ofLevels);
        }
        CompressionCodec own = header.isIs_compressed() ? codec : CompressionCodec.UNCOMPRESSED;
        startValues(
                header.getNum_values(), header.getEncoding(), compression.unpack(own, page, size - page.position()));
    }

    private void startLevels(ByteBuffer data) {
        levels = new RunLengthDecoder(data, Integer.SIZE - Integer.numberOfLeadingZeros(column.depth()));
    }

    private void startValues(int count, Encoding encoding, ByteBuffer data) {
        leftInPage = count;
        // A page of nothing but nulls may lack even its encoding's header.
        values = PageValues.of(data.hasRemaining() ? encoding : Encoding.PLAIN, data, column.type(), dictionary);
    }
}
