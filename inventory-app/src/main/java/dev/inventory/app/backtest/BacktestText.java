package dev.inventory.app.backtest;

import dev.inventory.app.console.Aligned;
import dev.inventory.io.run.BacktestTotals;
import dev.inventory.io.text.Text;
import dev.inventory.planning.Backtest;
import dev.inventory.planning.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A backtest's totals for a reader. */
final class BacktestText {
    private BacktestText() {}

    static String of(BacktestTotals totals) {
        long replayed = totals.items() - totals.failures();
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Rule", "Cost", "Fill rate", "Service level", "Average stock", "Orders", "Plan's cost"));
        for (BacktestTotals.Comparison comparison : totals.comparisons()) {
            rows.add(row(comparison, replayed));
        }
        var text = new StringBuilder("The last " + Text.count(totals.periods(), "period") + " of "
                + Text.count(replayed, "item") + ", replayed:\n\n");
        text.append(Aligned.table(rows));
        for (BacktestTotals.Promise promise : totals.promises()) {
            text.append("\n" + promise.measure() + ": promised " + percent(promise.promised()) + ", achieved "
                    + percent(promise.achieved()) + ".");
        }
        if (!totals.promises().isEmpty()) {
            text.append("\nA target puts no cost on shortage, so read each cost beside its service.\n");
        }
        return text.toString();
    }

    private static List<String> row(BacktestTotals.Comparison comparison, long replayed) {
        Outcome outcome = comparison.outcome();
        boolean comparable = comparison.rule() != Backtest.Rule.PLAN && outcome.cost() > 0;
        return List.of(
                comparison.label()
                        + (comparison.items() < replayed ? " (" + Text.count(comparison.items(), "item") + ")" : ""),
                amount(outcome.cost()),
                percent(outcome.fillRate()),
                percent(outcome.serviceLevel()),
                amount(outcome.averageStock()),
                String.format(Locale.ROOT, "%,d", outcome.orders()),
                comparable
                        ? String.format(
                                Locale.ROOT, "%+.1f%%", 100 * (comparison.plan().cost() / outcome.cost() - 1))
                        : "");
    }

    private static String amount(double value) {
        return value >= 1000 ? String.format(Locale.ROOT, "%,.0f", value) : Text.number(value, 4);
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }
}
