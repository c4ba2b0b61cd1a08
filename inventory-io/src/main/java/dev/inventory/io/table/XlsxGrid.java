package dev.inventory.io.table;

import com.google.common.base.Suppliers;
import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Streams;
import com.google.common.io.ByteStreams;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.UnusableException;
import dev.inventory.io.file.Failures;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** A sheet of an {@code .xlsx} workbook, streamed. A formula gives the value that was saved with it. */
record XlsxGrid(
        InputFile file, int index, String title, boolean hidden, boolean awaitsCalculation, AtomicLong hiddenRows)
        implements Sheet {
    /** How a workbook writes a character that XML cannot hold, or an underscore that would look like such an escape. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private static final Pattern RECALCULATE = Pattern.compile("fullCalcOnLoad=\"(1|true)\"");

    private static final DiagnosticType ZIP_ARCHIVE = DiagnosticType.error(
            "unknown-format",
            "{place} is a zip archive but not an .xlsx workbook.",
            "Unpack it, or save it as .xlsx or CSV.");

    static List<Sheet> sheets(InputFile file) {
        return Sheet.reading(file, () -> {
            checkUnpackedSize(file);
            boolean awaitsCalculation = awaitsCalculation(file);
            try (ReadableWorkbook workbook = open(file)) {
                return workbook.getSheets()
                        .<Sheet>map(sheet -> new XlsxGrid(
                                file,
                                sheet.getIndex(),
                                sheet.getName(),
                                sheet.getVisibility() != SheetVisibility.VISIBLE,
                                awaitsCalculation,
                                new AtomicLong()))
                        .toList();
            }
        });
    }

    @Override
    public Stream<Row> rows() {
        ReadableWorkbook workbook = Sheet.reading(file, () -> open(file));
        var numbers = new SheetNumbers(workbook.isDate1904());
        var row = new Row.Builder(place());
        Supplier<Boolean> uncalculated =
                Suppliers.memoize(() -> awaitsCalculation && Sheet.reading(file, this::everyFormulaIsZero));
        var rows = new AbstractIterator<Row>() {
            private @Nullable Iterator<org.dhatim.fastexcel.reader.Row> source;
            private long hiddenSoFar;

            @Override
            protected @Nullable Row computeNext() {
                return Sheet.reading(file, this::read).orElseGet(this::endOfData);
            }

            private Optional<Row> read() throws IOException {
                if (source == null) {
                    source = workbook.getSheet(index).orElseThrow().openStream().iterator();
                }
                if (!source.hasNext()) {
                    hiddenRows.set(hiddenSoFar);
                    return Optional.empty();
                }
                var cells = source.next();
                row.begin(cells.getRowNum());
                hiddenSoFar += cells.isHidden() && cells.getPhysicalCellCount() > 0 ? 1 : 0;
                cells.stream().filter(Objects::nonNull).forEach(cell -> add(cell, row, numbers, uncalculated));
                return Optional.of(row.build(0));
            }
        };
        return Streams.stream(rows).onClose(() -> close(workbook));
    }

    private static void add(Cell cell, Row.Builder row, SheetNumbers numbers, Supplier<Boolean> uncalculated) {
        int column = cell.getColumnIndex();
        Object value = isZeroFormula(cell) && uncalculated.get() ? null : cell.getValue();
        if (value instanceof BigDecimal number) {
            numbers.add(
                    row,
                    column,
                    number.doubleValue(),
                    Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                    cell.getDataFormatString());
        } else if (value != null) {
            row.add(column, unescaped(value.toString()), false);
        } else if (cell.getFormula() != null && cell.getType() != CellType.ERROR) {
            // No value was saved. It must not pass for a blank, which is zero.
            row.add(column, "=" + cell.getFormula(), false);
        } else if (cell.getType() == CellType.ERROR) {
            row.add(column, Objects.requireNonNullElse(cell.getRawValue(), "#ERROR!"), false);
        }
    }

    @Override
    public List<Diagnostic> findings() {
        return Sheet.hiddenRows(place(), hiddenRows.get());
    }

    private static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }

    /** A program that writes formulas without calculating them saves each as zero, and asks to have them calculated. */
    private static boolean awaitsCalculation(InputFile file) throws IOException {
        try (var zip = new ZipFile(file.path().toFile())) {
            ZipEntry entry = zip.getEntry("xl/workbook.xml");
            return entry != null
                    && RECALCULATE
                            .matcher(new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8))
                            .find();
        }
    }

    private boolean everyFormulaIsZero() throws IOException {
        try (ReadableWorkbook workbook = open(file);
                var rows = workbook.getSheet(index).orElseThrow().openStream()) {
            return rows.allMatch(row -> row.stream()
                    .allMatch(cell -> cell == null
                            || cell.getFormula() == null
                            || cell.getValue() == null
                            || isZeroFormula(cell)));
        }
    }

    private static boolean isZeroFormula(Cell cell) {
        return cell.getFormula() != null && cell.getValue() instanceof BigDecimal number && number.signum() == 0;
    }

    private static ReadableWorkbook open(InputFile file) throws IOException {
        // The styles part is optional, but the library fails if it is asked for formats and finds none.
        boolean styled;
        try (var zip = new ZipFile(file.path().toFile())) {
            styled = zip.stream().anyMatch(entry -> entry.getName().matches("(?i).*styles[^/]*\\.xml"));
        }
        return new ReadableWorkbook(file.path().toFile(), new ReadingOptions(styled, true));
    }

    private void close(ReadableWorkbook workbook) {
        try {
            workbook.close();
        } catch (IOException failure) {
            throw Failures.of("read", file.name(), failure);
        }
    }

    private static void checkUnpackedSize(InputFile file) throws IOException {
        try (var zip = new ZipFile(file.path().toFile())) {
            if (zip.stream().noneMatch(entry -> entry.getName().matches("(?i).*workbook[^/]*\\.xml"))) {
                throw new UnusableException(ZIP_ARCHIVE.at(file.place()));
            }
            long total = 0;
            for (ZipEntry entry : Collections.list(zip.entries())) {
                boolean held = entry.getName().matches("(?i).*(sharedStrings|styles|workbook)[^/]*");
                long room =
                        Math.min(held ? Limits.XLSX_HELD_BYTES : Long.MAX_VALUE, Limits.XLSX_UNPACKED_BYTES - total);
                if (entry.getSize() > room) {
                    String limit = Limits.megabytes(Limits.XLSX_UNPACKED_BYTES) + ", or "
                            + Limits.megabytes(Limits.XLSX_HELD_BYTES) + " of text or styles";
                    throw Limits.unpackedTooLarge(file.place(), limit, "Save the sheet as CSV.");
                }
                checkStatedSize(zip, entry);
                total += entry.getSize();
            }
        }
    }

    private static void checkStatedSize(ZipFile zip, ZipEntry entry) throws IOException {
        try (InputStream content = zip.getInputStream(entry)) {
            if (ByteStreams.exhaust(ByteStreams.limit(content, entry.getSize() + 1)) != entry.getSize()) {
                throw new IOException("the unpacked size of " + entry.getName() + " is not what the archive states");
            }
        }
    }
}
