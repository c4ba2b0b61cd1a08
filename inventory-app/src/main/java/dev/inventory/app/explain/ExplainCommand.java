package dev.inventory.app.explain;

import dev.inventory.api.forecast.Forecaster;
import dev.inventory.app.plan.PlanJob;
import dev.inventory.app.plan.PlanOptions;
import dev.inventory.app.plan.PlanService;
import dev.inventory.app.run.Console;
import dev.inventory.app.run.ExitStatus;
import dev.inventory.planning.Explanation;
import dev.inventory.planning.ItemPlan;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Tells the story behind rows of the plan. */
@Command(
        name = "explain",
        description = "Say in plain words why an item gets its order.",
        footer = {
            "  inventory explain examples/shop/sales.csv --item COF-002 --items examples/shop/items.csv \\",
            "      --holding-rate 0.25 --fill-rate 0.98"
        })
public final class ExplainCommand implements Callable<Integer> {
    @Option(
            names = "--item",
            paramLabel = "KEY",
            required = true,
            description = "The item's key, with commas between its parts. May be repeated.")
    private List<String> keys = new ArrayList<>();

    @Mixin
    PlanOptions options = new PlanOptions();

    private final Console console;
    private final PlanService plans;
    private final ExplainService explanations;

    @Inject
    ExplainCommand(Console console, PlanService plans, ExplainService explanations) {
        this.console = console;
        this.plans = plans;
        this.explanations = explanations;
    }

    @Override
    public Integer call() {
        PlanJob job = plans.prepareAloud(options, console);
        List<PlanJob.Entry> entries = explanations.find(job, keys);
        Forecaster.Model model = job.learn();
        boolean failed = false;
        for (PlanJob.Entry entry : entries) {
            Explanation explanation = explanations.explain(job, entry, model);
            failed |= explanation.plan().status() == ItemPlan.Status.ERROR;
            console.print("\n" + ExplanationText.of(explanation));
        }
        console.flush();
        return failed ? ExitStatus.SOME_FAILED : ExitStatus.DONE;
    }
}
