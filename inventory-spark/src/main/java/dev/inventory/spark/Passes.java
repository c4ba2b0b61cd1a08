package dev.inventory.spark;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.planning.CatalogueSample;
import dev.inventory.planning.ItemAnalysis;
import dev.inventory.planning.ItemPlan;
import dev.inventory.planning.Planner;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import scala.jdk.javaapi.CollectionConverters;

/** The passes over a catalogue: survey, learn and plan. The driver sees only the survey, a bounded sample and the model. */
final class Passes {
    private static final int TREE_DEPTH = 3;

    private Passes() {}

    static Dataset<Row> plan(Settings settings, Map<Part, Source> sources, Consumer<Diagnostic> log) {
        Dataset<Row> items = ItemLines.join(new Formats(settings), sources);
        JavaSparkContext spark =
                JavaSparkContext.fromSparkContext(items.sparkSession().sparkContext());
        Broadcast<byte[]> survey = spark.broadcast(survey(settings, sources));
        reader(settings, survey).diagnostics().forEach(log);
        Broadcast<byte[]> learned = spark.broadcast(learn(settings, items, survey));
        MapPartitionsFunction<Row, Row> planPartition = rows -> {
            Planner planner = settings.planner();
            ItemReader reader = reader(settings, survey);
            Forecaster.Model model = Bytes.read(learned.value(), Forecaster.Model.class);
            return CollectionConverters.asJava(CollectionConverters.asScala(rows)
                    .map(row -> PlanRows.of(plan(new ItemLines(row), reader, planner, model))));
        };
        return items.mapPartitions(planPartition, Encoders.row(PlanRows.schema(settings.key())));
    }

    private static ItemReader reader(Settings settings, Broadcast<byte[]> survey) {
        return new ItemReader(settings, Bytes.read(survey.value(), Survey.class));
    }

    private static byte[] survey(Settings settings, Map<Part, Source> sources) {
        JavaRDD<byte[]> parts = sources.entrySet().stream()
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

    private static byte[] learn(Settings settings, Dataset<Row> items, Broadcast<byte[]> survey) {
        Planner planner = settings.planner();
        byte[] sample = Bytes.of(planner.sample());
        if (planner.sample().capacity() > 0) {
            sample = items.javaRDD()
                    .mapPartitions(rows -> List.of(Bytes.of(sample(rows, settings, reader(settings, survey))))
                            .iterator())
                    .treeAggregate(sample, Passes::mergedSamples, Passes::mergedSamples, TREE_DEPTH);
        }
        return Bytes.of(planner.learn(Bytes.read(sample, CatalogueSample.class)));
    }

    private static CatalogueSample sample(Iterator<Row> rows, Settings settings, ItemReader reader) {
        CatalogueSample sample = settings.planner().sample();
        rows.forEachRemaining(row -> {
            var lines = new ItemLines(row);
            try {
                if (sample.wants(lines.key())) {
                    sample.offer(reader.item(lines, new ArrayList<>()));
                }
            } catch (InvalidInputException unreadable) {
                // The item's own row reports this in the last pass.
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

    private static ItemPlan plan(ItemLines lines, ItemReader reader, Planner planner, Forecaster.Model model) {
        List<Diagnostic> warnings = new ArrayList<>();
        ItemAnalysis analysis;
        try {
            analysis = planner.analyze(reader.item(lines, warnings), model);
        } catch (InvalidInputException unreadable) {
            analysis = ItemAnalysis.failed(lines.key(), unreadable.diagnostic());
        }
        return analysis.withDiagnostics(warnings).plan();
    }
}
