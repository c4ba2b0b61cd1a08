package dev.inventory.io.output;

import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.UnusableException;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** A table in a sheet, with typed cells and columns as wide as its first rows need. Rows are flushed as they come. */
final class SheetWriter {

    private static final DiagnosticType TOO_MANY_ROWS =
            DiagnosticType.error("too-many-rows", "A sheet holds at most {limit:#row}.", "Write .csv or .jsonl.");

    private static final Pattern LIKE_AN_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");
    private static final int MOST_ROWS = 1_048_576;
    private static final int LONGEST_TEXT = 32_767;
    private static final int ROWS_PER_FLUSH = 1000;
    private static final int NARROWEST_COLUMN = 10;
    private static final int WIDEST_COLUMN = 60;

    /** The room that a filter's button takes, in characters. */
    private static final int BUTTON = 3;

    private final Worksheet sheet;
    private final List<CellFormat> formats;
    private final int[] widths;
    private final int top;
    private int rows;
    private boolean sized;

    /** Writes the header in a row, counted from zero. Columns beyond the formats are shown as they are. */
    SheetWriter(Worksheet sheet, int top, List<String> header, List<CellFormat> formats) {
        this.sheet = sheet;
        this.top = top;
        this.formats = formats;
        widths = header.stream().mapToInt(heading -> heading.length() + BUTTON).toArray();
        rows = top + 1;
        sheet.freezePane(0, rows);
        for (int column = 0; column < widths.length; column++) {
            text(sheet, top, column, header.get(column));
            sheet.style(top, column)
                    .bold()
                    .fillColor("E8ECEF")
                    .format("@" + CellFormat.MARGIN)
                    .horizontalAlignment(format(column) == CellFormat.TEXT ? "left" : "right")
                    .set();
        }
    }

    /** Writes text that stays text, whatever it looks like. */
    static void text(Worksheet sheet, int row, int column, String text) {
        // Text that looks like an escape has its underscore escaped.
        String escaped = LIKE_AN_ESCAPE.matcher(text).replaceAll("_x005F_");
        sheet.inlineString(row, column, escaped.substring(0, Math.min(LONGEST_TEXT, escaped.length())));
    }

    /** Adds a row, and returns its place. */
    int row(List<? extends @Nullable Object> cells) throws IOException {
        if (rows == MOST_ROWS) {
            throw new UnusableException(TOO_MANY_ROWS.of(MOST_ROWS));
        } else if (rows % ROWS_PER_FLUSH == 0) {
            size();
            sheet.flush();
        }
        for (int column = 0; column < cells.size(); column++) {
            Object cell = cells.get(column);
            if (cell != null && !Cells.isEmpty(cell)) {
                widths[column] = Math.max(widths[column], write(column, cell) + 2);
            }
        }
        return rows++;
    }

    /** Adds a row of totals. */
    void boldRow(List<? extends @Nullable Object> cells) throws IOException {
        int row = row(cells);
        for (int column = 0; column < cells.size(); column++) {
            String code =
                    cells.get(column) instanceof Number number ? format(column).code(number.doubleValue()) : "General";
            sheet.style(row, column)
                    .bold()
                    .format(code)
                    .borderStyle(BorderSide.TOP, BorderStyle.THIN)
                    .set();
        }
    }

    /** Ends the sheet, with or without filters on its header. */
    void finish(boolean filters) throws IOException {
        size();
        if (filters) {
            sheet.setAutoFilter(top, 0, rows - 1, widths.length - 1);
        }
        sheet.finish();
    }

    /** Returns about how many characters the cell shows. */
    private int write(int column, Object cell) {
        if (cell instanceof Number number) {
            sheet.value(rows, column, new BigDecimal(Cells.digits(number)));
            if (format(column) != CellFormat.TEXT) {
                sheet.style(rows, column)
                        .format(format(column).code(number.doubleValue()))
                        .set();
            }
            return Long.toString(number.longValue()).length() * 4 / 3 + 4;
        } else if (cell instanceof LocalDate date) {
            sheet.value(rows, column, date);
            sheet.style(rows, column)
                    .format("yyyy-mm-dd")
                    .horizontalAlignment("left")
                    .set();
        } else if (cell instanceof Boolean truth) {
            sheet.value(rows, column, truth);
        } else if (!cell.toString().isEmpty()) {
            text(sheet, rows, column, cell.toString());
        }
        return cell.toString().length();
    }

    /** A sheet's widths come before its rows, so they are settled at the first flush. */
    private void size() {
        for (int column = 0; column < widths.length && !sized; column++) {
            sheet.width(column, Math.min(WIDEST_COLUMN, Math.max(NARROWEST_COLUMN, widths[column])));
        }
        sized = true;
    }

    private CellFormat format(int column) {
        return column < formats.size() ? formats.get(column) : CellFormat.TEXT;
    }
}
