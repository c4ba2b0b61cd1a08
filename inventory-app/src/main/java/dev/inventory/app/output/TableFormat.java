package dev.inventory.app.output;

import dev.inventory.app.run.UnusableException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The forms that a table can be written in. */
public enum TableFormat {
    CSV,
    TSV,
    JSON_LINES,
    XLSX;

    /** Returns the format that a file's extension asks for. Any extension that is not another format's means CSV. */
    public static TableFormat of(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        String extension = name.contains(".") ? name.substring(name.lastIndexOf('.')) : "";
        return switch (extension) {
            case ".tsv", ".tab" -> TSV;
            case ".jsonl", ".ndjson" -> JSON_LINES;
            case ".xlsx" -> XLSX;
            case ".xls", ".xlsm", ".xlsb", ".ods", ".json", ".gz", ".zip", ".parquet", ".pdf", ".html", ".xml" ->
                throw new UnusableException(
                        "Cannot write " + file + " as " + extension + ". End its name in .csv, .tsv, .jsonl or .xlsx.");
            default -> CSV;
        };
    }

    /** Starts a table on a stream. Text is UTF-8. */
    public TableWriter open(OutputStream out, List<String> header) throws IOException {
        return switch (this) {
            case CSV -> new DelimitedWriter(text(out), ',', header);
            case TSV -> new DelimitedWriter(text(out), '\t', header);
            case JSON_LINES -> JsonLinesWriter.open(text(out), header);
            case XLSX -> WorkbookWriter.open(out, header);
        };
    }

    private static Writer text(OutputStream out) {
        return new OutputStreamWriter(out, StandardCharsets.UTF_8);
    }
}
