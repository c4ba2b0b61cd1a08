package dev.inventory.app.explain;

import dev.inventory.api.diagnostic.SettingNames;
import dev.inventory.app.console.Console;
import dev.inventory.app.console.ExitStatus;
import dev.inventory.app.plan.JobRunner;
import dev.inventory.app.plan.RequestFlags;
import dev.inventory.io.catalogue.CatalogueEntry;
import dev.inventory.io.run.PlanJob;
import dev.inventory.planning.Explanation;
import dev.inventory.planning.Item;
import dev.inventory.planning.ItemAnalysis;
import dev.inventory.planning.ItemPlan;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Gives the reasons for rows of the plan. */
@Command(
        name = "explain",
        description = "Say in plain words why an item gets its order.",
        footer = {
            "  inventory explain examples/shop/sales.csv --item COF-002 --items examples/shop/items.csv \\",
            "      --holding-rate 0.25 --fill-rate 0.98"
        })
public final class ExplainCommand implements Callable<Integer> {
    private static final int FEWEST_PERIODS = 8;
    private static final int MOST_PERIODS = 60;
    private static final int PERIODS_AFTER_ARRIVAL = 4;

    @Option(
            names = "--item",
            paramLabel = "KEY",
            required = true,
            description =
                    "The item's key, with commas between its parts. With --locations, the product alone will do. May be repeated.")
    private List<String> keys = new ArrayList<>();

    private final RequestFlags flags = new RequestFlags();
    private final Console console;
    private final JobRunner runner;

    @Inject
    ExplainCommand(Console console, JobRunner runner) {
        this.console = console;
        this.runner = runner;
    }

    @Spec
    void addFlags(CommandSpec command) {
        flags.addTo(command);
    }

    @Override
    public Integer call() {
        return runner.run(flags, List.of(), this::explain);
    }

    private int explain(PlanJob job) {
        boolean failed = false;
        for (CatalogueEntry entry : ItemSearch.find(job, keys)) {
            ItemAnalysis analysis = job.analyze(entry);
            double leadTime = analysis.item().map(Item::leadTime).orElse(0.0);
            double periods = Math.max(FEWEST_PERIODS, Math.ceil(leadTime) + PERIODS_AFTER_ARRIVAL);
            Explanation explanation = analysis.explain((int) Math.min(MOST_PERIODS, periods), SettingNames.FLAGS);
            failed |= explanation.plan().status() == ItemPlan.Status.ERROR;
            console.print("\n" + ExplanationText.of(explanation)
                    + ExplanationText.locations(analysis.plan(), analysis.supplied()));
        }
        console.flush();
        return failed ? ExitStatus.SOME_FAILED : ExitStatus.DONE;
    }
}
