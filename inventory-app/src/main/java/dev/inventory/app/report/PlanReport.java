package dev.inventory.app.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.SettingNames;
import dev.inventory.io.run.PlanJob;
import dev.inventory.io.run.PlanSink;
import dev.inventory.planning.ItemAnalysis;
import java.util.List;
import java.util.function.Consumer;

/** Gathers a plan's report as the items are planned. Its memory does not grow with the catalogue. */
public final class PlanReport implements PlanSink {
    private final ReportHeader header;
    private final PlanTotals totals = new PlanTotals();
    private final Shortlist items = new Shortlist();

    private final FrontierChart frontier;

    /** Starts a job's report, which takes the passes that come before any item is planned. */
    public PlanReport(PlanJob job, SettingNames names) {
        header = ReportHeader.of(job, names);
        frontier = new FrontierChart(job);
    }

    @Override
    public Runnable prepare(ItemAnalysis analysis) {
        return prepare(analysis, unwanted -> {});
    }

    /** Does the same, and hands on the item's JSON whether or not the report keeps it. */
    public Runnable prepare(ItemAnalysis analysis, Consumer<String> json) {
        ReportItem item = ReportItem.of(analysis, header.names());
        Shortlist.Row row = ItemJson.row(item, header.names());
        json.accept(row.json());
        Runnable charted = frontier.prepare(analysis);
        return () -> {
            charted.run();
            totals.add(item);
            items.offer(row);
        };
    }

    /** Returns what the report's scripts draw, with what came up while planning and writing. */
    public ObjectNode json(List<Diagnostic> ofRun) {
        ObjectNode json = header.json("plan").set("totals", totals.json());
        // The page itself shows which orders have warnings and which items have no plan.
        List<Diagnostic> remarks = ofRun.stream()
                .filter(each -> !each.code().startsWith("order") || each.code().equals("orders-cut"))
                .filter(each -> each.place().item().isEmpty() && !each.code().contains("export"))
                .toList();
        json.withArrayProperty("diagnostics").addAll(DiagnosticJson.of(remarks, header.names()));
        frontier.json().ifPresent(chart -> json.set("frontier", chart));
        items.addTo(json);
        return json;
    }
}
