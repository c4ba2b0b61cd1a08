package dev.inventory.io.output;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The formats that are built in. Text is UTF-8. */
public enum StandardFormat implements TableFormat {
    CSV,
    TSV,
    JSON_LINES,
    XLSX,
    PARQUET;

    @Override
    public List<String> extensions() {
        return switch (this) {
            case CSV -> List.of(".csv");
            case TSV -> List.of(".tsv", ".tab");
            case JSON_LINES -> List.of(".jsonl", ".ndjson");
            case XLSX -> List.of(".xlsx");
            case PARQUET -> List.of(".parquet");
        };
    }

    @Override
    public TableWriter open(OutputStream out, List<String> header) throws IOException {
        return switch (this) {
            case CSV -> new DelimitedWriter(text(out), ',', header);
            case TSV -> new DelimitedWriter(text(out), '\t', header);
            case JSON_LINES -> JsonLinesWriter.open(text(out), header);
            case XLSX -> WorkbookWriter.open(out, header);
            case PARQUET -> ParquetWriter.open(out, header);
        };
    }

    private static Writer text(OutputStream out) {
        return new OutputStreamWriter(out, StandardCharsets.UTF_8);
    }
}
