package dev.inventory.app.plan;

import dev.inventory.api.diagnostic.SettingNames;
import dev.inventory.api.diagnostic.Severity;
import dev.inventory.app.console.Console;
import dev.inventory.app.console.ExitStatus;
import dev.inventory.app.console.Progress;
import dev.inventory.app.desk.Desk;
import dev.inventory.app.desk.DeskRun;
import dev.inventory.app.report.PlanReport;
import dev.inventory.app.report.ReportFile;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.PlanSummary;
import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import dev.inventory.io.run.OrdersOutput;
import dev.inventory.io.run.Pipeline;
import dev.inventory.io.run.PlanJob;
import dev.inventory.io.run.PlanOutput;
import dev.inventory.io.run.PlanSink;
import dev.inventory.io.text.Text;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The main job. */
@Command(
        name = "plan",
        description = "Work out when to reorder each item, and how much, from its sales history.",
        footer = {
            "  inventory plan --settings examples/shop/weekly.yaml --purchase-orders orders.xlsx",
            "  inventory plan examples/shop/sales.csv --items examples/shop/items.csv \\",
            "      --holding-rate 0.25 --fill-rate 0.98 --output plan.csv"
        })
public final class PlanCommand implements Callable<Integer> {
    @Option(
            names = "--workspace",
            paramLabel = "DIR",
            description =
                    "Plan with a workspace's files, settings, adjustments and orders, and keep the run there. Files and settings that are given are saved in it.")
    private @Nullable Path workspace;

    private final RequestFlags flags = new RequestFlags();
    private final Console console;
    private final JobRunner runner;
    private final Pipeline pipeline;
    private final Desk desk;

    @Inject
    PlanCommand(Console console, JobRunner runner, Pipeline pipeline, Desk desk) {
        this.desk = desk;
        this.console = console;
        this.runner = runner;
        this.pipeline = pipeline;
    }

    @Spec
    void addFlags(CommandSpec command) {
        flags.addTo(command, Setting.Scope.PLAN_OUTPUT);
    }

    @Override
    public Integer call() {
        if (workspace == null) {
            return runner.run(flags, List.of(), job -> plan(job, null));
        }
        try (DeskRun kept = desk.start(workspace, flags.request())) {
            return runner.run(flags, kept.request(), List.of(), kept::open, job -> plan(job, kept));
        }
    }

    private int plan(PlanJob job, @Nullable DeskRun kept) {
        PlanRequest request = job.request();
        Path output = request.file(Setting.OUTPUT).orElse(null);
        Path orders = request.file(Setting.PURCHASE_ORDERS).orElse(null);
        if (orders == null && kept == null && flags.isTyped(Setting.COMPANY)) {
            throw new UnusableException("--company goes with --purchase-orders. Add that, or leave it out.");
        }
        boolean toFile = output != null && !output.toString().equals("-");
        boolean exports = Stream.of(Setting.EXPORT, Setting.LOCATION, Setting.WAREHOUSE, Setting.EXISTING_RULES)
                .anyMatch(request::has);
        boolean onlyShown = console.outIsTerminal() && output == null && (!exports || orders != null);
        var terminal = new TerminalPlan(job.keyNames());
        boolean forReader = onlyShown || (console.outIsTerminal() && toFile);
        PlanSummary summary;
        try (PlanOutput table = onlyShown ? null : pipeline.output(job, output);
                OrdersOutput sent = orders == null ? null : pipeline.ordersOutput(job, orders, SettingNames.FLAGS)) {
            summary = run(
                    job,
                    Stream.<@Nullable PlanSink>of(
                                    table,
                                    sent,
                                    kept == null ? null : kept.sink(),
                                    forReader ? PlanSink.ofRows(terminal::add) : null)
                            .flatMap(Stream::ofNullable)
                            .toList());
            if (kept != null) {
                console.err().println("Run " + kept.commit(summary).id() + " is kept in " + workspace + ".");
            }
            Optional.ofNullable(sent).ifPresent(OrdersOutput::commit);
            Optional.ofNullable(table).ifPresent(PlanOutput::commit);
        }
        if (forReader) {
            terminal.printSummary(console);
        }
        if (onlyShown && orders == null) {
            terminal.printRows(console);
        }
        console.tell(summary.diagnostics());
        console.err()
                .println(describe(summary)
                        + (toFile ? " The plan is in " + output + "." : "")
                        + (orders == null ? "" : " The purchase orders are in " + orders + "."));
        boolean whole = summary.errors() == 0
                && summary.diagnostics().stream().noneMatch(each -> each.severity() == Severity.ERROR);
        return whole ? ExitStatus.DONE : ExitStatus.SOME_FAILED;
    }

    private PlanSummary run(PlanJob job, List<PlanSink> sinks) {
        PlanRequest request = job.request();
        Optional<Path> reportFile = request.file(Setting.REPORT);
        try (var progress = new Progress(console, "Planning")) {
            if (reportFile.isEmpty()) {
                return job.run(sinks, progress);
            }
            try (var file = new ReportFile(
                    reportFile.get(),
                    request.inputs(),
                    request.file(Setting.OUTPUT).orElse(null))) {
                var report = new PlanReport(job, SettingNames.FLAGS);
                PlanSummary summary =
                        job.run(Stream.concat(sinks.stream(), Stream.of(report)).toList(), progress);
                file.commit(report.json(summary.diagnostics()));
                return summary;
            }
        }
    }

    private static String describe(PlanSummary summary) {
        return Text.count(summary.items(), "item") + ": "
                + (summary.orders() > 0 ? summary.orders() + " to order now, " : "")
                + Text.count(summary.warnings(), "warning") + ", " + Text.count(summary.errors(), "error") + ".";
    }
}
