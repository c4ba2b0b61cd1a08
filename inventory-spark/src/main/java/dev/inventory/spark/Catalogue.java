package dev.inventory.spark;

import dev.inventory.api.InvalidInputException;
import dev.inventory.io.Setting;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.jspecify.annotations.Nullable;

/** Sales, item attributes and stock-outs joined into a row per item, and the reader of those rows. */
record Catalogue(Dataset<Row> rows, ItemReader reader) {
    static Catalogue of(
            Settings settings, Dataset<Row> sales, @Nullable Dataset<Row> items, @Nullable Dataset<Row> inStock) {
        AttributeTables attributes = AttributeTables.of(settings, sales, items);
        Series series = Series.of(
                sales,
                settings,
                settings.request().value(Setting.QUANTITY).orElse(""),
                Catalogue::quantity,
                Frames.texts(sales, attributes.inSales()));
        Dataset<Row> rows =
                items == null ? series.rows() : withItems(series.rows(), items, settings.key(), attributes.inItems());
        if (inStock != null) {
            Dataset<Row> marks = Series.of(inStock, settings, "in_stock", Catalogue::isOut, functions.lit(""))
                    .rows();
            Column all = functions.collect_list(functions.struct("periods", "values"));
            rows = rows.join(
                    marks.groupBy("key")
                            .agg(all.as("marks"))
                            .selectExpr(
                                    "key", "flatten(marks.periods) as markedPeriods", "flatten(marks.values) as marks"),
                    "key",
                    "left");
        }
        return new Catalogue(
                rows,
                new ItemReader(settings, series.start(), series.first(), series.length(), attributes, inStock != null));
    }

    /** The items table may have only some of the key's columns, such as the product without the store. */
    private static Dataset<Row> withItems(
            Dataset<Row> rows, Dataset<Row> items, List<String> key, List<String> headings) {
        List<String> shared =
                key.stream().filter(name -> Frames.has(items, name)).toList();
        if (shared.isEmpty()) {
            throw new InvalidInputException(
                    "key",
                    "The items have no column " + String.join(" or ", key) + " to join on. Name it as in the sales.");
        }
        Dataset<Row> listed = items.groupBy(Frames.texts(items, shared).as("shared"))
                .agg(functions.collect_list(Frames.texts(items, headings)).as("listed"));
        Column sharedPart = functions.array(shared.stream()
                .map(name -> functions.col("key").getItem(key.indexOf(name)))
                .toArray(Column[]::new));
        return rows.withColumn("shared", sharedPart).join(listed, "shared", "left");
    }

    private static Column quantity(Column text) {
        Column number = text.try_cast("double");
        return functions.when(text.equalTo(""), 0.0).when(functions.not(number.isNaN()), number);
    }

    private static Column isOut(Column text) {
        return functions
                .when(text.equalTo(""), 0)
                .otherwise(functions.not(text.try_cast("boolean")).cast("int"));
    }
}
