package dev.inventory.app.backtest;

import dev.inventory.app.console.Aligned;
import dev.inventory.io.run.BacktestTotals;
import dev.inventory.io.run.ServiceCurves;
import dev.inventory.io.text.Text;
import dev.inventory.planning.Accuracy;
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
        List<ServiceCurves.Curve> curves = totals.curves().all();
        // A target puts no cost on shortage, so a rule that serves less would look cheaper.
        int columns = curves.isEmpty() ? 7 : 6;
        rows.add(List.of("Rule", "Cost", "Fill rate", "Service level", "Average stock", "Orders", "Plan's cost")
                .subList(0, columns));
        for (BacktestTotals.Comparison comparison : totals.comparisons()) {
            rows.add(row(comparison, replayed).subList(0, columns));
        }
        var text = new StringBuilder("The last " + Text.count(totals.periods(), "period") + " of "
                + Text.count(replayed, "item") + ", replayed:\n\n");
        text.append(Aligned.table(rows));
        for (BacktestTotals.Promise promise : totals.promises()) {
            text.append("\n" + promise.measure() + ": promised " + percent(promise.promised()) + ", achieved "
                    + percent(promise.achieved()) + ".");
        }
        if (!curves.isEmpty()) {
            text.append(totals.promises().isEmpty() ? "" : "\n").append(likeForLike(totals, curves));
        }
        Accuracy accuracy = totals.accuracy();
        if (accuracy.bias().isPresent() && accuracy.scaledPinballLoss().isPresent()) {
            text.append(String.format(
                    Locale.ROOT,
                    "\nForecasts: bias %+.1f%%, scaled pinball loss %.3f.\n",
                    100 * accuracy.bias().getAsDouble(),
                    accuracy.scaledPinballLoss().getAsDouble()));
        }
        totals.remarks().forEach(remark -> text.append(remark.message()).append('\n'));
        return text.toString();
    }

    private static String likeForLike(BacktestTotals totals, List<ServiceCurves.Curve> curves) {
        String measure = totals.curves().measure();
        List<List<String>> rows = new ArrayList<>(List.of(List.of(
                "Rule",
                measure + (totals.isByValue() && measure.equals("Fill rate") ? " by value" : ""),
                totals.isPriced() ? "Stock at cost" : "Stock",
                "Plan's stock")));
        for (ServiceCurves.Curve curve : curves) {
            boolean own = curve.rule() == Backtest.Rule.PLAN;
            double stock = own ? curve.plan().stock() : curve.stock().orElse(Double.NaN);
            rows.add(List.of(
                    BacktestTotals.label(curve.rule()),
                    percent(curve.plan().service()),
                    Double.isNaN(stock) ? "out of reach" : amount(stock),
                    own || !(stock > 0)
                            ? ""
                            : String.format(
                                    Locale.ROOT, "%+.1f%%", 100 * (curve.plan().stock() / stock - 1))));
        }
        return "\nEach rule, tuned with hindsight to serve as much as the plan did:\n\n" + Aligned.table(rows);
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
