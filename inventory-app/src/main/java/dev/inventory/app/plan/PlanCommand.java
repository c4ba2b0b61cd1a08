package dev.inventory.app.plan;

import dev.inventory.app.output.TableOutput;
import dev.inventory.app.report.PlanReport;
import dev.inventory.app.report.ReportFile;
import dev.inventory.app.run.Console;
import dev.inventory.app.run.ExitStatus;
import dev.inventory.app.run.Progress;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The main job. */
@Command(
        name = "plan",
        description = "Work out when to reorder each item, and how much, from its sales history.",
        footer = {
            "  inventory plan examples/shop/sales.csv --items examples/shop/items.csv \\",
            "      --holding-rate 0.25 --fill-rate 0.98 --output plan.csv"
        })
public final class PlanCommand implements Callable<Integer> {
    @Mixin
    PlanOptions options = new PlanOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "A .csv, .tsv, .jsonl or .xlsx file. Default: a short table on a terminal, CSV in a pipe.")
    private @Nullable Path output;

    @Mixin
    ExportOptions exports = new ExportOptions();

    @Option(names = "--report", paramLabel = "FILE", description = "Also write a report for a browser: one .html file.")
    private @Nullable Path report;

    private final Console console;
    private final PlanService service;

    @Inject
    PlanCommand(Console console, PlanService service) {
        this.console = console;
        this.service = service;
    }

    @Override
    public Integer call() {
        PlanJob job = service.prepareAloud(options, console);
        Optional<Export> export = exports.export(job.keyNames());
        Tally tally = output == null && export.isEmpty() && console.outIsTerminal()
                ? run(job, new TerminalPlanWriter(console, job.keyNames()))
                : write(job, export);
        boolean toFile = output != null && !output.toString().equals("-");
        console.err().println(tally + (toFile ? " The plan is in " + output + "." : ""));
        return tally.errors() == 0 ? ExitStatus.DONE : ExitStatus.SOME_FAILED;
    }

    private Tally write(PlanJob job, Optional<Export> export) {
        List<String> header = export.map(Export::header).orElseGet(() -> PlanTable.header(job.keyNames()));
        try (var table = TableOutput.open(console, output, options.inputs(), header)) {
            PlanWriter plain = plan -> table.row(PlanTable.row(plan));
            Tally tally = run(job, export.isPresent() ? new ExportWriter(export.get(), table, console.err()) : plain);
            table.commit();
            return tally;
        }
    }

    private Tally run(PlanJob job, PlanWriter writer) {
        Tally tally;
        try (var progress = new Progress(console, "Planning");
                var file = report == null ? null : new ReportFile(report, options.inputs(), output)) {
            PlanReport page = file == null ? null : job.newReport();
            tally = job.run(writer, page, progress);
            if (file != null && page != null) {
                file.commit(page.json());
            }
        }
        writer.finish();
        return tally;
    }
}
