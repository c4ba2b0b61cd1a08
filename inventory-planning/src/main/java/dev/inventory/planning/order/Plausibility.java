package dev.inventory.planning.order;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.planning.item.ItemSpec;
import java.util.Optional;
import java.util.stream.IntStream;

/** Sets an item's level beside what it has really sold, as a buyer would before sending its order. */
public final class Plausibility {

    private static final DiagnosticType BEYOND_HISTORY = DiagnosticType.warning(
            "beyond-history",
            "The level of {level:rough} is far above the most that it has sold in {periods:#period}, which is {most:rough}.",
            "Check the order.");
    private static final DiagnosticType LONG_SILENT = DiagnosticType.warning(
            "long-silent",
            "It has sold nothing in {periods:#period}, though it sold far more often before.",
            "If it is no longer sold, mark it as discontinued.");
    private static final DiagnosticType FEW_SALES = DiagnosticType.warning(
            "few-sales",
            "The level of {level:rough} rests on two periods with sales, of {sold:rough} in all.",
            "Check the order.");

    /** A level is queried above this many times the most sold in a like span, and this many units more. */
    private static final double FAR_ABOVE = 2;

    private static final double SPARE_UNITS = 3;

    /** A silence is queried from this many days, and this many of the longest gaps between its sales. */
    private static final double SILENT_DAYS = 182;

    private static final double SILENT_GAPS = 2;

    private Plausibility() {}

    /** Returns what a buyer would query in a level that is to last some periods, if anything. */
    public static Optional<Diagnostic> of(ItemSpec item, double level, double periods) {
        double[] sold = item.history().observations();
        int[] sales = IntStream.range(0, sold.length)
                .filter(period -> sold[period] > 0)
                .toArray();
        double free = level - item.limits().minStock();
        // An item with fewer sales has a warning already.
        if (sales.length < 2 || free <= 0) {
            return Optional.empty();
        }
        int silence = sold.length - 1 - sales[sales.length - 1];
        int longestGap = IntStream.range(1, sales.length)
                .map(i -> sales[i] - sales[i - 1])
                .max()
                .orElseThrow();
        if (silence >= item.calendar().periodsIn(SILENT_DAYS)
                && silence >= SILENT_GAPS * longestGap
                && free > item.unit()) {
            return Optional.of(LONG_SILENT.of(silence));
        }
        int span = (int) Math.min(sold.length - sales[0], Math.ceil(periods));
        double most = mostIn(sold, span);
        if (sales.length == 2 && sold.length > 2 * sales.length && free > most + SPARE_UNITS * item.unit()) {
            return Optional.of(FEW_SALES.of(level, sold[sales[0]] + sold[sales[1]]));
        }
        // An item that is younger than the span is taken to go on as it began.
        return free > FAR_ABOVE * most * Math.max(1, periods / span) + SPARE_UNITS * item.unit()
                ? Optional.of(BEYOND_HISTORY.of(level, span, most))
                : Optional.empty();
    }

    private static double mostIn(double[] sold, int span) {
        double sum = 0;
        double most = 0;
        for (int period = 0; period < sold.length; period++) {
            sum += sold[period] - (period >= span ? sold[period - span] : 0);
            most = Math.max(most, sum);
        }
        return most;
    }
}
