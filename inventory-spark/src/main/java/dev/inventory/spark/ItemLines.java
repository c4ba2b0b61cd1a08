package dev.inventory.spark;

import dev.inventory.io.history.KeyColumns;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import scala.jdk.javaapi.CollectionConverters;

/** One item's lines in each table. */
record ItemLines(Row row) {
    private static final StructType KEYED = new StructType()
            .add("key", DataTypes.createArrayType(DataTypes.StringType))
            .add("line", Line.SCHEMA);

    /** Joins the tables into a row per item of the sales or of the items. */
    static Dataset<Row> join(Formats formats, Map<Part, Source> sources) {
        Settings settings = formats.settings;
        Dataset<Row> items = grouped(settings, Part.SALES, Objects.requireNonNull(sources.get(Part.SALES)));
        // A table with the whole key goes first, so that one with part of it joins its items and adds none.
        List<Part> others = sources.keySet().stream()
                .filter(part -> part.isJoined() && !part.equals(Part.SALES))
                .sorted(Comparator.comparing((Part part) -> !part.isItems())
                        .thenComparingInt(part -> -formats.sharedKey(part).size()))
                .toList();
        for (Part part : others) {
            List<String> names = formats.sharedKey(part);
            Column shared = functions.array(names.stream()
                    .map(name -> functions.col("key").getItem(settings.key().indexOf(name)))
                    .toArray(Column[]::new));
            Column whole = functions.array(settings.key().stream()
                    .map(name -> names.contains(name)
                            ? functions.col("shared").getItem(names.indexOf(name))
                            : functions.lit(""))
                    .toArray(Column[]::new));
            boolean addsItems =
                    part.isItems() && names.contains(settings.key().get(KeyColumns.itemPart(settings.key())));
            items = items.withColumn("shared", shared)
                    .join(
                            grouped(settings, part, Objects.requireNonNull(sources.get(part)))
                                    .withColumnRenamed("key", "shared"),
                            "shared",
                            addsItems ? "full" : "left")
                    .withColumn("key", functions.coalesce(functions.col("key"), whole))
                    .drop("shared");
        }
        return items;
    }

    List<String> key() {
        return List.copyOf(row.<String>getList(row.fieldIndex("key")));
    }

    List<Line> of(Part part) {
        int column = Arrays.asList(row.schema().fieldNames()).indexOf(part.name());
        return column < 0 || row.isNullAt(column)
                ? List.of()
                : row.<Row>getList(column).stream().map(Line::of).toList();
    }

    /** The lines are sorted, so that the partitioning cannot change the order of a sum. */
    private static Dataset<Row> grouped(Settings settings, Part part, Source source) {
        MapPartitionsFunction<Row, Row> keyed = rows -> {
            var formats = new Formats(settings);
            return CollectionConverters.asJava(CollectionConverters.asScala(rows)
                    .flatMap(row -> CollectionConverters.asScala(formats
                            .key(part, Line.of(row))
                            .map(key -> RowFactory.create(
                                    CollectionConverters.asScala(key).toSeq(), row))
                            .stream()
                            .iterator())));
        };
        return source.lines()
                .mapPartitions(keyed, Encoders.row(KEYED))
                .groupBy("key")
                .agg(functions.sort_array(functions.collect_list("line")).as(part.name()));
    }
}
