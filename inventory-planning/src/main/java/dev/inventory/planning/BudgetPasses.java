package dev.inventory.planning;

import dev.inventory.planning.goal.Ladder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds the price that spends a stock budget where packs, suppliers' cycles and warehouses hold much of the stock. A pass over
 * the catalogue measures that extra stock only at its own price, so the price is bracketed by passes, and one of them is kept.
 */
final class BudgetPasses {
    /** Bound: the share of the budget that may be left unspent, or be misjudged by taking the extra stock as fixed. */
    private static final double TOLERANCE = 0.02;

    /** Bound: the passes, besides a last one at the lowest price if none has kept to the budget. */
    private static final int MOST_PASSES = 15;

    private final double budget;
    private final List<Ladder.Rung> tried = new ArrayList<>();

    /** The passes nearest to the budget on each side. */
    private @Nullable Frontier under;

    private @Nullable Frontier over;

    private BudgetPasses(double budget) {
        this.budget = budget;
    }

    /** Returns the first pass if its extra stock holds at the price that it finds, and otherwise the best of further ones. */
    static Frontier settle(Frontier first, double budget, Function<Ladder.Rung, Frontier> pass) {
        double measured = first.measured().stock();
        double move = Math.abs(first.chosen().orElseThrow().stock() - measured);
        return Math.abs(first.extraStock()) * move <= TOLERANCE * budget * measured
                ? first
                : new BudgetPasses(budget).search(first, pass);
    }

    private Frontier search(Frontier first, Function<Ladder.Rung, Frontier> pass) {
        Frontier last = first;
        take(first);
        boolean stalled = false;
        while (!isDone()) {
            Optional<Ladder.Rung> next = tried.size() < MOST_PASSES
                    ? next(last, stalled)
                    : Optional.of(last.rungs().get(0));
            if (next.isEmpty()) {
                break;
            }
            last = pass.apply(next.get());
            stalled = !take(last) && over != null && !stalled;
        }
        return (under == null ? last : under).asMeasured(tried);
    }

    /** Narrows the bracket, and returns whether that at least halved the miss on one side. */
    private boolean take(Frontier pass) {
        tried.add(pass.measured());
        double excess = pass.measured().stock() - budget;
        Frontier before = excess <= 0 ? under : over;
        if (excess <= 0) {
            under = pass;
        } else {
            over = pass;
        }
        return before == null
                || 2 * Math.abs(excess) <= Math.abs(before.measured().stock() - budget);
    }

    private boolean isDone() {
        return under == null
                ? tried.size() > MOST_PASSES
                : tried.size() >= MOST_PASSES || under.measured().stock() >= (1 - TOLERANCE) * budget;
    }

    /** Returns the rung within the bracket that should just keep to the budget, or its middle after such a guess has gained little. */
    private Optional<Ladder.Rung> next(Frontier last, boolean stalled) {
        List<Ladder.Rung> rungs = last.rungs();
        Ladder.Rung low = rungs.get(under == null ? 0 : under.measured().number());
        Ladder.Rung high =
                rungs.get(over == null ? rungs.size() - 1 : over.measured().number());
        // Of the rungs that give the same levels, only the first is worth a pass.
        List<Ladder.Rung> open = rungs.subList(under == null ? 0 : low.number() + 1, high.number() + 1).stream()
                .filter(rung -> rung.number() == 0
                        || rung.stock() != rungs.get(rung.number() - 1).stock())
                .filter(rung -> over == null || rung.stock() != high.stock())
                .toList();
        if (open.isEmpty() || stalled) {
            return open.stream().skip(open.size() / 2).findFirst();
        }
        // Some extra stock comes with each item that is stocked and some grows with the levels. The lowest price
        // is guessed to have none.
        double atLow = under == null ? -last.extraStock() : under.measured().stock() - low.stock();
        double atHigh = over == null ? atLow : over.measured().stock() - high.stock();
        return open.stream()
                .filter(rung -> {
                    double way =
                            (way(low, rung, high, Ladder.Rung::fillRate) + way(low, rung, high, Ladder.Rung::stock))
                                    / 2;
                    return rung.stock() + atLow + way * (atHigh - atLow) <= (1 - TOLERANCE / 2) * budget;
                })
                .reduce((lower, higher) -> higher)
                .or(() -> Optional.of(open.get(0)));
    }

    private static double way(Ladder.Rung from, Ladder.Rung at, Ladder.Rung to, ToDoubleFunction<Ladder.Rung> measure) {
        double whole = measure.applyAsDouble(to) - measure.applyAsDouble(from);
        return whole > 0 ? (measure.applyAsDouble(at) - measure.applyAsDouble(from)) / whole : 0;
    }
}
