package dev.inventory.app.solve;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inventory.api.InvalidInputException;
import dev.inventory.app.binding.JsonTrees;
import dev.inventory.app.console.Console;
import dev.inventory.app.console.ExitStatus;
import dev.inventory.io.file.Failures;
import dev.inventory.io.run.OrderedWork;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files and format of a command that answers problems, and the printing of its answers in input order. */
public final class AnswerPrinter {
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
    private final ReadWriteLock heap = new ReentrantReadWriteLock();
    private int failures;

    @Inject
    AnswerPrinter(Console console, ProblemReader reader) {
        this.console = console;
        this.reader = reader;
    }

    /** Returns the files that were named. */
    public List<Path> files() {
        return files.stream().map(Path::of).toList();
    }

    /** Reads every file, so that an unusable one stops the run before anything is printed. */
    public List<ProblemText> read() {
        return files.stream().flatMap(file -> reader.read(file).stream()).toList();
    }

    /** Answers the problems in parallel, prints the answers, and returns the exit status. */
    public int print(
            List<ProblemText> problems,
            Function<Supplier<JsonNode>, ObjectNode> service,
            BiFunction<String, JsonNode, String> asText) {
        Function<ProblemText, Printed> work = problem -> {
            ObjectNode answer = problems.size() == 1 ? orOutOfMemory(problem, service) : inParallel(problem, service);
            return new Printed(
                    format == Format.JSON ? JsonTrees.text(answer) + "\n" : asText.apply(problem.place(), answer),
                    answer.has("error"));
        };
        OrderedWork.map(problems.iterator(), Runtime.getRuntime().availableProcessors(), work, printed -> {
            failures += printed.failed() ? 1 : 0;
            console.print(printed.text());
        });
        console.flush();
        return failures == 0 ? ExitStatus.DONE : ExitStatus.SOME_FAILED;
    }

    /** The problem that runs out of memory may not be the one that filled it, so it is tried again with the heap to itself. */
    private ObjectNode inParallel(ProblemText problem, Function<Supplier<JsonNode>, ObjectNode> service) {
        heap.readLock().lock();
        try {
            return service.apply(problem.json());
        } catch (OutOfMemoryError full) { // Tried again below.
        } finally {
            heap.readLock().unlock();
        }
        heap.writeLock().lock();
        try {
            return orOutOfMemory(problem, service);
        } finally {
            heap.writeLock().unlock();
        }
    }

    private static ObjectNode orOutOfMemory(ProblemText problem, Function<Supplier<JsonNode>, ObjectNode> service) {
        try {
            return service.apply(problem.json());
        } catch (OutOfMemoryError full) {
            return SolveService.answering(problem.json(), unsolved -> {
                throw new InvalidInputException(
                        Failures.outOfMemory("This problem").diagnostic());
            });
        }
    }
}
