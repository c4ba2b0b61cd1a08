package dev.inventory.app.serve.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inventory.app.desk.ControlNames;
import dev.inventory.app.report.DiagnosticJson;
import dev.inventory.app.serve.http.Exchange;
import dev.inventory.app.serve.http.Refusal;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import dev.inventory.io.catalogue.Reading;
import dev.inventory.io.run.Pipeline;
import dev.inventory.io.run.PlanJob;
import dev.inventory.io.table.Table;
import dev.inventory.planning.Frontier;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Says how the files are read, and what stock each service would take. Where they cannot be read, it still shows the columns, so that they can be named. */
final class Preview {
    private static final int ROWS = 4;
    private static final int COLUMNS = 10;
    private static final int LONGEST_CELL = 60;

    /** Costs that any catalogue accepts, for reading it before its own are known. */
    private static final PlanRequest ANY_COSTS = PlanRequest.EMPTY
            .with(Setting.HOLDING_COST, 1)
            .with(Setting.FILL_RATE, 0.9)
            .with(Setting.LEAD_TIME, 0);

    private final Pipeline pipeline;
    private final ControlNames names = new ControlNames();

    @Inject
    Preview(Pipeline pipeline) {
        this.pipeline = pipeline;
    }

    ObjectNode of(PlanRequest saved, DoubleConsumer progress) {
        PlanRequest request = saved.overriddenBy(ANY_COSTS);
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        List<String> key = List.of();
        try {
            json.set("history", sample(pipeline.files(request).history()));
            PlanJob job = pipeline.open(request, progress);
            json.set("reading", reading(job));
            key = job.keyNames();
        } catch (UnusableException unusable) {
            json.setAll(Refusal.of(unusable).json(names));
        }
        return json.set("items", itemsSample(request, key));
    }

    /** Returns the stock that the saved goal needs, and the least for each other overall fill rate. */
    ObjectNode frontier(PlanRequest saved, DoubleConsumer progress) {
        Frontier frontier = pipeline.open(saved.with(Setting.ORDER_BUDGET, List.of()), progress)
                .frontier()
                .orElseThrow(() ->
                        Refusal.badRequest(Setting.OVERALL_FILL_RATE.key(), "Give an overall fill rate, such as 95."));
        ObjectNode json = JsonNodeFactory.instance.objectNode().put("priced", frontier.isPriced());
        frontier.chosen().ifPresent(point -> json.put("stock", point.stock()));
        ArrayNode points = json.putArray("points");
        frontier.points()
                .forEach(point -> points.addArray().add(point.fillRate()).add(point.stock()));
        return json;
    }

    private ObjectNode reading(PlanJob job) {
        Reading reading = job.reading();
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("wide", reading.wide())
                .put("date", reading.date())
                .put("quantity", reading.quantity())
                .put("period", Objects.toString(reading.period(), null))
                .put("periods", reading.periods())
                .put("first", reading.first())
                .put("last", reading.last())
                .put("items", reading.items());
        reading.key().forEach(json.putArray("key")::add);
        ArrayNode attributes = json.putArray("attributes");
        reading.attributes()
                .forEach(source -> attributes
                        .addObject()
                        .put("attribute", source.attribute())
                        .put("column", source.column()));
        return json.set("diagnostics", DiagnosticJson.of(job.catalogue().diagnostics(), names));
    }

    private @Nullable JsonNode itemsSample(PlanRequest request, List<String> key) {
        try {
            return pipeline.files(request).items(key).stream()
                    .findFirst()
                    .map(Preview::sample)
                    .orElse(null);
        } catch (UnusableException unusable) {
            return null; // The reading's own error says why.
        }
    }

    private static JsonNode sample(Table table) {
        List<List<String>> rows = table.sample().stream()
                .limit(ROWS)
                .map(row -> table.columns()
                        .limit(COLUMNS)
                        .mapToObj(row::cell)
                        .map(Preview::shorten)
                        .toList())
                .toList();
        return Exchange.tree(Map.of("columns", table.header(), "rows", rows));
    }

    private static String shorten(String cell) {
        return cell.length() > LONGEST_CELL ? cell.substring(0, LONGEST_CELL) + "…" : cell;
    }
}
