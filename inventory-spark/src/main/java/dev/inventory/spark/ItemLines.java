package dev.inventory.spark;

import dev.inventory.io.history.KeyColumns;
import dev.inventory.io.location.LocationTree;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.spark.api.java.function.FlatMapFunction;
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

    /** Joins the tables into a row per item of the sales or of the items, and per source that any of them needs. */
    static Dataset<Row> join(Formats formats, Map<Part, Source> sources, Optional<LocationTree> locations) {
        Settings settings = formats.settings;
        Dataset<Row> items = grouped(settings, Part.SALES, Objects.requireNonNull(sources.get(Part.SALES)));
        // A table with the whole key goes first, so that one with part of it joins its items and adds none.
        List<Part> others = sources.keySet().stream()
                .filter(part -> part.isJoined() && !part.equals(Part.SALES))
                .sorted(Comparator.comparing((Part part) -> !part.isItems())
                        .thenComparingInt(part -> -formats.sharedKey(part).size()))
                .toList();
        Optional<LocationTree> pending = locations;
        for (Part part : others) {
            List<String> names = formats.sharedKey(part);
            if (pending.isPresent()
                    && (!part.isItems() || names.size() < settings.key().size())) {
                items = withSources(items, pending.get());
                pending = Optional.empty();
            }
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
        return pending.isPresent() ? withSources(items, pending.get()) : items;
    }

    /** Returns the items of a row that has a list of them. */
    static List<ItemLines> allOf(Row group) {
        return group.<Row>getList(0).stream().map(ItemLines::new).toList();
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

    private static Dataset<Row> withSources(Dataset<Row> items, LocationTree tree) {
        FlatMapFunction<Row, Row> mentioned = row -> {
            var lines = new ItemLines(row);
            if (!lines.of(Part.SALES).isEmpty()) {
                tree.requireListed(lines.key());
            }
            BiFunction<List<String>, Boolean, Row> mention = (key, present) -> RowFactory.create(
                    tree.identity(key), CollectionConverters.asScala(key).toSeq(), present);
            return Stream.concat(
                            Stream.of(lines.key()).filter(tree::isSource).map(key -> mention.apply(key, true)),
                            tree.above(lines.key()).map(key -> mention.apply(key, false)))
                    .iterator();
        };
        Dataset<Row> missing = items.flatMap(
                        mentioned,
                        Encoders.row(new StructType()
                                .add("source", DataTypes.StringType)
                                .add(KEYED.apply("key"))
                                .add("present", DataTypes.BooleanType)))
                .groupBy("source")
                .agg(functions.min("key").as("key"), functions.max("present").as("present"))
                .where(functions.not(functions.col("present")))
                .select("key");
        return items.unionByName(missing, true);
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
