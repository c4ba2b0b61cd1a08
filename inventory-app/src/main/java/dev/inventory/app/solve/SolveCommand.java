package dev.inventory.app.solve;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inventory.app.run.Console;
import dev.inventory.app.run.ExitStatus;
import dev.inventory.app.run.OrderedWork;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Solves the problems in files, in parallel, and prints the answers in input order. */
@Command(
        name = "solve",
        description = "Solve inventory problems written in JSON or YAML.",
        footer = {
            "  inventory solve examples/problems/s-s.json",
            "  echo '{\"model\":\"newsvendor\",\"demand\":{\"type\":\"poisson\",\"mean\":25},",
            "         \"holdingCost\":1,\"shortageCost\":3}' | inventory solve - --format json"
        })
public final class SolveCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        JSON
    }

    private record Printed(String text, boolean failed) {}

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "One problem, a list, or JSON Lines. - is standard input.")
    private List<String> files = new ArrayList<>();

    @Option(
            names = "--format",
            paramLabel = "text|json",
            description = "json prints one line per problem. Default: text.")
    private Format format = Format.TEXT;

    private final Console console;
    private final ProblemReader reader;
    private final SolveService service;
    private int failures;

    @Inject
    SolveCommand(Console console, ProblemReader reader, SolveService service) {
        this.console = console;
        this.reader = reader;
        this.service = service;
    }

    @Override
    public Integer call() {
        List<ProblemText> problems =
                files.stream().flatMap(file -> reader.read(file).stream()).toList();
        OrderedWork.map(problems.iterator(), Runtime.getRuntime().availableProcessors(), this::solve, printed -> {
            failures += printed.failed() ? 1 : 0;
            console.print(printed.text());
        });
        console.flush();
        return failures == 0 ? ExitStatus.DONE : ExitStatus.SOME_FAILED;
    }

    private Printed solve(ProblemText problem) {
        ObjectNode answer = service.answer(problem.json());
        return new Printed(
                format == Format.JSON ? answer + "\n" : AnswerText.of(problem.place(), answer), answer.has("error"));
    }
}
