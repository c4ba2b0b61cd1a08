package dev.inventory.io.table;

import java.io.IOException;
import java.util.List;

/** The readers that are built in, besides that of delimited text. Each loads its library only when it is used. */
public enum StandardReader implements GridReader {
    XLSX,
    XLS,
    PARQUET;

    @Override
    public boolean reads(String signature) {
        return switch (this) {
            case XLSX -> signature.startsWith("504b0304");
            case XLS -> signature.startsWith("d0cf11e0");
            // "PAR1" and the first byte of a page or a footer.
            case PARQUET -> signature.startsWith("5041523115");
        };
    }

    @Override
    public List<? extends Grid> read(InputFile file) throws IOException {
        return switch (this) {
            case XLSX -> XlsxGrid.sheets(file);
            case XLS -> XlsReader.sheets(file);
            case PARQUET -> List.of(ParquetGrid.of(file));
        };
    }
}
