package dev.inventory.io.table;

import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.diagnostic.Place;
import dev.inventory.io.Setting;
import dev.inventory.io.SqlQuery;
import dev.inventory.io.UnusableException;
import dev.inventory.io.database.Databases;
import dev.inventory.io.file.Failures;
import dev.inventory.io.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Opens files as tables. What a file is comes from its content, not its name. */
public final class TableReader {
    private static final DiagnosticType ANNOTATION_ROWS = DiagnosticType.note(
            "annotation-rows", "{place}: lines {lines}, under the header, are read as units and remarks.", "");

    private static final DiagnosticType EMPTY_FILE =
            DiagnosticType.error("empty-file", "{place} is empty.", "Give a header and rows.");
    private static final DiagnosticType NO_ROWS =
            DiagnosticType.error("no-rows", "{place} has no rows under its header.", "");
    private static final DiagnosticType HEADER_BELOW_TOP =
            DiagnosticType.note("header-below-top", "{place} is the header; what is above it is left out.", "");
    private static final DiagnosticType NO_SHEETS =
            DiagnosticType.error("no-sheets", "{place} is text and has no sheets.", "Leave out {setting:setting}.");
    private static final DiagnosticType SEVERAL_SHEETS_NO_SETTING = DiagnosticType.error(
            "several-sheets",
            "{place} has more than one sheet that could be meant: {sheets:quoted}.",
            "Save one as a file of its own.");
    private static final DiagnosticType SEVERAL_SHEETS = DiagnosticType.error(
            "several-sheets",
            "{place} has more than one sheet that could be meant: {sheets:quoted}.",
            "Name one with {setting:setting}.");

    private static final int FIRST_ROWS = 60;

    private final List<GridReader> readers;
    private final InputStream standardInput;
    private final List<ClassLoader> drivers;

    /** The first reader that knows a file's signature reads it. A file that none knows is delimited text, which has none. */
    public TableReader(Collection<? extends GridReader> readers, InputStream standardInput) {
        this(readers, standardInput, List.of());
    }

    /** Also takes the class loaders that have more JDBC drivers. */
    public TableReader(Collection<? extends GridReader> readers, InputStream standardInput, List<ClassLoader> drivers) {
        this.drivers = List.copyOf(drivers);
        this.readers = List.copyOf(readers);
        this.standardInput = standardInput;
    }

    /** Finds the table and reads its header, or throws {@link UnusableException}. */
    public Table open(TableRequest request, TableOptions options, ReadingLog log) {
        Optional<Grid> notAFile = queryOrFolder(request.file(), options);
        if (notAFile.isPresent()) {
            return new Search(request, notAFile.get().place(), options, log).tableAmong(List.of(notAFile.get()));
        }
        InputFile file = inputFile(request.file());
        try {
            return new Search(request, file.place(), options, log).tableAmong(grids(file, options, log));
        } catch (IOException failure) {
            throw Failures.of("read", file.place(), failure);
        }
    }

    /** Writes a query's result, or a folder of Parquet files, as one Parquet file. Returns false for any other source. */
    public boolean copyIfNotAFile(Path source, TableOptions options, OutputStream out) throws IOException {
        Optional<Grid> grid = queryOrFolder(source, options);
        if (grid.isPresent()) {
            GridCopy.write(grid.get(), options.decimal() == NumberStyle.COMMA, out);
        }
        return grid.isPresent();
    }

    private Optional<Grid> queryOrFolder(Path source, TableOptions options) {
        SqlQuery query = options.queries().get(source.toString());
        if (query == null) {
            return Files.isDirectory(source) && readers.contains(StandardReader.PARQUET)
                    ? ParquetGrid.ofFolder(source)
                    : Optional.empty();
        }
        try {
            return Optional.of(QueryGrid.of(source.toString(), query, new Databases(drivers, System.getenv())));
        } catch (IOException failure) {
            throw Failures.of("write", "a temporary copy of the " + source, failure);
        }
    }

    private InputFile inputFile(Path path) {
        try {
            return InputFile.of(path, standardInput);
        } catch (IOException failure) {
            throw Failures.of("read", path, failure);
        }
    }

    private List<? extends Grid> grids(InputFile file, TableOptions options, ReadingLog log) throws IOException {
        String signature = file.signature();
        for (GridReader reader : readers) {
            if (reader.reads(signature)) {
                return reader.read(file);
            }
        }
        return List.of(new TextGrid(file, Encodings.ofTable(file, options.encoding(), log)));
    }

    private record Search(TableRequest request, Place file, TableOptions options, ReadingLog log) {
        Table tableAmong(List<? extends Grid> grids) {
            Table table = among(grids).orElseThrow(() -> new UnusableException(EMPTY_FILE.at(file)));
            if (table.sample().isEmpty()) {
                throw new UnusableException(NO_ROWS.at(table.place()));
            } else if (table.headerLine() > 1) {
                log.add(HEADER_BELOW_TOP.at(table.place(table.headerLine())));
            }
            return table;
        }

        private Optional<Table> among(List<? extends Grid> grids) {
            String named = request.sheet();
            if (named != null) {
                return tableOf(sheetNamed(named, grids));
            }
            List<Table> filled = grids.stream()
                    .filter(grid -> !grid.hidden())
                    .flatMap(grid -> tableOf(grid).stream())
                    .filter(table -> grids.size() == 1 || !table.sample().isEmpty())
                    .toList();
            List<Table> fitting =
                    filled.size() > 1 ? filled.stream().filter(request.fits()).toList() : filled;
            List<Table> candidates = fitting.isEmpty() ? filled : fitting;
            if (candidates.size() > 1) {
                throw several(candidates.stream()
                        .flatMap(table -> table.place().sheet().stream())
                        .toList());
            }
            return candidates.stream().findFirst();
        }

        private Grid sheetNamed(String name, List<? extends Grid> grids) {
            Setting setting = Objects.requireNonNull(request.sheetSetting());
            List<String> titles = grids.stream()
                    .flatMap(grid -> grid.place().sheet().stream())
                    .toList();
            if (titles.isEmpty()) {
                throw new UnusableException(NO_SHEETS.at(file, setting.key()));
            }
            return grids.stream()
                    .filter(grid -> grid.place().sheet().orElseThrow().strip().equalsIgnoreCase(name.strip()))
                    .findFirst()
                    .orElseThrow(() ->
                            new UnusableException(Text.unknown(setting.place(), name, "a sheet of " + file, titles)));
        }

        private UnusableException several(List<String> titles) {
            Setting setting = request.sheetSetting();
            return new UnusableException(
                    setting == null
                            ? SEVERAL_SHEETS_NO_SETTING.at(file, titles)
                            : SEVERAL_SHEETS.at(file, titles, setting.key()));
        }

        private Optional<Table> tableOf(Grid grid) {
            Integer line = request.headerLine();
            List<Row> first;
            try (Stream<Row> rows = grid.rows()) {
                first = rows.filter(row -> !row.isBlankFrom(0) && (line == null || row.line() >= line))
                        .limit(FIRST_ROWS)
                        .toList();
            }
            if (first.isEmpty()) {
                return Optional.empty();
            } else if (grid instanceof TypedGrid && line == null) {
                Row names = first.get(0);
                return Optional.of(new Table(grid, new HeaderRows(names.cells(), names, names), first, options, log));
            }
            var finder = new HeaderFinder(first, request.isKnown());
            HeaderRows plain = (line == null ? finder.find() : finder.at(0)).rows();
            // Rows of sales may look like years over numbers, so a stack counts only if it is where the header is.
            HeaderRows stacked = StackedHeader.find(first, request.isKnown())
                    .filter(stack -> stack.first().line() <= plain.last().line()
                            || plain.headings().stream().noneMatch(request.isKnown()))
                    .orElse(plain);
            HeaderRows header = AnnotationRows.under(stacked, first, request.isKnown());
            if (!header.annotations().isEmpty()) {
                log.add(ANNOTATION_ROWS.at(
                        grid.place(),
                        header.annotations().stream().map(Row::line).toList()));
            }
            return Optional.of(new Table(grid, header, first, options, log));
        }
    }
}
