package dev.inventory.app.list;

import dev.inventory.app.binding.Schemas;
import dev.inventory.app.console.Console;
import dev.inventory.app.console.ExitStatus;
import jakarta.inject.Inject;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints a model's JSON Schema. */
@Command(
        name = "schema",
        description = "Print the JSON Schema of a model's problems, for editors.",
        footer = "  inventory schema s-s > s-s.schema.json")
public final class SchemaCommand implements Callable<Integer> {
    @Parameters(paramLabel = "MODEL", description = "See 'inventory list'.")
    private String model = "";

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "For a method that takes other inputs. Default: exact.")
    private String method = "exact";

    private final Console console;
    private final Schemas schemas;

    @Inject
    SchemaCommand(Console console, Schemas schemas) {
        this.console = console;
        this.schemas = schemas;
    }

    @Override
    public Integer call() {
        console.print(schemas.of(model, method).toPrettyString() + "\n");
        console.flush();
        return ExitStatus.DONE;
    }
}
