package dev.inventory.app.desk;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.app.report.PlanReport;
import dev.inventory.app.workspace.PlannedItem;
import dev.inventory.app.workspace.RunWriter;
import dev.inventory.io.run.PlanSink;
import dev.inventory.planning.ItemAnalysis;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;

/** Writes a run's items to the workspace as they are planned.  */
final class Recorder implements PlanSink {
    private static final DiagnosticType EDIT_NOT_ORDERED = DiagnosticType.warning(
            "edit-not-ordered",
            "These have a quantity of yours but cannot be read, so no order will have them: {items:quoted}.",
            "Correct their rows.");

    private static final int BATCH = 2000;

    private final RunWriter writer;
    private final PlanReport report;
    private final ItemRecords records;
    private final Optional<Scorer> scorer;
    private final List<Diagnostic> remarks;
    private final List<PlannedItem> items = new ArrayList<>();

    private final Set<String> edited;
    private final List<String> lostEdits = new ArrayList<>();
    private double orderValue;

    Recorder(
            RunWriter writer,
            PlanReport report,
            ItemRecords records,
            Optional<Scorer> scorer,
            Set<String> edited,
            List<Diagnostic> remarks) {
        this.edited = edited;
        this.remarks = remarks;
        this.writer = writer;
        this.report = report;
        this.records = records;
        this.scorer = scorer;
    }

    @Override
    public Runnable prepare(ItemAnalysis analysis) {
        var detail = new StringBuilder();
        Runnable reported = report.prepare(analysis, detail::append);
        PlannedItem item = records.of(analysis, detail.toString());
        return () -> {
            reported.run();
            items.add(item);
            if (item.plan().arrives() == null && edited.contains(item.index().name())) {
                lostEdits.add(String.join(" ", item.plan().key()));
            }
            orderValue += Objects.requireNonNullElse(item.index().suggested(), 0.0)
                    * Objects.requireNonNullElse(item.index().unitCost(), 0.0);

            if (items.size() == BATCH) {
                flush();
            }
        };
    }

    @Override
    public List<Diagnostic> finish() {
        flush();
        return lostEdits.isEmpty()
                ? remarks
                : Stream.concat(remarks.stream(), Stream.of(EDIT_NOT_ORDERED.of(lostEdits)))
                        .toList();
    }

    /** Returns the report without its items, which the workspace has in full. */
    ObjectNode summary(List<Diagnostic> ofRun) {
        return report.json(ofRun).without("items");
    }

    /** Returns what the plan's orders cost, in full. The report rounds it. */
    double orderValue() {
        return orderValue;
    }

    OptionalLong scored() {
        return scorer.stream().mapToLong(Scorer::run).findFirst();
    }

    private void flush() {
        List<List<String>> keys = items.stream().map(item -> item.plan().key()).toList();
        writer.add(items, scorer.map(earlier -> earlier.score(keys)).orElse(List.of()));
        items.clear();
    }
}
