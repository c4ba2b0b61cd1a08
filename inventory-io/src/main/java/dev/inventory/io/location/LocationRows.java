package dev.inventory.io.location;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.UnusableException;
import dev.inventory.io.attribute.Attribute;
import dev.inventory.io.attribute.AttributeColumns;
import dev.inventory.io.attribute.AttributeOptions;
import dev.inventory.io.attribute.ItemRow;
import dev.inventory.io.history.ColumnRole;
import dev.inventory.io.history.KeyColumns;
import dev.inventory.io.history.Keys;
import dev.inventory.io.table.Header;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A file with a row for each location: its source, and the attributes that its items inherit. Thread-safe. */
public final class LocationRows {
    private static final DiagnosticType LINES_LACK_COLUMN = DiagnosticType.error(
            "lines-lack-column", "{place} has no column for {meaning}.", "Head one {heading:quoted}.");
    private static final DiagnosticType KEY_LACKS_LOCATION = DiagnosticType.error(
            "key-lacks-location",
            "{place} needs a location in the history's key, which is {headings:quoted}.",
            "Name the location's column and the product's with {--key}.");
    private static final DiagnosticType REPEATED_LOCATION = DiagnosticType.error(
            "repeated-location",
            "{place} has the location {name:quoted} on lines {line} and {otherLine}.",
            "Keep one.");
    private static final DiagnosticType UNKNOWN_SOURCE = DiagnosticType.error(
            "unknown-source",
            "{place}: {value:quoted} is not one of the locations.",
            "Give it a row of its own, or leave the cell blank for an outside supplier.");
    private static final DiagnosticType LOCATION_CIRCLE = DiagnosticType.error(
            "location-circle",
            "{place}: these supply each other in a circle: {locations:quoted}.",
            "Leave supplied_by blank for the one that buys from outside.");
    private static final DiagnosticType LOCATION_UNKNOWN = DiagnosticType.warning(
            "location-unknown",
            "Its location {name:quoted} is not in {place}, so it is planned alone.",
            "Add it, or write the name alike.");

    /** The headings of the column that names each location's source. */
    public static final String SOURCE =
            "(supplied|replenished|served|fed|sourced|supply|ships?)(by|from)|(source|parent|supplying|from)(location|warehouse|site|plant|dc)?(id|code)?";

    private final AttributeColumns columns;
    private final LocationTree tree;
    private final Map<String, Row> rows = new LinkedHashMap<>();

    /**
     * Reads the whole table, or throws {@link UnusableException}.
     *
     * @param keyNames with an empty name for each part that only describes the product
     */
    public LocationRows(Table table, AttributeOptions options, List<String> keyNames) {
        int name = nameColumn(table, keyNames)
                .orElseThrow(
                        () -> new UnusableException(LINES_LACK_COLUMN.at(table.place(), "the location", "location")));
        int source = sourceColumn(table, name)
                .orElseThrow(() -> new UnusableException(
                        LINES_LACK_COLUMN.at(table.place(), "each location's source", "supplied_by")));
        columns = new AttributeColumns(table, options);
        try (Stream<Row> all = table.rows()) {
            all.filter(row -> !row.isBlank(name)).forEach(row -> add(row, name));
        }
        columns.settle(Stream.concat(Stream.of(name, source), columns.columnsOf(Attribute::isItemsOwn).stream())
                .toList());
        Map<String, String> sources = new HashMap<>();
        rows.forEach((own, row) -> sources.put(
                own, sourceOf(row, source).map(above -> above.cell(name)).orElse("")));
        rows.values().forEach(row -> requireNoCircle(row, name, source));
        tree = new LocationTree(table.place(), keyNames, part(table, name, keyNames), sources);
    }

    /** Returns whether a heading is one that such a file has. */
    public static boolean isKnown(String heading) {
        Header header = Header.of(heading);
        return ColumnRole.LOCATION.fits(header) || header.name().matches(SOURCE);
    }

    /** Returns whether a sheet says where locations get their stock. */
    public static boolean fits(Table table) {
        return table.columns().anyMatch(column -> table.meaning(column).name().matches(SOURCE));
    }

    public AttributeColumns columns() {
        return columns;
    }

    public LocationTree tree() {
        return tree;
    }

    /** Returns the row of an item's location. */
    public Optional<ItemRow> find(List<String> key, Consumer<Diagnostic> warnings) {
        Row row = rows.get(tree.location(key));
        if (row == null && !key.get(tree.part()).isEmpty()) {
            warnings.accept(LOCATION_UNKNOWN.at(columns.table().place(), key.get(tree.part())));
        }
        return Optional.ofNullable(row).map(found -> new ItemRow(columns, found));
    }

    private void add(Row row, int name) {
        Table table = columns.table();
        table.widthFault(row).ifPresent(fault -> {
            throw new UnusableException(fault);
        });
        columns.survey(row);
        Row earlier = rows.putIfAbsent(Keys.loose(row.cell(name)), row);
        if (earlier != null) {
            throw new UnusableException(
                    REPEATED_LOCATION.at(table.place(), row.cell(name), earlier.line(), row.line()));
        }
    }

    private Optional<Row> sourceOf(Row row, int source) {
        Row above = rows.get(Keys.loose(row.cell(source)));
        if (above == null && !row.isBlank(source)) {
            throw new UnusableException(columns.table().cell(row, source).diagnose(UNKNOWN_SOURCE));
        }
        return Optional.ofNullable(above);
    }

    private void requireNoCircle(Row start, int name, int source) {
        List<String> path = new ArrayList<>();
        for (Row row = start; row != null; row = sourceOf(row, source).orElse(null)) {
            int before = path.indexOf(row.cell(name));
            if (before >= 0) {
                throw new UnusableException(
                        LOCATION_CIRCLE.at(columns.table().place(), path.subList(before, path.size())));
            }
            path.add(row.cell(name));
        }
    }

    private static OptionalInt nameColumn(Table table, List<String> keyNames) {
        IntStream likeKey = places(keyNames).flatMap(part -> table.find(keyNames.get(part)).stream());
        IntStream plain = table.columns()
                .filter(column -> table.meaning(column).name().matches("(location|store|site)?name|id|code"));
        return Stream.of(likeKey, ColumnRole.LOCATION.in(table), plain)
                .flatMapToInt(some -> some)
                .findFirst();
    }

    /** Beside "Store", a "Warehouse" is the one that supplies it. */
    private static OptionalInt sourceColumn(Table table, int name) {
        return Stream.of(SOURCE, "(warehouse|dc|depot)(id|code|no)?")
                .flatMapToInt(pattern -> table.columns()
                        .filter(column ->
                                column != name && table.meaning(column).name().matches(pattern)))
                .findFirst();
    }

    private static int part(Table table, int name, List<String> keyNames) {
        int[] parts = places(keyNames).toArray();
        return Stream.of(
                        Arrays.stream(parts)
                                .filter(part -> Header.of(keyNames.get(part)).equals(table.meaning(name))),
                        Arrays.stream(parts).filter(part -> ColumnRole.LOCATION.fits(Header.of(keyNames.get(part)))),
                        Arrays.stream(parts).filter(part -> parts.length == 1))
                .flatMapToInt(some -> some)
                .findFirst()
                .orElseThrow(() -> new UnusableException(KEY_LACKS_LOCATION.at(
                        table.place(),
                        keyNames.stream().filter(each -> !each.isEmpty()).toList())));
    }

    /** Returns the parts of the key that could be the location. */
    private static IntStream places(List<String> keyNames) {
        return IntStream.range(0, keyNames.size())
                .filter(part -> part != KeyColumns.itemPart(keyNames)
                        && !keyNames.get(part).isEmpty());
    }
}
