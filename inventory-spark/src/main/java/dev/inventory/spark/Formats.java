package dev.inventory.spark;

import dev.inventory.api.InvalidInputException;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import dev.inventory.io.attribute.AttributeColumns;
import dev.inventory.io.attribute.AttributeOptions;
import dev.inventory.io.history.HistoryOptions;
import dev.inventory.io.history.Keys;
import dev.inventory.io.history.LineFilter;
import dev.inventory.io.history.SalesFormat;
import dev.inventory.io.history.StockoutFormat;
import dev.inventory.io.layout.LineRules;
import dev.inventory.io.location.LocationRows;
import dev.inventory.io.table.ReadingLog;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The columns of each table, under the app's rules. Every task makes its own, and so they agree. Not thread-safe. */
final class Formats {
    final Settings settings;
    final ReadingLog log = new ReadingLog();
    final AttributeOptions options;
    final AttributeColumns inSales;

    /** The later table first. */
    final Map<Part, AttributeColumns> inItems = new TreeMap<>(Comparator.reverseOrder());

    final SalesFormat sales;
    final Optional<StockoutFormat> inStock;
    final Survey survey;
    private final Map<Part, List<Integer>> keyColumns = new HashMap<>();
    private final Predicate<Row> counts;

    /** Throws {@link UnusableException} or {@link InvalidInputException} if a header will not do. */
    Formats(Settings settings) {
        this.settings = settings;
        PlanRequest request = settings.request();
        Stream.of(Setting.KEY, Setting.DATE, Setting.QUANTITY, Setting.DRIVER)
                .flatMap(setting -> request.values(setting).stream())
                .forEach(settings.shape(Part.SALES)::require);
        options = AttributeOptions.of(settings.withOwnNames());
        Stream.concat(options.columns().values().stream(), options.groupBy().stream())
                .filter(heading -> settings.shapes().values().stream()
                        .noneMatch(shape -> shape.headings().contains(heading)))
                .forEach(settings.shape(Part.SALES)::require);
        settings.shapes().keySet().stream()
                .filter(Part::isJoined)
                .forEach(part -> keyColumns.put(
                        part,
                        sharedKey(part).stream()
                                .map(settings.shape(part)::require)
                                .toList()));
        Table table = table(Part.SALES).orElseThrow();
        LineRules rules =
                LineRules.of(table, HistoryOptions.of(request, settings.machineDate()), LineFilter.of(request));
        counts = rules.filters().stream().map(filter -> filter.on(table)).reduce(row -> true, Predicate::and);
        inSales = new AttributeColumns(
                table, options, rules.attributes(), rules.options().date() != null);
        settings.shapes().keySet().stream()
                .filter(Part::isItems)
                .forEach(part ->
                        inItems.put(part, new AttributeColumns(table(part).orElseThrow(), options)));
        sales = SalesFormat.of(table, rules.options(), inSales);
        inStock = table(Part.IN_STOCK)
                .map(flags -> new StockoutFormat(
                        flags,
                        rules.options(),
                        column -> !keyColumns(Part.IN_STOCK).contains(column),
                        Map::of));
        survey = new Survey(Stream.concat(Stream.of(inSales), inItems.values().stream())
                .flatMap(columns -> columns.counts().stream())
                .toList());
    }

    /** Returns the key's columns that a table has. Another may have only some, such as the product without the store. */
    List<String> sharedKey(Part part) {
        List<String> shared = settings.key().stream()
                .filter(settings.shape(part).headings()::contains)
                .toList();
        if (shared.isEmpty()) {
            throw new InvalidInputException(
                    "key",
                    "There is no column " + String.join(" or ", settings.key()) + " to join on in "
                            + settings.shape(part).name() + ". Name it as in the sales.");
        }
        return shared;
    }

    /** Reads the locations, if they are among the tables. */
    Optional<LocationRows> locations(Map<Part, List<Line>> tables) {
        return Optional.ofNullable(tables.get(Part.LOCATIONS))
                .map(lines -> new LocationRows(
                        settings.shape(Part.LOCATIONS).table(settings.request(), log, lines), options, settings.key()));
    }

    List<Integer> keyColumns(Part part) {
        return Objects.requireNonNull(keyColumns.get(part));
    }

    /** Returns a line's key with codes for "[CODE] name", unless the line is left out. A broken one is kept, so that it fails its item. */
    Optional<List<String>> key(Part part, Line line) {
        Row row = settings.shape(part).row(line);
        boolean kept = !line.fault().isEmpty() || !part.equals(Part.SALES) || (isSale(row) && !isKeylessLine(row));
        return kept
                ? Optional.of(
                        row.cells(keyColumns(part)).stream().map(Keys::codes).toList())
                : Optional.empty();
    }

    void survey(Part part, Line line) {
        Row row = settings.shape(part).row(line);
        if (!line.fault().isEmpty() || (part.equals(Part.SALES) && !isSale(row))) {
            return;
        }
        if (part.isItems()) {
            Objects.requireNonNull(inItems.get(part)).survey(row);
        } else if (part.equals(Part.IN_STOCK)) {
            inStock.orElseThrow().survey(row, survey.inStock);
        } else if (isKeylessLine(row)) {
            survey.keyless++;
        } else {
            inSales.survey(row);
            sales.survey(row, survey.sales);
        }
    }

    private boolean isSale(Row row) {
        return counts.test(row) && !sales.isNonData(row);
    }

    private boolean isKeylessLine(Row row) {
        return !sales.isWide() && Keys.lacksItem(inSales.table(), row, sales.key());
    }

    private Optional<Table> table(Part part) {
        return Optional.ofNullable(settings.shapes().get(part)).map(shape -> shape.table(settings.request(), log));
    }
}
