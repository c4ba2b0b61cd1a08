package dev.inventory.app.plan;

import dev.inventory.app.run.Console;
import dev.inventory.app.run.ExitStatus;
import dev.inventory.app.run.OutputFile;
import dev.inventory.app.run.Progress;
import dev.inventory.app.run.Text;
import dev.inventory.app.run.UnusableException;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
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
            description = "Where the plan goes. Default: a short table on a terminal, CSV in a pipe.")
    private @Nullable Path output;

    private final Console console;
    private final PlanService service;

    @Inject
    PlanCommand(Console console, PlanService service) {
        this.console = console;
        this.service = service;
    }

    @Override
    public Integer call() {
        PlanJob job;
        try (var progress = new Progress(console, "Reading")) {
            job = service.prepare(options, progress);
        }
        job.describe().forEach(line -> console.err().println(Text.printable(line)));
        try {
            Tally tally = output == null ? toConsole(job) : toFile(job, output);
            console.err().println(tally + (output == null ? "" : " The plan is in " + output + "."));
            return tally.errors() == 0 ? ExitStatus.DONE : ExitStatus.SOME_FAILED;
        } catch (IOException failure) {
            throw cannotWrite(failure);
        } catch (UncheckedIOException failure) {
            throw cannotWrite(Objects.requireNonNull(failure.getCause()));
        }
    }

    private Tally toConsole(PlanJob job) throws IOException {
        return run(
                job,
                console.outIsTerminal()
                        ? new TerminalPlanWriter(console.out(), job.keyNames())
                        : new CsvPlanWriter(console.out(), job.keyNames()));
    }

    private Tally toFile(PlanJob job, Path path) throws IOException {
        OutputFile.requireDistinct(path, options.inputs());
        try (var file = new OutputFile(path)) {
            Tally tally = run(
                    job,
                    new CsvPlanWriter(new OutputStreamWriter(file.stream(), StandardCharsets.UTF_8), job.keyNames()));
            file.commit();
            return tally;
        }
    }

    private Tally run(PlanJob job, PlanWriter writer) throws IOException {
        Tally tally;
        try (var progress = new Progress(console, "Planning")) {
            tally = job.run(writer, progress);
        }
        writer.finish();
        return tally;
    }

    private UnusableException cannotWrite(IOException failure) {
        return UnusableException.of("write", output == null ? "to standard output" : output, failure);
    }
}
