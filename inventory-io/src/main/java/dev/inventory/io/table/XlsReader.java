package dev.inventory.io.table;

import dev.inventory.api.diagnostic.Diagnostic;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.FormulaError;

/** Reads an {@code .xls} workbook record by record, which takes a tenth of the memory of POI's object model. */
final class XlsReader {
    private record HeldSheet(InputFile file, String title, boolean hidden, List<Row> held, Set<Long> hiddenLines)
            implements Sheet {
        @Override
        public List<Diagnostic> findings() {
            return Sheet.hiddenRows(
                    place(),
                    held.stream()
                            .filter(row -> hiddenLines.contains(row.line()))
                            .count());
        }

        @Override
        public Stream<Row> rows() {
            return held.stream();
        }
    }

    private final InputFile file;
    private final Row.Builder row;
    private final List<BoundSheetRecord> titles = new ArrayList<>();
    private final List<Integer> formatOfStyle = new ArrayList<>();
    private final Map<Integer, String> formats = new HashMap<>();
    private final List<Sheet> sheets = new ArrayList<>();
    private SheetNumbers numbers = new SheetNumbers(false);
    private SSTRecord strings = new SSTRecord();
    private List<Row> rows = new ArrayList<>();
    private Set<Long> hiddenLines = new HashSet<>();
    private int formulaColumn;

    /** Above 1 inside a chart, whose cells are not the sheet's. */
    private int depth;

    private XlsReader(InputFile file) {
        this.file = file;
        row = new Row.Builder(file.place());
    }

    static List<Sheet> sheets(InputFile file) {
        return Sheet.reading(file, new XlsReader(file)::read);
    }

    private List<Sheet> read() throws IOException {
        if (Files.size(file.path()) > Limits.XLS_BYTES) {
            throw Limits.exceeded(
                    file.place(), Limits.megabytes(Limits.XLS_BYTES) + " for .xls", "Save it as .xlsx or CSV.");
        }
        try (var container = new POIFSFileSystem(file.path().toFile(), true);
                InputStream in = container.createDocumentInputStream(
                        HSSFWorkbook.getWorkbookDirEntryName(container.getRoot()))) {
            var records = new RecordFactoryInputStream(in, false);
            for (Object record = records.nextRecord(); record != null; record = records.nextRecord()) {
                accept(record);
            }
        }
        if (depth != 0 || sheets.size() < titles.size()) {
            throw new IOException("it ends in the middle of a sheet");
        }
        return sheets;
    }

    private void accept(Object record) {
        if (record instanceof BOFRecord start) {
            if (++depth == 1 && start.getType() != BOFRecord.TYPE_WORKBOOK) {
                beginSheet();
            }
        } else if (record instanceof EOFRecord) {
            endRow();
            depth--;
        } else if (depth == 1 && record instanceof CellValueRecordInterface cell) {
            add(cell);
        } else if (depth == 1 && record instanceof StringRecord formulaText) {
            row.add(formulaColumn, formulaText.getString(), false);
        } else if (depth == 1 && record instanceof RowRecord line && line.getZeroHeight()) {
            hiddenLines.add(line.getRowNumber() + 1L);
        } else if (sheets.isEmpty()) {
            acceptShared(record);
        }
    }

    private void acceptShared(Object record) {
        if (record instanceof BoundSheetRecord title) {
            titles.add(title);
        } else if (record instanceof SSTRecord table) {
            strings = table;
        } else if (record instanceof FormatRecord format) {
            formats.put(format.getIndexCode(), format.getFormatString());
        } else if (record instanceof ExtendedFormatRecord style) {
            formatOfStyle.add((int) style.getFormatIndex());
        } else if (record instanceof DateWindow1904Record window) {
            numbers = new SheetNumbers(window.getWindowing() == 1);
        }
    }

    private void beginSheet() {
        BoundSheetRecord title = BoundSheetRecord.orderByBofPosition(titles)[sheets.size()];
        rows = new ArrayList<>();
        hiddenLines = new HashSet<>();
        row.begin(0);
        sheets.add(
                new HeldSheet(file, title.getSheetname(), title.isHidden() || title.isVeryHidden(), rows, hiddenLines));
    }

    private void endRow() {
        if (row.size() > 0) {
            rows.add(row.build(0));
            row.begin(row.line());
        }
    }

    private void add(CellValueRecordInterface cell) {
        int column = cell.getColumn();
        long line = cell.getRow() + 1L;
        if (line < row.line() || (line == row.line() && column < row.size())) {
            throw new IllegalStateException("its cells are out of order");
        } else if (line > row.line()) {
            endRow();
            row.begin(line);
        }
        if (cell instanceof NumberRecord number) {
            addNumber(cell, number.getValue());
        } else if (cell instanceof LabelSSTRecord text) {
            row.add(column, strings.getString(text.getSSTIndex()).getString(), false);
        } else if (cell instanceof LabelRecord text) {
            row.add(column, text.getValue(), false);
        } else if (cell instanceof BoolErrRecord flag) {
            row.add(
                    column,
                    flag.isError() ? error(flag.getErrorValue()) : String.valueOf(flag.getBooleanValue()),
                    false);
        } else if (cell instanceof FormulaRecord formula) {
            addSavedValue(formula);
        }
    }

    private void addSavedValue(FormulaRecord formula) {
        formulaColumn = formula.getColumn();
        switch (formula.getCachedResultType()) {
            case NUMERIC -> addNumber(formula, formula.getValue());
            case BOOLEAN -> row.add(formulaColumn, String.valueOf(formula.getCachedBooleanValue()), false);
            case ERROR -> row.add(formulaColumn, error(formula.getCachedErrorValue()), false);
            default -> {} // Text follows in a record of its own.
        }
    }

    private void addNumber(CellValueRecordInterface cell, double value) {
        int format = formatOfStyle.get(cell.getXFIndex());
        numbers.add(
                row,
                cell.getColumn(),
                value,
                format,
                formats.getOrDefault(format, BuiltinFormats.getBuiltinFormat(format)));
    }

    private static String error(int code) {
        return FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "#ERROR!";
    }
}
