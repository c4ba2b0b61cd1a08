package dev.inventory.io.output;

import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.UnusableException;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** One sheet with typed cells, a frozen header and filters. Rows are flushed as they come, so memory stays flat. */
final class WorkbookWriter implements TableWriter {
    private static final DiagnosticType TOO_MANY_ROWS =
            DiagnosticType.error("too-many-rows", "A sheet holds at most {limit:#row}.", "Write .csv or .jsonl.");

    private static final Pattern LIKE_AN_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");
    private static final int MOST_ROWS = 1_048_576;
    private static final int LONGEST_TEXT = 32_767;
    private static final int ROWS_PER_FLUSH = 1000;
    private static final int NARROWEST_COLUMN = 12;
    private static final int WIDEST_COLUMN = 60;

    private final OutputStream out;
    private final Workbook workbook;
    private final Worksheet sheet;
    private final int columns;
    private int rows = 1;

    private WorkbookWriter(OutputStream out, List<String> header) {
        this.out = out;
        workbook = new Workbook(out, "Inventory", null);
        sheet = workbook.newWorksheet("Inventory");
        columns = header.size();
        sheet.freezePane(0, 1);
        for (int column = 0; column < columns; column++) {
            write(0, column, header.get(column));
            sheet.style(0, column).bold().set();
            int withFilterButton = header.get(column).length() + 4;
            sheet.width(column, Math.min(WIDEST_COLUMN, Math.max(NARROWEST_COLUMN, withFilterButton)));
        }
    }

    /** Hides this class from its caller's bytecode, so that the spreadsheet library loads only when it is used. */
    static TableWriter open(OutputStream out, List<String> header) {
        return new WorkbookWriter(out, header);
    }

    @Override
    public void row(List<? extends @Nullable Object> cells) throws IOException {
        if (rows == MOST_ROWS) {
            throw new UnusableException(TOO_MANY_ROWS.of(MOST_ROWS));
        }
        for (int column = 0; column < cells.size(); column++) {
            Object cell = cells.get(column);
            if (cell != null && !Cells.isEmpty(cell)) {
                write(rows, column, cell);
            }
        }
        if (++rows % ROWS_PER_FLUSH == 0) {
            sheet.flush();
        }
    }

    @Override
    public void finish() throws IOException {
        sheet.setAutoFilter(0, 0, rows - 1, columns - 1);
        workbook.finish();
        out.flush();
    }

    private void write(int row, int column, Object cell) {
        if (cell instanceof Number number) {
            sheet.value(row, column, new BigDecimal(Cells.digits(number)));
        } else if (cell instanceof Boolean truth) {
            sheet.value(row, column, truth);
        } else if (!cell.toString().isEmpty()) {
            // Text that looks like an escape has its underscore escaped.
            String text = LIKE_AN_ESCAPE.matcher(cell.toString()).replaceAll("_x005F_");
            sheet.inlineString(row, column, text.substring(0, Math.min(LONGEST_TEXT, text.length())));
        }
    }
}
