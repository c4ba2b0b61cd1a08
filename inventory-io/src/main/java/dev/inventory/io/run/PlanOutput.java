package dev.inventory.io.run;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.export.Export;
import dev.inventory.io.output.PlanSheets;
import dev.inventory.io.output.PlanTable;
import dev.inventory.io.output.TableOutput;
import dev.inventory.planning.ItemAnalysis;
import dev.inventory.planning.ItemPlan;
import dev.inventory.planning.StandingRule;
import java.io.Closeable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A plan, or the export that stands in for it, on its way to a file. Nothing appears until it is committed. */
public final class PlanOutput implements PlanSink, Closeable {
    private static final DiagnosticType REVIEW_UNKNOWN = DiagnosticType.warning(
            "review-unknown",
            "The periods are only numbered, so the levels are for one review a period, not a day.",
            "Give {--period}.");
    private static final DiagnosticType EXPORTED_WITH_WARNINGS = DiagnosticType.warning(
            "exported-with-warnings",
            "Exported with a warning that the file cannot show: {items:quoted}.",
            "Read their notes in a plan made without {--export}.");
    private static final DiagnosticType EXPORTED_BEYOND_SALES = DiagnosticType.warning(
            "exported-beyond-sales",
            "Exported with a level that its sales barely support: {items:quoted}.",
            "Check those rules, since the system will order by them.");
    private static final DiagnosticType NOT_EXPORTED =
            DiagnosticType.error("not-exported", "Not exported: {item}: {reason}", "");

    private final TableOutput table;
    private final PlanSheets sheets;
    private final @Nullable Export export;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final List<String> doubtful = new ArrayList<>();
    private final List<String> beyondSales = new ArrayList<>();

    /** {@code hasCalendar} says whether the length of a period is known. */
    PlanOutput(TableOutput table, PlanSheets sheets, @Nullable Export export, boolean hasCalendar) {
        this.sheets = sheets;
        this.table = table;
        this.export = export;
        if (export != null && !hasCalendar) {
            diagnostics.add(REVIEW_UNKNOWN.of());
        }
    }

    @Override
    public Runnable prepare(ItemAnalysis analysis) {
        ItemPlan plan = analysis.plan();
        Export target = export;
        if (target == null) {
            return () -> {
                table.row(PlanTable.row(plan));
                sheets.add(plan);
            };
        } else if (plan.advice() == null) {
            return notExported(plan, plan.diagnostics().get(plan.diagnostics().size() - 1));
        } else if (plan.advice().meanDemand() == 0
                && find(plan, "not-in-history").isPresent()) {
            // Nothing is known of it, so the rule that the user has for it stays.
            return () -> {};
        } else if (find(plan, "no-code").isPresent()) {
            return notExported(plan, find(plan, "no-code").orElseThrow());
        }
        try {
            StandingRule rule = analysis.standingRule(target.ordering());
            boolean queried = analysis.doubtAboutLevel().isPresent();
            return () -> {
                target.add(plan.key(), rule, table);
                if (plan.status() == ItemPlan.Status.WARNING) {
                    doubtful.add(String.join(" ", plan.key()));
                } else if (queried) {
                    beyondSales.add(String.join(" ", plan.key()));
                }
            };
        } catch (InvalidInputException noRule) {
            return notExported(plan, noRule.diagnostic());
        }
    }

    @Override
    public List<Diagnostic> finish() {
        if (!doubtful.isEmpty()) {
            diagnostics.add(EXPORTED_WITH_WARNINGS.of(doubtful));
        }
        if (!beyondSales.isEmpty()) {
            diagnostics.add(EXPORTED_BEYOND_SALES.of(beyondSales));
        }
        if (export != null) {
            diagnostics.addAll(export.finish(table));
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

    private Runnable notExported(ItemPlan plan, Diagnostic reason) {
        return () -> diagnostics.add(
                NOT_EXPORTED.of(String.join(" ", plan.key()), reason).forItem(plan.key()));
    }

    private static Optional<Diagnostic> find(ItemPlan plan, String code) {
        return plan.diagnostics().stream()
                .filter(each -> each.code().equals(code))
                .findFirst();
    }
}
