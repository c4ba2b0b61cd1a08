package dev.inventory.spark;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.planning.CatalogueSample;
import dev.inventory.planning.Item;
import dev.inventory.planning.ItemPlan;
import dev.inventory.planning.Planner;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import scala.jdk.javaapi.CollectionConverters;

/** The planner's two passes over a catalogue. The driver sees only the bounded sample and the model. */
final class Passes {
    private Passes() {}

    static Dataset<Row> plan(Catalogue catalogue) {
        ItemReader reader = catalogue.reader();
        Broadcast<byte[]> shared = JavaSparkContext.fromSparkContext(
                        catalogue.rows().sparkSession().sparkContext())
                .broadcast(learn(catalogue));
        MapPartitionsFunction<Row, Row> planPartition = rows -> {
            Planner planner = reader.settings().planner();
            Function<Row, Item> items = reader.items();
            Forecaster.Model model = Bytes.read(shared.value(), Forecaster.Model.class);
            return CollectionConverters.asJava(
                    CollectionConverters.asScala(rows).map(row -> PlanRows.of(plan(row, items, planner, model))));
        };
        return catalogue
                .rows()
                .mapPartitions(
                        planPartition,
                        Encoders.row(PlanRows.schema(reader.settings().key())));
    }

    private static byte[] learn(Catalogue catalogue) {
        ItemReader reader = catalogue.reader();
        Planner planner = reader.settings().planner();
        try {
            byte[] sample = Bytes.of(planner.sample());
            if (planner.sample().capacity() > 0) {
                sample = catalogue
                        .rows()
                        .javaRDD()
                        .mapPartitions(
                                rows -> List.of(Bytes.of(sample(rows, reader))).iterator())
                        .treeAggregate(sample, Passes::merged, Passes::merged, 3);
            }
            return Bytes.of(planner.learn(Bytes.read(sample, CatalogueSample.class)));
        } catch (IOException | ClassNotFoundException failure) {
            throw new IllegalStateException(
                    "The model of " + planner.forecasterName() + " cannot be serialized.", failure);
        }
    }

    private static CatalogueSample sample(Iterator<Row> rows, ItemReader reader) {
        CatalogueSample sample = reader.settings().planner().sample();
        Function<Row, Item> items = reader.items();
        rows.forEachRemaining(row -> {
            try {
                if (sample.wants(ItemReader.key(row))) {
                    sample.offer(items.apply(row));
                }
            } catch (InvalidInputException unreadable) {
                // The item's own row reports this in the second pass.
            }
        });
        return sample;
    }

    private static byte[] merged(byte[] a, byte[] b) throws IOException, ClassNotFoundException {
        return Bytes.of(Bytes.read(a, CatalogueSample.class).merge(Bytes.read(b, CatalogueSample.class)));
    }

    private static ItemPlan plan(Row row, Function<Row, Item> items, Planner planner, Forecaster.Model model) {
        try {
            return planner.plan(items.apply(row), model);
        } catch (InvalidInputException unreadable) {
            return ItemPlan.failed(ItemReader.key(row), unreadable.getMessage());
        }
    }
}
