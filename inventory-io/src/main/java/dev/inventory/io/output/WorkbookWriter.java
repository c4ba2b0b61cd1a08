package dev.inventory.io.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;

/** A workbook whose first sheet is a table. Its memory stays flat. */
final class WorkbookWriter implements TableWriter {

    private final OutputStream out;
    private final Workbook workbook;
    private final SheetWriter sheet;
    private final Extracts extracts;

    /** Writes any further sheets, once the first is finished. */
    interface Extracts {
        void addTo(Workbook workbook) throws IOException;
    }

    private WorkbookWriter(OutputStream out, List<String> header, List<CellFormat> formats, Extracts extracts) {
        this.out = out;
        this.extracts = extracts;
        workbook = new Workbook(out, "Inventory", null);
        sheet = new SheetWriter(workbook.newWorksheet("Inventory"), 0, header, formats);
    }

    /** Hides this class from its caller's bytecode, so that the spreadsheet library loads only when it is used. */
    static TableWriter open(OutputStream out, List<String> header) {
        return open(out, header, List.of(), workbook -> {});
    }

    static TableWriter open(OutputStream out, List<String> header, List<CellFormat> formats, Extracts extracts) {
        return new WorkbookWriter(out, header, formats, extracts);
    }

    @Override
    public void row(List<? extends @Nullable Object> cells) throws IOException {
        sheet.row(cells);
    }

    @Override
    public void finish() throws IOException {
        sheet.finish(true);
        extracts.addTo(workbook);
        workbook.finish();
        out.flush();
    }
}
