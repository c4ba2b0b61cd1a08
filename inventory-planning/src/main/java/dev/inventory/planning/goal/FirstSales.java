package dev.inventory.planning.goal;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.forecast.History;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.LifeCycle;
import dev.inventory.planning.item.PastSales;
import java.util.List;
import java.util.Optional;

/** The demand that a promise leaves out: that for items which have never sold, and so are not stocked. */
final class FirstSales {
    /** Wording: lately is this share of a year, and at most half the history. */
    private static final double LATELY = 0.25;

    /** Bound: a smaller share of demand gets no note. */
    private static final double NOTABLE = 0.01;

    private FirstSales() {}

    /** Says how much of the last months' demand was first sales, if that is notable and some items are yet to make theirs. */
    static Optional<Diagnostic> of(List<ItemSpec> sample, Weights weights) {
        double first = 0;
        double all = 0;
        boolean awaited = false;
        for (ItemSpec item : sample) {
            if (item.lifeCycle() == LifeCycle.LIVE && item.costs().goal().isTarget()) {
                History history = item.history();
                int firstSale = PastSales.firstSale(history);
                awaited |= firstSale == history.length();
                int lately = (int) Math.min(
                        history.length() / 2.0,
                        Math.rint(LATELY * item.calendar().year()));
                for (int t = history.length() - lately; t < history.length(); t++) {
                    double sold = history.demand(t) > 0 ? weights.demand(item.costs()) * history.demand(t) : 0;
                    all += sold;
                    first += t == firstSale ? sold : 0;
                }
            }
        }
        return awaited && first > NOTABLE * all
                ? Optional.of(GoalDiagnostics.FIRST_SALES.of(100 * first / all))
                : Optional.empty();
    }
}
