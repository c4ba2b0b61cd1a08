package dev.inventory.io.catalogue;

import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import dev.inventory.io.attribute.AttributeOptions;
import dev.inventory.io.driver.DemandInputs;
import dev.inventory.io.history.ColumnRole;
import dev.inventory.io.history.HistoryOptions;
import dev.inventory.io.history.InStockFlags;
import dev.inventory.io.history.KeyJoin;
import dev.inventory.io.history.LineFilter;
import dev.inventory.io.layout.KnownLayouts;
import dev.inventory.io.layout.PeriodRows;
import dev.inventory.io.layout.SalesTable;
import dev.inventory.io.location.LocationRows;
import dev.inventory.io.output.PlanSheets;
import dev.inventory.io.purchasing.OpenOrderLines;
import dev.inventory.io.purchasing.Receipts;
import dev.inventory.io.purchasing.SupplierRows;
import dev.inventory.io.table.ReadingLog;
import dev.inventory.io.table.Table;
import dev.inventory.io.table.TableOptions;
import dev.inventory.io.table.TableReader;
import dev.inventory.io.table.TableRequest;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Opens the tables that a request names, each by the headings that it is known by. */
public final class CatalogueFiles {
    private static final DiagnosticType STANDARD_INPUT_TWICE =
            DiagnosticType.error("standard-input-twice", "Only one file can be standard input.", "Name the others.");
    private static final DiagnosticType SHEET_WITHOUT_FILE = DiagnosticType.error(
            "sheet-without-file",
            "{--items-sheet} goes with {--items}.",
            "Add it, even if it names the history's workbook.");
    private static final DiagnosticType NO_HISTORY = DiagnosticType.error(
            "no-history", "There is no sales history.", "Name its file, or give it as history in a settings file.");

    private static final DiagnosticType SHEET_LEFT_OVER = DiagnosticType.error(
            "sheet-left-over",
            "{place} names {sheet:quoted}, and no workbook is left for it.",
            "Give {--items} once for each sheet.");
    private static final DiagnosticType NO_LINES = DiagnosticType.note("no-lines", "{place} has no lines.", "");

    private final PlanRequest request;
    private final TableReader reader;
    private final ReadingLog log = new ReadingLog();
    private final List<Table> opened = new ArrayList<>();
    final HistoryOptions layout;
    final AttributeOptions attributes;

    public CatalogueFiles(PlanRequest request, TableReader reader, LocalDate machineDate) {
        if (request.inputs().stream()
                        .filter(file -> file.toString().equals("-"))
                        .count()
                > 1) {
            throw new UnusableException(STANDARD_INPUT_TWICE.of());
        } else if (request.has(Setting.ITEMS_SHEET) && !request.has(Setting.ITEMS)) {
            throw new UnusableException(SHEET_WITHOUT_FILE.of());
        }
        this.request = request;
        this.reader = reader;
        layout = HistoryOptions.of(request, machineDate);
        attributes = AttributeOptions.of(request);
    }

    public Table history() {
        Path file = request.file(Setting.HISTORY)
                .orElseThrow(() -> new UnusableException(NO_HISTORY.at(Setting.HISTORY.place())));
        return open(layout.request(file, heading -> attributes.isKnown(heading) || KnownLayouts.isKnown(heading)));
    }

    SalesTable sales() {
        return SalesTable.of(history(), layout, LineFilter.of(request));
    }

    /** Opens the items files, in the order given. */
    public List<Table> items(List<String> keyNames) {
        Predicate<String> known = heading -> attributes.isKnown(heading)
                || ColumnRole.isKnown(heading)
                || KnownLayouts.isKnown(heading)
                || keyNames.contains(heading);
        Predicate<Table> fits = table -> KeyJoin.canJoin(table, keyNames)
                && table.header().stream().anyMatch(attributes::isKnown)
                && table.place().sheet().filter(PlanSheets.EXTRACTS::contains).isEmpty();
        List<String> files = request.values(Setting.ITEMS);
        Iterator<String> sheets = request.values(Setting.ITEMS_SHEET).iterator();
        List<Table> tables = new ArrayList<>();
        for (String file : files) {
            boolean takesSheet = sheets.hasNext() && (files.size() == 1 || file.matches("(?i).*\\.xls[xm]?"));
            var wanted = new TableRequest(
                    Path.of(file), takesSheet ? sheets.next() : null, Setting.ITEMS_SHEET, null, known, fits);
            (tables.isEmpty() ? Optional.of(open(wanted)) : unlessEmpty(wanted)).ifPresent(tables::add);
        }
        if (sheets.hasNext()) {
            throw new UnusableException(SHEET_LEFT_OVER.at(Setting.ITEMS_SHEET.place(), sheets.next()));
        }
        return tables;
    }

    Optional<LocationRows> locations(List<String> keyNames) {
        return request.file(Setting.LOCATIONS)
                .map(file -> open(new TableRequest(
                        file,
                        null,
                        null,
                        null,
                        heading -> LocationRows.isKnown(heading) || attributes.isKnown(heading),
                        LocationRows::fits)))
                .map(table -> new LocationRows(table, attributes, keyNames));
    }

    PurchasingTables purchasing(List<String> keyNames, Optional<LocationRows> locations) {
        Predicate<String> ofKey = heading -> ColumnRole.isKnown(heading) || keyNames.contains(heading);
        return new PurchasingTables(
                request.file(Setting.SUPPLIERS)
                        .map(file -> open(new TableRequest(
                                file,
                                null,
                                null,
                                null,
                                attributes::isKnown,
                                table -> SupplierRows.fits(table, keyNames)))),
                lines(Setting.OPEN_ORDERS, ofKey.or(OpenOrderLines::isKnown), OpenOrderLines::fits),
                lines(Setting.RECEIPTS, ofKey.or(Receipts::isKnown), Receipts::fits),
                locations);
    }

    DemandInputs.Sources demand(List<String> keyNames) {
        Predicate<String> known = heading -> DemandInputs.isKnown(heading) || keyNames.contains(heading);
        return new DemandInputs.Sources(
                request.values(Setting.DRIVERS).stream()
                        .flatMap(file ->
                                unlessEmpty(new TableRequest(Path.of(file), null, null, null, known, table -> true))
                                        .stream())
                        .toList(),
                request.value(Setting.HOLIDAYS),
                lines(Setting.ADJUSTMENTS, known, table -> true));
    }

    PlanRequest request() {
        return request;
    }

    boolean writesOrders() {
        return request.has(Setting.PURCHASE_ORDERS);
    }

    private Optional<Table> lines(Setting setting, Predicate<String> known, Predicate<Table> fits) {
        return request.file(setting)
                .flatMap(file -> unlessEmpty(new TableRequest(file, null, null, null, known, fits)));
    }

    /** In some weeks nothing is on order or discontinued, and the export is a header alone. */
    private Optional<Table> unlessEmpty(TableRequest wanted) {
        try {
            return Optional.of(open(wanted));
        } catch (UnusableException refusal) {
            if (!refusal.diagnostic().code().equals("no-rows")) {
                throw refusal;
            }
            log.add(NO_LINES.at(refusal.diagnostic().place()));
            return Optional.empty();
        }
    }

    Optional<Table> inStock(List<String> keyNames) {
        return request.file(Setting.IN_STOCK)
                .map(file -> PeriodRows.turnedIfNeeded(open(InStockFlags.request(file, keyNames)), keyNames.get(0)));
    }

    ReadingLog log() {
        return log;
    }

    /** Logs what the passes over each file showed of the file itself. */
    void logFindings() {
        opened.forEach(Table::logFindings);
    }

    private Table open(TableRequest wanted) {
        Table table = reader.open(wanted, TableOptions.of(request), log);
        opened.add(table);
        return table;
    }
}
