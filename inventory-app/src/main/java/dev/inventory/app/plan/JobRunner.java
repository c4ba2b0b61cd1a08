package dev.inventory.app.plan;

import dev.inventory.app.console.Console;
import dev.inventory.app.console.Progress;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import dev.inventory.io.file.Failures;
import dev.inventory.io.file.OutputFile;
import dev.inventory.io.plan.SettingsFile;
import dev.inventory.io.run.Pipeline;
import dev.inventory.io.run.PlanJob;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** What {@code plan}, {@code explain} and {@code backtest} do alike before and after their own work. */
public final class JobRunner {
    private final Console console;
    private final Pipeline pipeline;

    @Inject
    JobRunner(Console console, Pipeline pipeline) {
        this.console = console;
        this.pipeline = pipeline;
    }

    /**
     * Reads the files and says how, does the command's work, and then saves the settings if that was asked for.
     *
     * @param outputs what the command writes besides the request's own outputs
     * @return the work's exit status
     */
    public int run(RequestFlags flags, List<Path> outputs, ToIntFunction<PlanJob> work) {
        PlanRequest request = flags.request();
        return run(flags, request, outputs, progress -> pipeline.open(request, progress), work);
    }

    /** Does the same for a request that has more in it than the flags, and its own way to be opened. */
    int run(
            RequestFlags flags,
            PlanRequest request,
            List<Path> outputs,
            Function<DoubleConsumer, PlanJob> opener,
            ToIntFunction<PlanJob> work) {
        checkFiles(flags, request, outputs);
        PlanJob job;
        try (var progress = new Progress(console, "Reading")) {
            job = opener.apply(progress);
        } catch (UnusableException refusal) {
            refusal.diagnostic()
                    .place()
                    .setting()
                    .flatMap(Setting::withKey)
                    .filter(flags::isFromFile)
                    .ifPresent(setting -> console.err()
                            .println("--" + setting.key() + " is set in "
                                    + flags.settingsFile().orElseThrow() + "."));
            throw refusal;
        }
        console.tell(job.diagnostics());
        int status = work.applyAsInt(job);
        flags.saveTo().ifPresent(file -> {
            SettingsFile.write(job.detected(), file);
            console.err().println("The settings are in " + file + ". Next time, give --settings " + file + ".");
        });
        return status;
    }

    /** Settings are saved last, so a name that cannot be used must stop the run before it writes anything else. */
    private static void checkFiles(RequestFlags flags, PlanRequest request, List<Path> ownOutputs) {
        List<Path> outputs = Stream.concat(
                        ownOutputs.stream(),
                        Stream.of(Setting.OUTPUT, Setting.REPORT, Setting.PURCHASE_ORDERS)
                                .flatMap(setting -> request.file(setting).stream()))
                .toList();
        request.file(Setting.PURCHASE_ORDERS)
                .filter(orders -> !orders.toString().equals("-")
                        && outputs.stream()
                                        .filter(output -> OutputFile.isSame(output, orders))
                                        .count()
                                > 1)
                .ifPresent(orders -> {
                    throw new UnusableException(
                            orders + " is both the purchase orders and another output. Give each its own file.");
                });
        for (Path settings : Stream.concat(flags.settingsFile().stream(), flags.saveTo().stream())
                .toList()) {
            if (outputs.stream()
                    .anyMatch(output -> !output.toString().equals("-") && OutputFile.isSame(output, settings))) {
                throw new UnusableException(
                        settings + " is both the settings file and an output. Give each its own file.");
            }
        }
        flags.saveTo().ifPresent(file -> {
            if (file.toString().equals("-")) {
                throw new UnusableException("Settings cannot go to standard output. Give --save-settings a file.");
            }
            try {
                OutputFile.requireDistinct(file, request.inputs());
                new OutputFile(file).close();
            } catch (IOException failure) {
                throw Failures.of("write", file, failure);
            }
        });
    }
}
