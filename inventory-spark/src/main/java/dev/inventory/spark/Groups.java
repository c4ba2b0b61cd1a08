package dev.inventory.spark;

import dev.inventory.io.location.LocationTree;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;

/** Gathers the items that are planned or ordered together into rows whose one column is a list of them. */
final class Groups {
    private static final String ITEMS = "items";

    private Groups() {}

    static Dataset<Row> alone(Dataset<Row> items) {
        return items.select(
                functions.array(functions.struct(functions.col("*"))).as(ITEMS));
    }

    static Dataset<Row> byNetwork(Dataset<Row> items, LocationTree tree) {
        return merged(
                alone(items),
                rows -> labelled(rows, members -> tree.network(members.get(0).key())));
    }

    /** Merges the networks whose supplier has a minimum or a shared cost. */
    static Dataset<Row> bySupplier(Dataset<Row> networks, Settings settings, Broadcast<byte[]> shared) {
        return merged(networks, rows -> {
            ItemReader reader = Passes.reader(settings, shared);
            return labelled(
                    rows,
                    members -> reader.groups(members)
                            .get(0)
                            .jointTerms(reader.factory.tree())
                            .map(terms -> "supplier " + terms.name())
                            .orElseGet(() -> "item " + members.get(0).key()));
        });
    }

    private static Iterator<Row> labelled(Iterator<Row> groups, Function<List<ItemLines>, String> label) {
        return Passes.each(
                groups, group -> Stream.of(RowFactory.create(group.get(0), label.apply(ItemLines.allOf(group)))));
    }

    private static Dataset<Row> merged(Dataset<Row> groups, MapPartitionsFunction<Row, Row> labelling) {
        return groups.mapPartitions(labelling, Encoders.row(groups.schema().add("label", DataTypes.StringType)))
                .groupBy("label")
                .agg(functions.flatten(functions.collect_list(ITEMS)).as(ITEMS))
                .drop("label");
    }
}
