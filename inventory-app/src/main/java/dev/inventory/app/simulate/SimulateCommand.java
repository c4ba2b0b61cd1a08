package dev.inventory.app.simulate;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.TraceStep;
import dev.inventory.app.run.ExitStatus;
import dev.inventory.app.run.OutputFile;
import dev.inventory.app.run.Text;
import dev.inventory.app.run.UnusableException;
import dev.inventory.app.solve.AnswerPrinter;
import dev.inventory.app.solve.ProblemText;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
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

    @Option(names = "--trace", paramLabel = "FILE", description = "Write every step of one problem's run as CSV.")
    private @Nullable Path trace;

    private final SimulateService service;

    @Inject
    SimulateCommand(AnswerPrinter printer, SimulateService service) {
        this.printer = printer;
        this.service = service;
    }

    @Override
    public Integer call() {
        var settings = SimulationSettings.defaults()
                .withPeriods(periods)
                .withSeed(seed)
                .withLostSales(lostSales);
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
        try (var file = new OutputFile(path)) {
            OutputFile.requireDistinct(path, printer.files());
            CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(file.stream());
            csv.writeRecord("time", "stage", "received", "ordered", "demand", "net_stock", "position");
            int status = play(problems, settings.withTrace(step -> csv.writeRecord(cells(step))));
            if (status == ExitStatus.DONE) {
                csv.flush();
                file.commit();
            }
            return status;
        } catch (IOException failure) {
            throw UnusableException.of("write", path, failure);
        } catch (UncheckedIOException failure) {
            throw UnusableException.of("write", path, Objects.requireNonNull(failure.getCause()));
        }
    }

    private static List<String> cells(TraceStep step) {
        List<String> cells = DoubleStream.of(
                        step.time(), step.received(), step.ordered(), step.demand(), step.netStock(), step.position())
                .mapToObj(value -> Text.number(value, 12))
                .collect(Collectors.toCollection(ArrayList::new));
        cells.add(1, step.stage());
        return cells;
    }
}
