package dev.inventory.app.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inventory.io.run.PlanSink;
import dev.inventory.planning.ItemAnalysis;

/** Gathers a plan's report as the items are planned. Its memory does not grow with the catalogue. */
public final class PlanReport implements PlanSink {
    private final ReportHeader header;
    private final PlanTotals totals = new PlanTotals();
    private final Shortlist items = new Shortlist();

    public PlanReport(ReportHeader header) {
        this.header = header;
    }

    @Override
    public Runnable prepare(ItemAnalysis analysis) {
        ReportItem item = ReportItem.of(analysis, header.names());
        Shortlist.Row row = ItemJson.row(item, header.names());
        return () -> {
            totals.add(item);
            items.offer(row);
        };
    }

    /** Returns what the report's scripts draw. */
    public ObjectNode json() {
        ObjectNode json = header.json("plan").set("totals", totals.json());
        items.addTo(json);
        return json;
    }
}
