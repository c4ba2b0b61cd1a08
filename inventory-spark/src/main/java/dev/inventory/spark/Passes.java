package dev.inventory.spark;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.io.Setting;
import dev.inventory.io.catalogue.CatalogueEntry;
import dev.inventory.io.catalogue.RelatedItems;
import dev.inventory.io.history.KeyColumns;
import dev.inventory.io.location.LocationRows;
import dev.inventory.io.location.LocationTree;
import dev.inventory.planning.CatalogueSample;
import dev.inventory.planning.Frontier;
import dev.inventory.planning.OrderBudget;
import dev.inventory.planning.Planner;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import scala.jdk.javaapi.CollectionConverters;

/** The passes over a catalogue: survey, learn, price, budget and plan. The driver sees the survey, the purchasing tables, related items, a bounded sample, the model, the frontier and the orders under a budget. */
final class Passes {
    static final int TREE_DEPTH = 3;

    private Passes() {}

    /** Returns the plan, with {@link PlanRows#ORDER} after its columns. */
    static Dataset<Row> plan(Settings settings, Map<Part, Source> sources, Consumer<Diagnostic> log) {

        Map<Part, List<Line>> tables = new TreeMap<>();
        sources.forEach((part, source) -> {
            if (!part.isJoined()) {
                tables.put(
                        part,
                        source.lines().collectAsList().stream().map(Line::of).toList());
            }
        });
        var formats = new Formats(settings);
        Optional<LocationTree> locations = formats.locations(tables).map(LocationRows::tree);
        Dataset<Row> items = ItemLines.join(formats, sources, locations);
        JavaSparkContext spark =
                JavaSparkContext.fromSparkContext(items.sparkSession().sparkContext());
        var alone = new Shared(
                Bytes.read(survey(settings, sources), Survey.class),
                tables,
                !tables.isEmpty() && hasSeveralLocations(settings, items),
                null);
        Broadcast<byte[]> unrelated = spark.broadcast(Bytes.of(alone));
        ItemReader first = reader(settings, unrelated);
        first.diagnostics().forEach(log);
        Broadcast<byte[]> shared = first.factory.hasLinks()
                ? spark.broadcast(Bytes.of(alone.with(relate(settings, items, unrelated))))
                : unrelated;
        Planner planner = settings.planner();
        Forecaster.Model model = learn(settings, items, shared);
        planner.diagnostics(model).forEach(log);
        Dataset<Row> networks = locations.isPresent() ? Groups.byNetwork(items, locations.get()) : Groups.alone(items);
        Dataset<Row> groups = first.factory.hasJointOrders() ? Groups.bySupplier(networks, settings, shared) : networks;
        if (planner.goal().isPresent()) {
            Frontier frontier = planner.settle(
                    model,
                    priced -> new Analyses(settings, shared, spark.broadcast(Bytes.of(priced)))
                            .gather(groups, planner.frontier(priced), Frontier.class, Frontier::add, Frontier::merge));
            frontier.diagnostics().forEach(log);
            model = planner.price(model, frontier);
        }
        var analyses = new Analyses(settings, shared, spark.broadcast(Bytes.of(model)));
        Optional<OrderBudget> budget = planner.orderBudget(model)
                .map(empty -> analyses.gather(groups, empty, OrderBudget.class, OrderBudget::add, OrderBudget::merge));
        budget.ifPresent(spent -> spent.diagnostics().forEach(log));
        Broadcast<byte[]> limits = spark.broadcast(budget.map(Bytes::of).orElse(new byte[0]));
        boolean priced = first.factory.hasCosts();
        MapPartitionsFunction<Row, Row> planPartition = rows -> {
            Optional<OrderBudget> limit = Optional.of(limits.value())
                    .filter(bytes -> bytes.length > 0)
                    .map(bytes -> Bytes.read(bytes, OrderBudget.class));
            return each(
                    analyses.of(rows),
                    analysis -> Stream.of(PlanRows.of(
                            limit.map(spent -> spent.apply(analysis)).orElse(analysis),
                            settings.request().has(Setting.PURCHASE_ORDERS),
                            priced)));
        };
        return groups.mapPartitions(planPartition, Encoders.row(PlanRows.schema(settings.key())));
    }

    static ItemReader reader(Settings settings, Broadcast<byte[]> shared) {
        return new ItemReader(settings, Bytes.read(shared.value(), Shared.class));
    }

    private static boolean hasSeveralLocations(Settings settings, Dataset<Row> items) {
        int item = KeyColumns.itemPart(settings.key());
        Column[] places = IntStream.range(0, settings.key().size())
                .filter(part -> part != item)
                .mapToObj(functions.col("key")::getItem)
                .toArray(Column[]::new);
        return places.length > 0
                && items.where(functions.col(Part.SALES.name()).isNotNull())
                                .select(places)
                                .distinct()
                                .limit(2)
                                .count()
                        > 1;
    }

    /** The items that name others, and those that are named, come to the driver. */
    private static RelatedItems relate(Settings settings, Dataset<Row> items, Broadcast<byte[]> shared) {
        List<RelatedItems.Link> links = collect(items, RelatedItems.Link.class, rows -> {
            ItemReader reader = reader(settings, shared);
            return each(rows, row -> reader.link(new ItemLines(row)).map(Bytes::of).stream());
        });
        return new RelatedItems(links, collect(items, RelatedItems.Read.class, rows -> {
            ItemReader reader = reader(settings, shared);
            Predicate<List<String>> wanted = RelatedItems.wanted(links);
            return each(
                    rows,
                    row -> Stream.of(new ItemLines(row))
                            .filter(lines -> wanted.test(lines.key()))
                            .map(lines -> Bytes.of(RelatedItems.Read.of(reader.entry(lines)))));
        }));
    }

    private static <T> List<T> collect(Dataset<Row> items, Class<T> type, FlatMapFunction<Iterator<Row>, byte[]> work) {
        return items.javaRDD().mapPartitions(work).collect().stream()
                .map(bytes -> Bytes.read(bytes, type))
                .toList();
    }

    static <R, T> Iterator<T> each(Iterator<R> rows, Function<R, Stream<T>> work) {
        return CollectionConverters.asJava(CollectionConverters.asScala(rows)
                .flatMap(row -> CollectionConverters.asScala(work.apply(row).iterator())));
    }

    private static byte[] survey(Settings settings, Map<Part, Source> sources) {
        JavaRDD<byte[]> parts = sources.entrySet().stream()
                .filter(source -> source.getKey().isJoined())
                .map(source -> survey(settings, source.getKey(), source.getValue()))
                .reduce(JavaRDD::union)
                .orElseThrow();
        return parts.treeAggregate(
                Bytes.of(new Formats(settings).survey), Passes::mergedSurveys, Passes::mergedSurveys, TREE_DEPTH);
    }

    private static JavaRDD<byte[]> survey(Settings settings, Part part, Source source) {
        return source.lines().javaRDD().mapPartitions(rows -> {
            var formats = new Formats(settings);
            rows.forEachRemaining(row -> formats.survey(part, Line.of(row)));
            return List.of(Bytes.of(formats.survey)).iterator();
        });
    }

    private static Forecaster.Model learn(Settings settings, Dataset<Row> items, Broadcast<byte[]> shared) {
        Planner planner = settings.planner();
        byte[] sample = Bytes.of(planner.sample());
        if (planner.sample().capacity() > 0) {
            sample = items.javaRDD()
                    .mapPartitions(rows -> List.of(Bytes.of(sample(rows, settings, reader(settings, shared))))
                            .iterator())
                    .treeAggregate(sample, Passes::mergedSamples, Passes::mergedSamples, TREE_DEPTH);
        }
        return planner.learn(Bytes.read(sample, CatalogueSample.class));
    }

    private static CatalogueSample sample(Iterator<Row> rows, Settings settings, ItemReader reader) {
        CatalogueSample sample = settings.planner().sample();
        rows.forEachRemaining(row -> {
            CatalogueEntry entry = reader.entry(new ItemLines(row));
            if (entry.isSold() && sample.wants(entry.key())) {
                entry.itemIfReadable().ifPresent(sample::offer);
            }
        });
        return sample;
    }

    private static byte[] mergedSurveys(byte[] a, byte[] b) {
        return Bytes.of(Bytes.read(a, Survey.class).merge(Bytes.read(b, Survey.class)));
    }

    private static byte[] mergedSamples(byte[] a, byte[] b) {
        return Bytes.of(Bytes.read(a, CatalogueSample.class).merge(Bytes.read(b, CatalogueSample.class)));
    }
}
