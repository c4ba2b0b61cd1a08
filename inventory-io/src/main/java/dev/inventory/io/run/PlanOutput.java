package dev.inventory.io.run;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.export.Export;
import dev.inventory.io.output.PlanTable;
import dev.inventory.io.output.TableOutput;
import dev.inventory.planning.Advice;
import dev.inventory.planning.ItemAnalysis;
import dev.inventory.planning.ItemPlan;
import java.io.Closeable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A plan, or the export that stands in for it, on its way to a file. Nothing appears until it is committed. */
public final class PlanOutput implements PlanSink, Closeable {
    private static final DiagnosticType NOT_EXPORTED =
            DiagnosticType.error("not-exported", "Not exported: {item}: {reason}", "");

    private final TableOutput table;
    private final @Nullable Export export;
    private final List<Diagnostic> diagnostics = new ArrayList<>();

    PlanOutput(TableOutput table, @Nullable Export export) {
        this.table = table;
        this.export = export;
    }

    @Override
    public Runnable prepare(ItemAnalysis analysis) {
        ItemPlan plan = analysis.plan();
        return () -> add(plan);
    }

    @Override
    public List<Diagnostic> finish() {
        if (export != null) {
            export.finish(table);
            export.warning().ifPresent(diagnostics::add);
        }
        return diagnostics;
    }

    /** Makes the whole table appear. */
    public void commit() {
        table.commit();
    }

    @Override
    public void close() {
        table.close();
    }

    private void add(ItemPlan plan) {
        Advice advice = plan.advice();
        if (export == null) {
            table.row(PlanTable.row(plan));
        } else if (advice != null) {
            export.add(plan.key(), advice, table);
        } else {
            diagnostics.add(NOT_EXPORTED
                    .of(
                            String.join(" ", plan.key()),
                            plan.diagnostics().get(plan.diagnostics().size() - 1))
                    .forItem(plan.key()));
        }
    }
}
