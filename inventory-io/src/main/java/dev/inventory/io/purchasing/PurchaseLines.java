package dev.inventory.io.purchasing;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.history.KeyColumns;
import dev.inventory.io.table.CellText;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what is still to come of each row of a file of open orders, and when. */
final class PurchaseLines {

    private static final DiagnosticType OPEN_ORDERS_READ = DiagnosticType.note(
            "open-orders-read",
            "From {place}: quantities from {quantities:quoted}, and due dates from {dates:quoted}.",
            "");
    private static final DiagnosticType COLUMNS_NOT_USED =
            DiagnosticType.note("columns-not-used", "Not used from {place}: {headings:quoted}.", "");
    private static final DiagnosticType NO_DUE_DATES = DiagnosticType.warning(
            "no-due-dates",
            "{place} has no column of due dates, so its orders are taken to come within their lead times.",
            "Head one \"Due date\".");
    private static final DiagnosticType DATES_NOT_USED = DiagnosticType.warning(
            "dates-not-used",
            "{place}: the order is taken to come within its lead time, as {value:quoted} is not known to be a due date.",
            "If it is, head it \"Due date\".");
    private static final DiagnosticType NO_QUANTITY = DiagnosticType.error(
            "no-quantity", "{place} is blank.", "Give the units that were ordered, or delete the line.");
    private static final DiagnosticType NEGATIVE_ORDER = DiagnosticType.error(
            "negative-order",
            "{place}: {value:quoted} is below zero.",
            "Give the units that were ordered or received.");
    private static final DiagnosticType DRAFT_ORDER = DiagnosticType.warning(
            "draft-order",
            "{place}: the order is {value:quoted}, so it does not count as coming.",
            "Confirm or delete it before ordering again.");
    private static final DiagnosticType UNSURE_ORDER = DiagnosticType.warning(
            "unsure-order",
            "{place}: the order is {value:quoted}, and counts as coming.",
            "If it will not come, take it out of the file.");
    private static final DiagnosticType STATUS_FROM_ABOVE = DiagnosticType.warning(
            "status-from-above",
            "{place}: the line has no order of its own, so it is {value:quoted} like the one above and does not count.",
            "Fill in its order and status.");

    static final String QUANTITY = "(order(ed)?|po|product)?(quantity|qty|units)(ordered)?|menge";
    static final String LEFT =
            "(qty|quantity)?(pending|outstanding|remaining|open|toreceive|stilltobedelivered)(qty|quantity)?|(qty|quantity)(due|left)|balance(qty|quantity)";
    static final String EXPECTED =
            "(date)?(expected|confirmed)(arrival|delivery|receipt)?(date|dt|on)?|eta|arrival(date)?|arrives";
    static final String DUE =
            "due(date|dt|on)?|datedue|(promised?|delivery|deliv|scheduled?|planned|required)(delivery)?(date|dt|by|on)?|dateplanned|reqdbydate|liefertermin";

    private static final Pattern ENDED =
            Pattern.compile("(?i)(cancel|closed|void|rejected|deleted).*|completed?|(fully )?(received|delivered)");
    private static final Pattern DRAFT = Pattern.compile("(?i)(draft|rfq|request for quotation|quotation).*");
    private static final Pattern OPEN = Pattern.compile(
            "(?i)|(open|part|to receive|to bill|purchase|confirmed|approved|ordered|on order|placed|released|sent|submitted|issued|acknowledged|pending receipt|pending bill|awaiting|in transit|shipped|back.?order|overdue|late|active|locked|done).*");

    /** What is to come of a row. The units are packs if {@link #inPacks}. */
    record Line(
            Row row,
            String reference,
            double units,
            @Nullable LocalDate due,
            @Nullable LocalDate ordered) {}

    final LineColumns columns;
    final int quantity;
    final boolean inPacks;

    /** The column of a unit that cannot be converted, or -1. */
    final int unit;

    private final Table table;
    private final boolean isLeft;
    private final int received;
    private final int reference;
    private final int ordered;
    private final List<Integer> due;
    private final List<Integer> statuses;
    private final Set<Long> inherited;
    private final Optional<Diagnostic> otherDates;
    private final ToDoubleFunction<Row> asked;
    private final ToDoubleFunction<Row> come;
    private final ToDoubleFunction<Row> factor;
    private final BiFunction<Row, Integer, Optional<LocalDate>> dates;

    /** Finds the columns, or throws {@link UnusableException}. */
    PurchaseLines(Table table, List<Integer> key) {
        this.table = table;
        columns = new LineColumns(table, key);
        due = LineColumns.all(() -> columns.findDates(EXPECTED, DUE));
        ordered = columns.findDates(LineColumns.ORDERED, "date");
        int left = columns.find(LEFT);
        int whole = columns.find(QUANTITY, "ordered|onorder|incoming");
        isLeft = left >= 0;
        quantity = columns.require("the quantity", "Quantity", isLeft ? left : whole);
        received = isLeft
                ? -1
                : columns.find("(?!.*(value|amount|percent|by$)).*(received|delivered|fulfilled|recd|rcvd).*");
        reference = columns.find(LineColumns.REFERENCE);
        statuses = LineColumns.all(() -> columns.find("(line|item|order|po)?(status|state)"));
        int conversion = columns.find("(uom)?conversion(factor)?");
        int inStockUnits =
                whole < 0 ? -1 : columns.find("stock(qty|quantity)|(qty|quantity)(as)?(in|per)stock(uom|units?)");
        int stated = columns.find("uom|um|unit|unitofmeasure|orderunit");
        unit = conversion < 0 && inStockUnits < 0 ? stated : -1;
        inPacks = table.meaning(quantity).unit().matches("(in )?(cases|packs|boxes|cartons)");
        Set<Long> filled = columns.fillDown(
                reference,
                Stream.concat(statuses.stream(), Stream.of(ordered, columns.find("supplier|vendor")))
                        .toList(),
                due);
        // Odoo leaves an order's fields blank on its further lines by design.
        inherited = table.columns()
                        .anyMatch(column ->
                                !KeyColumns.ofLine(table.meaning(column)).equals(table.meaning(column)))
                ? Set.of()
                : filled;
        asked = columns.numbers(quantity);
        come = columns.numbers(received);
        factor = factor(
                columns.numbers(conversion),
                columns.numbers(inStockUnits),
                columns.numbers(inStockUnits < 0 ? -1 : whole));
        dates = columns.dates(Stream.concat(due.stream(), Stream.of(ordered)).toList());
        otherDates = columns.unused().stream()
                .filter(column -> LineColumns.holdsDates(table, column))
                .findFirst()
                .map(column -> table.heading(column).diagnose(DATES_NOT_USED));
        log();
    }

    /** Returns what is to come of a row, if anything, or throws an {@link InvalidInputException}. */
    Optional<Line> read(Row row, Consumer<Diagnostic> doubts) {
        table.checkWidth(row);
        Optional<CellText> ended = status(row, ENDED.asMatchPredicate());
        if (ended.isPresent()) {
            ended.filter(status -> inherited.contains(row.line()))
                    .ifPresent(status -> doubts.accept(status.diagnose(STATUS_FROM_ABOVE)));
            return Optional.empty();
        }
        double units = stillToCome(row) * factor.applyAsDouble(row);
        Optional<CellText> draft = status(row, DRAFT.asMatchPredicate());
        if (units == 0 || draft.isPresent()) {
            draft.filter(status -> units > 0).ifPresent(status -> doubts.accept(status.diagnose(DRAFT_ORDER)));
            return Optional.empty();
        }
        status(row, OPEN.asMatchPredicate().negate()).ifPresent(status -> doubts.accept(status.diagnose(UNSURE_ORDER)));
        LocalDate day = due.stream()
                .flatMap(column -> dates.apply(row, column).stream())
                .findFirst()
                .orElse(null);
        if (day == null) {
            otherDates.ifPresent(doubts);
        }
        return Optional.of(new Line(
                row,
                LineColumns.cell(row, reference),
                units,
                day,
                day == null ? dates.apply(row, ordered).orElse(null) : null));
    }

    private Optional<CellText> status(Row row, Predicate<String> test) {
        return statuses.stream()
                .filter(column -> test.test(row.cell(column)))
                .findFirst()
                .map(column -> table.cell(row, column));
    }

    /** A line that came with more than was ordered has nothing to come. */
    private double stillToCome(Row row) {
        double units = asked.applyAsDouble(row);
        double arrived = come.applyAsDouble(row);
        if (row.isBlank(quantity) && !isLeft) {
            throw new InvalidInputException(
                    NO_QUANTITY.at(table.cell(row, quantity).place()));
        } else if ((units < 0 && !isLeft) || arrived < 0) {
            throw table.cell(row, units < 0 ? quantity : received).refusal(NEGATIVE_ORDER);
        }
        return units > 0 && units - arrived > 1e-9 * units
                ? BigDecimal.valueOf(units)
                        .subtract(BigDecimal.valueOf(arrived))
                        .doubleValue()
                : 0;
    }

    /** Returns the units of stock in one that is bought: as it is stated, or as the two quantities show. */
    private static ToDoubleFunction<Row> factor(
            ToDoubleFunction<Row> stated, ToDoubleFunction<Row> inStockUnits, ToDoubleFunction<Row> bought) {
        return row -> {
            double shown =
                    bought.applyAsDouble(row) > 0 ? inStockUnits.applyAsDouble(row) / bought.applyAsDouble(row) : 0;
            return stated.applyAsDouble(row) > 0 ? stated.applyAsDouble(row) : shown > 0 ? shown : 1;
        };
    }

    private void log() {
        Function<List<Integer>, List<String>> headings = found -> found.stream()
                .filter(column -> column >= 0)
                .map(table.header()::get)
                .toList();
        table.log()
                .add(
                        due.isEmpty()
                                ? NO_DUE_DATES.at(table.place())
                                : OPEN_ORDERS_READ.at(
                                        table.place(),
                                        headings.apply(List.of(quantity, received)),
                                        headings.apply(due)));
        if (!columns.unused().isEmpty()) {
            table.log().add(COLUMNS_NOT_USED.at(table.place(), headings.apply(columns.unused())));
        }
    }
}
