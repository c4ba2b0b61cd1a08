package dev.inventory.app.console;

import java.time.Duration;
import java.util.function.DoubleConsumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar on standard error. It appears only on a terminal, and only once a run has proved long. */
public final class Progress implements DoubleConsumer, AutoCloseable {
    private static final long PATIENCE_NANOS = 1_000_000_000;
    private static final int WIDTH = 78;

    private final Console console;
    private final String task;
    private final long start = System.nanoTime();
    private @Nullable ProgressBar bar;

    public Progress(Console console, String task) {
        this.console = console;
        this.task = task;
    }

    /** Reports the share of the work that is done. */
    @Override
    public void accept(double share) {
        long percent = (long) (100 * Math.min(1, share));
        if (bar != null) {
            bar.stepTo(percent);
        } else if (console.errIsTerminal() && System.nanoTime() - start > PATIENCE_NANOS) {
            bar = new ProgressBarBuilder()
                    .setTaskName(task)
                    .setInitialMax(100)
                    .startsFrom(percent, Duration.ofNanos(System.nanoTime() - start))
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(200)
                    .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                    .build();
        }
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            draw(" ".repeat(WIDTH) + "\r");
        }
    }

    private void draw(String line) {
        console.err().append('\r').append(line).flush();
    }
}
