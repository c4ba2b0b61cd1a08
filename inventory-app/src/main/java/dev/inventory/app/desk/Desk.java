package dev.inventory.app.desk;

import dev.inventory.app.workspace.Run;
import dev.inventory.app.workspace.RunWriter;
import dev.inventory.app.workspace.Workspace;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import dev.inventory.io.run.Pipeline;
import dev.inventory.io.run.PlanJob;
import dev.inventory.io.table.TableReader;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.function.DoubleConsumer;

/** Makes a workspace's plans, for the workbench, the HTTP API and the command line alike. */
public final class Desk {
    /** The share of the progress that goes to reading. */
    private static final double READING = 0.2;

    final Pipeline pipeline;
    final TableReader reader;
    final Intake intake;
    final Clock clock;

    @Inject
    Desk(Pipeline pipeline, TableReader reader, Intake intake, Clock clock) {
        this.pipeline = pipeline;
        this.reader = reader;
        this.intake = intake;
        this.clock = clock;
    }

    /** Starts a run on a folder, for a command that has outputs of its own. */
    public DeskRun start(Path folder, PlanRequest given) {
        if (!Workspace.existsIn(folder) && !given.has(Setting.HISTORY)) {
            throw new UnusableException(
                    "There is no workspace in " + folder + ". Check the path, or give a sales history to start one.");
        }
        return start(Workspace.open(folder, clock), given);
    }

    /** Plans with the saved files and settings, and with any that are given in their place. Those are saved with the run. */
    public Run plan(Workspace workspace, PlanRequest given, DoubleConsumer progress) {
        try (DeskRun run = start(workspace, given)) {
            PlanJob job = run.open(share -> progress.accept(READING * share));
            return run.commit(job.run(List.of(run.sink()), share -> progress.accept(READING + (1 - READING) * share)));
        }
    }

    private DeskRun start(Workspace workspace, PlanRequest given) {
        RunWriter writer = workspace.startRun();
        try {
            return new DeskRun(this, workspace, writer, given);
        } catch (RuntimeException failure) {
            writer.close();
            throw failure;
        }
    }
}
