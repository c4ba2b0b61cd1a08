package dev.inventory.app.simulate;

import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.TraceStep;
import dev.inventory.app.console.ExitStatus;
import dev.inventory.app.solve.AnswerPrinter;
import dev.inventory.app.solve.ProblemText;
import dev.inventory.io.UnusableException;
import dev.inventory.io.output.TableOutputs;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Plays the policies of the problems in files. */
@Command(
        name = "simulate",
        description = "Play a problem's optimal or given policy against random demand.",
        footer = "  inventory simulate examples/problems/s-s.json --periods 1000000 --seed 7")
public final class SimulateCommand implements Callable<Integer> {
    private static final List<String> TRACE_HEADER =
            List.of("time", "stage", "received", "ordered", "demand", "net_stock", "position");

    @Mixin
    private final AnswerPrinter printer;

    @Option(names = "--periods", paramLabel = "N", description = "Periods to measure. Default: ${DEFAULT-VALUE}.")
    private long periods = SimulationSettings.defaults().periods();

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed gives the same run. Default: ${DEFAULT-VALUE}.")
    private long seed = SimulationSettings.defaults().seed();

    @Option(names = "--lost-sales", description = "Unmet demand is lost, not backordered.")
    private boolean lostSales;

    @Option(
            names = "--opening-stock",
            paramLabel = "UNITS",
            description = "Start with this stock and nothing on order, and measure from the first period.")
    private @Nullable Double openingStock;

    @Option(
            names = "--trace",
            paramLabel = "FILE",
            description = "Write every step of one problem's run: .csv, .jsonl or .xlsx.")
    private @Nullable Path trace;

    private final TableOutputs outputs;
    private final SimulateService service;

    @Inject
    SimulateCommand(AnswerPrinter printer, SimulateService service, TableOutputs outputs) {
        this.outputs = outputs;
        this.printer = printer;
        this.service = service;
    }

    @Override
    public Integer call() {
        var settings = SimulationSettings.defaults()
                .withPeriods(periods)
                .withSeed(seed)
                .withLostSales(lostSales);
        if (openingStock != null) {
            settings = settings.withOpeningStock(openingStock);
        }
        List<ProblemText> problems = printer.read();
        return trace == null ? play(problems, settings) : playTraced(problems, settings, trace);
    }

    private int play(List<ProblemText> problems, SimulationSettings settings) {
        return printer.print(problems, problem -> service.answer(problem, settings), SimulationText::of);
    }

    private int playTraced(List<ProblemText> problems, SimulationSettings settings, Path path) {
        if (problems.size() > 1) {
            throw new UnusableException(
                    "--trace follows one problem, and there are " + problems.size() + ". Give one.");
        }
        if (path.toString().equals("-")) {
            throw new UnusableException("Standard output has the result. Give --trace a file.");
        }
        try (var table = outputs.open(path, printer.files(), TRACE_HEADER)) {
            int status = play(problems, settings.withTrace(step -> table.row(cells(step))));
            if (status == ExitStatus.DONE) {
                table.commit();
            }
            return status;
        }
    }

    private static List<Object> cells(TraceStep step) {
        return List.of(
                step.time(),
                step.stage(),
                step.received(),
                step.ordered(),
                step.demand(),
                step.netStock(),
                step.position());
    }
}
