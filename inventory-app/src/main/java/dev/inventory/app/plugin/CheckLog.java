package dev.inventory.app.plugin;

import dev.inventory.api.InvalidInputException;
import dev.inventory.app.console.Console;
import dev.inventory.io.text.Text;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Runs checks on a plugin's code, prints how each went, and counts those that failed. */
final class CheckLog {
    private final Console console;
    private final Consumer<Throwable> traces;
    private int failures;

    CheckLog(Console console, Consumer<Throwable> traces) {
        this.console = console;
        this.traces = traces;
    }

    /** Runs a contract's checks on one subject. Making them may fail too. */
    void run(String subject, Supplier<Map<String, Runnable>> checks) {
        int before = failures;
        attempt(subject, () -> checks.get().forEach((name, check) -> attempt(subject + ": " + name, check)));
        if (failures == before) {
            console.print("passes  " + Text.printable(subject) + "\n");
        }
    }

    void fail(String message) {
        failures++;
        console.print("FAILS   " + Text.printable(message) + "\n");
    }

    int failures() {
        return failures;
    }

    private void attempt(String description, Runnable check) {
        try {
            check.run();
        } catch (AssertionError | InvalidInputException broken) {
            traces.accept(broken);
            fail(description + ": " + broken.getMessage());
        } catch (RuntimeException | LinkageError | StackOverflowError crashed) {
            traces.accept(crashed);
            fail(description + ": it threw " + crashed);
        }
    }
}
