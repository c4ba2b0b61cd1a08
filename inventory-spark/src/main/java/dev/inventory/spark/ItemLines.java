package dev.inventory.spark;

import java.util.Arrays;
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

    /** Joins the tables into a row per item of the sales. */
    static Dataset<Row> join(Formats formats, Map<Part, Source> sources) {
        Settings settings = formats.settings;
        Dataset<Row> items = grouped(settings, Part.SALES, Objects.requireNonNull(sources.get(Part.SALES)));
        for (var source : sources.entrySet()) {
            if (source.getKey() != Part.SALES) {
                Column shared = functions.array(formats.sharedKey(source.getKey()).stream()
                        .map(name -> functions.col("key").getItem(settings.key().indexOf(name)))
                        .toArray(Column[]::new));
                items = items.withColumn("shared", shared)
                        .join(
                                grouped(settings, source.getKey(), source.getValue())
                                        .withColumnRenamed("key", "shared"),
                                "shared",
                                "left")
                        .drop("shared");
            }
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
