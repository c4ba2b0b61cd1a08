package dev.inventory.app.solve;

import jakarta.inject.Inject;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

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
    @Mixin
    private final AnswerPrinter printer;

    private final SolveService service;

    @Inject
    SolveCommand(AnswerPrinter printer, SolveService service) {
        this.printer = printer;
        this.service = service;
    }

    @Override
    public Integer call() {
        return printer.print(printer.read(), service::answer, AnswerText::of);
    }
}
