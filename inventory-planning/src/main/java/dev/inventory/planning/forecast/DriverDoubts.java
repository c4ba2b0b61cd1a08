package dev.inventory.planning.forecast;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.forecast.Drivers;
import dev.inventory.api.forecast.History;
import dev.inventory.planning.forecast.driver.DriverModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Warns where an item's drivers say something that its forecast cannot follow. */
final class DriverDoubts {
    private static final DiagnosticType DRIVER_NOT_LEARNED = DiagnosticType.warning(
            "driver-not-learned",
            "{driver:quoted} changes before the next delivery, and the history does not show what that does.",
            "Give your own estimate with {--adjustments}.");
    private static final DiagnosticType DRIVER_RUNS_OUT = DiagnosticType.warning(
            "driver-runs-out",
            "{driver:quoted} has been on in every recent period, and has no coming value, so it is taken to be off.",
            "Give its coming values.");
    private static final DiagnosticType SOLD_WHILE_CLOSED = DiagnosticType.warning(
            "sold-while-closed",
            "It sold in {periods:#period} marked as closed, and those sales are left out.",
            "Correct the marks.");

    /** Tuned: a driver that was on in this many last periods, and in nearly all before, is a state and not an event. */
    private static final int RECENT = 8;

    private static final double NEARLY_ALL = 0.9;

    private DriverDoubts() {}

    static List<Diagnostic> of(History history, int horizon, DriverModel model) {
        List<Diagnostic> doubts = new ArrayList<>(0);
        int now = history.length();
        for (String name : now == 0 ? List.<String>of() : history.drivers().names()) {
            double[] values = history.drivers().values(name, 0, now + horizon);
            if (name.equals(Drivers.CLOSED)) {
                long sales = IntStream.range(0, now)
                        .filter(t -> values[t] != 0 && history.demand(t) > 0)
                        .count();
                if (sales > 0) {
                    doubts.add(SOLD_WHILE_CLOSED.of(sales));
                }
            } else if (!name.contains("=")
                    && !model.knows(name)
                    && Arrays.stream(values, now, values.length)
                            .anyMatch(value -> Math.abs(value - values[now - 1]) > 1e-4 * Math.abs(value))) {
                doubts.add(DRIVER_NOT_LEARNED.of(name));
            } else if (!name.contains("=")
                    && model.knows(name)
                    && history.drivers().length(name) <= now + 1
                    && values[now] == 0
                    && isState(values, now)) {
                doubts.add(DRIVER_RUNS_OUT.of(name));
            }
        }
        return doubts;
    }

    private static boolean isState(double[] values, int now) {
        return now >= RECENT
                && Arrays.stream(values, now - RECENT, now).allMatch(value -> value != 0)
                && (double) Arrays.stream(values, 0, now)
                                .filter(value -> value != 0)
                                .count()
                        >= NEARLY_ALL * now;
    }
}
