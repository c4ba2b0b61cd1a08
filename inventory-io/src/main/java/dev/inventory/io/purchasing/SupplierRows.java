package dev.inventory.io.purchasing;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.UnusableException;
import dev.inventory.io.attribute.Attribute;
import dev.inventory.io.attribute.AttributeColumns;
import dev.inventory.io.attribute.AttributeOptions;
import dev.inventory.io.attribute.ItemRow;
import dev.inventory.io.history.KeyJoin;
import dev.inventory.io.history.Keys;
import dev.inventory.io.table.Header;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A file with a row for each supplier, whose items inherit its attributes. Names match without case and spaces. Thread-safe. */
public final class SupplierRows {

    private static final DiagnosticType NO_SUPPLIER_COLUMN =
            DiagnosticType.error("no-supplier-column", "{place} has no column of suppliers.", "Head one \"Supplier\".");
    private static final DiagnosticType REPEATED_SUPPLIER = DiagnosticType.error(
            "repeated-supplier",
            "{place} has the supplier {name:quoted} on lines {line} and {otherLine}.",
            "Keep one.");
    private static final DiagnosticType SUPPLIER_NOT_LISTED = DiagnosticType.warning(
            "supplier-not-listed", "Its supplier {name:quoted} is not in {place}.", "Add it, or write the name alike.");
    private static final DiagnosticType NO_SUPPLIER = DiagnosticType.warning(
            "no-supplier", "It has no supplier, so nothing in {place} applies to it.", "Give it one.");
    private static final DiagnosticType MINIMUM_IN_UNITS = DiagnosticType.warning(
            "minimum-in-units",
            "{place}: {value:quoted} is read as the fewest units of each item.",
            "If it is the value of a whole order, head its column \"Min order value\", and otherwise min_order.");

    private static final String ORDER_COST =
            "(order|ordering|delivery|shipping|freight)(cost|charge|fee)(usd|eur|gbp)?|costperorder";
    private static final String MINIMUM = "min(imum)?(order)?";

    /** A supplier, under the name that its row gives it first. */
    public record Listed(String name, ItemRow row) {}

    private final AttributeColumns columns;
    private final List<Integer> names;

    /** A column that may hold the value of a whole order, and is read as each item's units. */
    private final Optional<Integer> unsureMinimum;

    private final Map<String, List<Row>> rows = new HashMap<>();

    /** Reads the whole table, or throws {@link UnusableException}. */
    public SupplierRows(Table table, AttributeOptions options) {
        names = nameColumns(table, options);
        if (names.isEmpty()) {
            throw new UnusableException(NO_SUPPLIER_COLUMN.at(table.place()));
        }
        columns = new AttributeColumns(table, options, declared(table), false);
        try (Stream<Row> all = table.rows()) {
            all.forEach(row -> {
                columns.survey(row);
                names.stream()
                        .map(column -> Keys.loose(row.cell(column)))
                        .distinct()
                        .forEach(name -> rows.computeIfAbsent(name, unused -> new ArrayList<>(1))
                                .add(row));
            });
        }
        unsureMinimum = columns.columnsOf(Attribute.MIN_ORDER::equals).stream()
                .filter(column -> table.meaning(column).name().matches(MINIMUM)
                        && table.meaning(column).unit().isEmpty()
                        && !table.header().get(column).equals(Attribute.MIN_ORDER.column()))
                .findFirst();
        columns.settle(Stream.concat(names.stream(), columns.columnsOf(Attribute::isItemsOwn).stream())
                .toList());
    }

    /** Returns whether a sheet is about suppliers, and not about items that have one. */
    public static boolean fits(Table table, List<String> keyNames) {
        return table.columns().anyMatch(column -> Attribute.SUPPLIER.rank(table.meaning(column)) >= 0)
                && !KeyJoin.canJoin(table, keyNames);
    }

    public AttributeColumns columns() {
        return columns;
    }

    /** Returns a supplier's row, or throws an {@link InvalidInputException} if it has a repeated or a broken one. */
    public Optional<Listed> find(String name, Consumer<Diagnostic> warnings) {
        Table table = columns.table();
        List<Row> found = name.isEmpty() ? List.of() : rows.getOrDefault(Keys.loose(name), List.of());
        if (found.isEmpty()) {
            warnings.accept(
                    name.isEmpty() ? NO_SUPPLIER.at(table.place()) : SUPPLIER_NOT_LISTED.at(table.place(), name));
            return Optional.empty();
        } else if (found.size() > 1) {
            throw new InvalidInputException(REPEATED_SUPPLIER.at(
                    table.place(), name, found.get(0).line(), found.get(1).line()));
        }
        Row row = found.get(0);
        table.checkWidth(row);
        unsureMinimum
                .filter(column -> !row.isBlank(column))
                .ifPresent(column -> warnings.accept(table.cell(row, column).diagnose(MINIMUM_IN_UNITS)));
        return Optional.of(new Listed(
                row.cells(names).stream()
                        .filter(own -> !own.isEmpty())
                        .findFirst()
                        .orElse(name),
                new ItemRow(columns, row)));
    }

    /** Returns what all of a supplier's names and codes have in common. */
    public String identity(String name) {
        List<Row> found = name.isEmpty() ? List.of() : rows.getOrDefault(Keys.loose(name), List.of());
        return found.isEmpty()
                ? Keys.loose(name)
                : Keys.loose(Keys.join(found.get(0).cells(names)));
    }

    /** An item may give either a supplier's name or its code. Names come first. */
    private static List<Integer> nameColumns(Table table, AttributeOptions options) {
        IntStream named = Stream.ofNullable(options.columns().get(Attribute.SUPPLIER.column()))
                .flatMapToInt(heading -> table.find(heading).stream());
        IntStream usual = Stream.of(
                        "(supplier|vendor|company|display)?name",
                        "supplier|vendor|company|lieferant|fournisseur|proveedor",
                        "(supplier|vendor)?(id|code|no|number)")
                .flatMapToInt(pattern -> table.columns()
                        .filter(column -> table.meaning(column).name().matches(pattern)));
        List<Integer> found = IntStream.concat(named, usual).distinct().boxed().toList();
        // Beside "Supplier", a bare "Name" is likelier the contact's.
        boolean plain = found.stream()
                .anyMatch(column -> table.meaning(column).name().matches("(supplier|vendor|company)(name)?"));
        return found.stream()
                .filter(column -> !plain || !table.meaning(column).name().equals("name"))
                .toList();
    }

    private static Map<Attribute, Integer> declared(Table table) {
        Map<Attribute, Integer> declared = new EnumMap<>(Attribute.class);
        table.columns()
                .filter(column -> table.meaning(column).name().matches(ORDER_COST))
                .findFirst()
                .ifPresent(column -> declared.put(Attribute.ORDER_COST, column));
        table.columns()
                .filter(column -> table.meaning(column).name().matches(MINIMUM)
                        && (table.meaning(column).isMoney()
                                || table.sample().stream()
                                        .anyMatch(row ->
                                                new Header("", row.cell(column).toLowerCase(Locale.ROOT)).isMoney())))
                .findFirst()
                .ifPresent(column -> declared.put(Attribute.MIN_ORDER_VALUE, column));
        return declared;
    }
}
