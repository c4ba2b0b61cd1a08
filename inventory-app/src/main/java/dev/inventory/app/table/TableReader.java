package dev.inventory.app.table;

import dev.inventory.app.run.Console;
import dev.inventory.app.run.Text;
import dev.inventory.app.run.UnusableException;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Opens files as tables. What a file is comes from its content, not its name. */
public final class TableReader {
    private static final int FIRST_ROWS = 60;

    private final Console console;

    @Inject
    public TableReader(Console console) {
        this.console = console;
    }

    /** Finds the table and reads its header, or throws {@link UnusableException}. */
    public Table open(TableRequest request, TableOptions options, Remarks remarks) {
        try {
            InputFile file = InputFile.of(request.file(), console.in());
            var search = new Search(request, options, remarks);
            Table table = search.in(file)
                    .orElseThrow(() -> new UnusableException(file.name() + " is empty. Give a header and rows."));
            if (table.sample().isEmpty()) {
                throw new UnusableException(table.name() + " has no rows under its header.");
            } else if (table.headerLine() > 1) {
                remarks.assume(table.place(table.headerLine()) + " is the header; what is above it is left out.");
            }
            return table;
        } catch (IOException failure) {
            throw UnusableException.of("read", request.file(), failure);
        }
    }

    private record Search(TableRequest request, TableOptions options, Remarks remarks) {
        Optional<Table> in(InputFile file) throws IOException {
            String signature = file.signature();
            if (signature.startsWith("504b0304")) {
                return among(XlsxGrid.sheets(file), file);
            } else if (signature.startsWith("d0cf11e0")) {
                return among(XlsReader.sheets(file), file);
            } else if (request.sheet() != null) {
                throw new UnusableException(
                        file.name() + " is text and has no sheets. Leave out " + request.sheetFlag() + ".");
            }
            return tableOf(new TextGrid(
                    file, Encodings.of(file, options.encoding, " or name its code page with --encoding", remarks)));
        }

        private Optional<Table> among(List<Sheet> sheets, InputFile file) {
            String named = request.sheet();
            if (named != null) {
                return tableOf(sheets.stream()
                        .filter(sheet -> sheet.title().strip().equalsIgnoreCase(named.strip()))
                        .findFirst()
                        .orElseThrow(() -> new UnusableException(request.sheetFlag() + ": "
                                + Text.unknown(
                                        named,
                                        "a sheet of " + file.name(),
                                        sheets.stream().map(Sheet::title).toList()))));
            }
            Map<String, Table> filled = new LinkedHashMap<>();
            sheets.stream()
                    .filter(sheet -> !sheet.hidden())
                    .forEach(sheet -> tableOf(sheet)
                            .filter(table -> !table.sample().isEmpty())
                            .ifPresent(table -> filled.put(sheet.title(), table)));
            List<String> fitting = filled.keySet().stream()
                    .filter(title -> request.fits().test(filled.get(title)))
                    .toList();
            Collection<String> candidates = fitting.isEmpty() ? filled.keySet() : fitting;
            if (candidates.size() > 1) {
                throw new UnusableException(file.name() + " has more than one sheet that could be meant: "
                        + Remarks.some(candidates.stream().map(Remarks::quote).toList())
                        + (request.sheetFlag().isEmpty()
                                ? ". Save one as a file of its own."
                                : ". Name one with " + request.sheetFlag() + "."));
            }
            return candidates.stream().findFirst().map(filled::get);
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
            }
            var finder = new HeaderFinder(first, request.isKnown());
            return Optional.of(new Table(grid, line == null ? finder.find() : finder.at(0), first, options, remarks));
        }
    }
}
