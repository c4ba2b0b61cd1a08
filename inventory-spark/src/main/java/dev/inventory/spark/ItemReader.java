package dev.inventory.spark;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.forecast.History;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.UnusableException;
import dev.inventory.io.attribute.AttributeColumns;
import dev.inventory.io.attribute.AttributeOptions;
import dev.inventory.io.attribute.AttributeSources;
import dev.inventory.io.attribute.ItemAssembler;
import dev.inventory.io.attribute.ItemRow;
import dev.inventory.io.catalogue.Reading;
import dev.inventory.io.history.ItemSales;
import dev.inventory.io.history.KeyJoin;
import dev.inventory.io.history.Keys;
import dev.inventory.io.history.SalesFormat;
import dev.inventory.io.history.StockoutFormat;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import dev.inventory.io.table.TableOptions;
import dev.inventory.planning.Item;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Makes items from their lines, once the whole of each table has been surveyed. Not thread-safe. */
final class ItemReader {
    private static final DiagnosticType KEYLESS_LINES = DiagnosticType.warning(
            "keyless-lines",
            "{place}: {count:#line} with no item are left out.",
            "If they are sales of stock, fill in their item.");
    private static final DiagnosticType REPEATED_KEY =
            DiagnosticType.error("repeated-key", "{place} has this item {count} times.", "Keep one.");

    private final Formats formats;
    private final SalesFormat.Reader sales;
    private final Optional<StockoutFormat.Reader> inStock;
    private final ItemRow byDefault;
    private final ItemAssembler assembler;

    /** Throws {@link UnusableException} for what stops every item, such as numbers that could be read two ways. */
    ItemReader(Settings settings, Survey whole) {
        formats = new Formats(settings);
        Survey survey = formats.survey.merge(whole);
        sales = formats.sales.reader(survey.sales);
        inStock = formats.inStock.map(flags -> flags.reader(survey.inStock, sales.timeline()));
        formats.inSales.settle(Stream.concat(formats.sales.key().stream(), formats.sales.sales().stream())
                .toList());
        formats.inItems.ifPresent(columns -> columns.settle(formats.keyColumns(Part.ITEMS)));
        Table defaults = Table.ofHeader(
                "the defaults",
                List.copyOf(settings.otherDefaults().keySet()),
                TableOptions.of(PlanRequest.EMPTY),
                true,
                formats.log);
        byDefault = new ItemRow(
                new AttributeColumns(defaults, AttributeOptions.of(PlanRequest.EMPTY)),
                Row.of(0, List.copyOf(settings.otherDefaults().values())));
        List<AttributeColumns> tables = Stream.concat(
                        formats.inItems.stream(), Stream.of(formats.inSales, byDefault.columns()))
                .toList();
        assembler = new ItemAssembler(
                formats.options,
                new AttributeSources(formats.options, tables),
                sales.timeline().period());
        tables.subList(0, tables.size() - 1)
                .forEach(columns -> Reading.attributesFound(columns).ifPresent(formats.log::add));
        if (survey.keyless > 0) {
            formats.log.add(KEYLESS_LINES.at(formats.inSales.table().place(), survey.keyless));
        }
    }

    /** Returns what was assumed about the tables, and then what deserves a look. */
    List<Diagnostic> diagnostics() {
        return formats.log.diagnostics();
    }

    /**
     * Returns an item, or throws an {@link InvalidInputException} that says what is wrong with it.
     *
     * @param warnings is given any doubts about it, in the app's order
     */
    Item item(ItemLines lines, List<Diagnostic> warnings) {
        warnings.addAll(formats.log.ofEveryItem());
        Keys.warning(lines.key()).ifPresent(warnings::add);
        List<Row> listed = rows(Part.ITEMS, lines);
        formats.inItems
                .filter(columns -> listed.isEmpty())
                .ifPresent(columns ->
                        warnings.add(KeyJoin.notListed(columns.table().place())));
        ItemSales sold = sales.read(rows(Part.SALES, lines));
        warnings.addAll(sold.warnings());
        History history = history(sold.cells(), rows(Part.IN_STOCK, lines));
        if (listed.size() > 1) {
            throw new InvalidInputException(
                    REPEATED_KEY.at(formats.inItems.orElseThrow().table().place(), listed.size()));
        }
        List<ItemRow> rows = Stream.concat(
                        listed.stream().map(row -> new ItemRow(formats.inItems.orElseThrow(), row)),
                        Stream.of(new ItemRow(formats.inSales, sold.attributes()), byDefault))
                .toList();
        warnings.addAll(assembler.warnings(rows));
        return assembler.item(lines.key(), history, rows);
    }

    private History history(double[] cells, List<Row> flags) {
        if (inStock.isEmpty()) {
            return sales.timeline().history(cells);
        }
        var outOfStock = new BitSet();
        flags.forEach(row -> inStock.get().add(row, outOfStock));
        return inStock.get().history(cells, outOfStock);
    }

    private List<Row> rows(Part part, ItemLines lines) {
        List<Row> rows = new ArrayList<>();
        for (Line line : lines.of(part)) {
            if (!line.fault().isEmpty()) {
                throw new InvalidInputException("", line.fault());
            }
            rows.add(formats.settings.shape(part).row(line));
        }
        return rows;
    }
}
