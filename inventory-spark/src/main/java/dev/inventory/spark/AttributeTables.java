package dev.inventory.spark;

import dev.inventory.api.forecast.History;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.io.attribute.Attribute;
import dev.inventory.io.attribute.AttributeColumns;
import dev.inventory.io.attribute.AttributeOptions;
import dev.inventory.io.attribute.AttributeSources;
import dev.inventory.io.attribute.ItemAssembler;
import dev.inventory.io.attribute.ItemRow;
import dev.inventory.io.table.Table;
import dev.inventory.planning.Item;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * The columns of the sales and of the items that hold attributes, under the app's rules for headings and units.
 *
 * @param inSales their headings in the sales
 * @param inItems their headings in the items, which take precedence
 */
record AttributeTables(Settings settings, List<String> inSales, List<String> inItems) implements Serializable {
    static AttributeTables of(Settings settings, Dataset<Row> sales, @Nullable Dataset<Row> items) {
        AttributeOptions options = AttributeOptions.of(settings.request());
        Stream.concat(options.columns().values().stream(), options.groupBy().stream())
                .forEach(heading ->
                        Frames.column(items != null && !Frames.has(sales, heading) ? items : sales, heading));
        var tables = new AttributeTables(
                settings, headings(sales, settings), items == null ? List.of() : headings(items, settings));
        // Whatever is wrong with the headings or the defaults is then refused on the driver.
        var unused = tables.assembler();
        return tables;
    }

    /** Makes items from their cells. An item that the items table lacks has no cells there. */
    interface Assembler {
        Item item(List<String> key, History history, List<String> inSales, @Nullable List<String> inItems);
    }

    Assembler assembler() {
        AttributeOptions options = AttributeOptions.of(withOwnNames());
        var items = new AttributeColumns(Table.ofHeader("the items", inItems), options);
        var sales = new AttributeColumns(Table.ofHeader("the sales", inSales), options);
        var defaults = new AttributeColumns(
                Table.ofHeader(
                        "the defaults", List.copyOf(settings.otherDefaults().keySet())),
                AttributeOptions.of(PlanRequest.EMPTY));
        ItemRow byDefault =
                ItemRow.of(defaults, List.copyOf(settings.otherDefaults().values()));
        var sources = new AttributeSources(
                options, inItems.isEmpty() ? List.of(sales, defaults) : List.of(items, sales, defaults));
        var assembler = new ItemAssembler(options, sources, Optional.of(settings.period()));
        return (key, history, own, listed) -> assembler.item(
                key,
                history,
                listed == null
                        ? List.of(ItemRow.of(sales, own), byDefault)
                        : List.of(ItemRow.of(items, listed), ItemRow.of(sales, own), byDefault));
    }

    /** A column with an attribute's own name is that attribute, whatever other heading could mean it too. */
    private PlanRequest withOwnNames() {
        Collection<String> named = settings.request().pairs(Setting.COLUMN).values();
        List<String> own = Attribute.columns().stream()
                .filter(name -> (inSales.contains(name) || inItems.contains(name)) && !named.contains(name))
                .map(name -> name + "=" + name)
                .toList();
        return PlanRequest.EMPTY.with(Setting.COLUMN, own).overriddenBy(settings.request());
    }

    private static List<String> headings(Dataset<Row> table, Settings settings) {
        AttributeOptions options = AttributeOptions.of(settings.request());
        List<String> taken = Stream.of(Setting.KEY, Setting.DATE, Setting.QUANTITY)
                .flatMap(setting -> settings.request().values(setting).stream())
                .toList();
        return Arrays.stream(table.columns())
                .filter(heading -> options.groupBy().contains(heading)
                        || (!taken.contains(heading)
                                && (options.isKnown(heading)
                                        || AttributeColumns.isArrival(heading)
                                        || Attribute.columns().contains(heading))))
                .toList();
    }
}
