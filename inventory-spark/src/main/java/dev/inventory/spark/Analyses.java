package dev.inventory.spark;

import dev.inventory.api.forecast.Forecaster;
import dev.inventory.planning.ItemAnalysis;
import dev.inventory.planning.Planner;
import dev.inventory.planning.SupplierOrders;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * Analyzes the items of a partition with one model. Each row is a list of the items that are planned or ordered together.
 *
 */
record Analyses(Settings settings, Broadcast<byte[]> shared, Broadcast<byte[]> model) implements Serializable {
    interface Adder<T> extends BiConsumer<T, ItemAnalysis>, Serializable {}

    interface Merger<T> extends BinaryOperator<T>, Serializable {}

    Iterator<ItemAnalysis> of(Iterator<Row> rows) {
        Planner planner = settings.planner();
        ItemReader reader = Passes.reader(settings, shared);
        Forecaster.Model learned = Bytes.read(model.value(), Forecaster.Model.class);
        return Passes.each(rows, group -> {
            List<ItemAnalysis> alone = reader.groups(ItemLines.allOf(group)).stream()
                    .flatMap(together -> together.analyze(planner, learned).stream())
                    .toList();
            var orders = new SupplierOrders();
            alone.forEach(orders::add);
            return alone.stream().map(orders::apply);
        });
    }

    /** Adds every item's analysis to a copy of an empty total in each partition, and merges those. */
    <T extends Serializable> T gather(Dataset<Row> groups, T empty, Class<T> type, Adder<T> add, Merger<T> merge) {
        byte[] none = Bytes.of(empty);
        return Bytes.read(
                groups.javaRDD()
                        .mapPartitions(rows -> {
                            T total = Bytes.read(none, type);
                            of(rows).forEachRemaining(analysis -> add.accept(total, analysis));
                            return List.of(Bytes.of(total)).iterator();
                        })
                        .treeReduce(
                                (one, other) -> Bytes.of(merge.apply(Bytes.read(one, type), Bytes.read(other, type))),
                                Passes.TREE_DEPTH),
                type);
    }
}
