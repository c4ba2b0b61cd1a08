package dev.inventory.io.table;

import java.io.IOException;
import java.util.List;

/** The readers that are built in, besides that of delimited text. Each loads its library only when it is used. */
public enum StandardReader implements GridReader {
    XLSX,
    XLS;

    @Override
    public boolean reads(String signature) {
        return switch (this) {
            case XLSX -> signature.startsWith("504b0304");
            case XLS -> signature.startsWith("d0cf11e0");
        };
    }

    @Override
    public List<? extends Grid> read(InputFile file) throws IOException {
        return switch (this) {
            case XLSX -> XlsxGrid.sheets(file);
            case XLS -> XlsReader.sheets(file);
        };
    }
}
