package dev.inventory.planning.goal;

import dev.inventory.planning.item.Costs;
import dev.inventory.planning.item.ItemSpec;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The curves of a catalogue's items, for as long as they are few enough to be allocated exactly. Not thread-safe. */
public final class SmallCatalogue implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Bound: among more items than this, one item's step is a small share of the whole. */
    private static final int MOST_ITEMS = 50;

    private final TreeMap<String, Member> members = new TreeMap<>();
    private boolean tooMany;

    private record Member(
            Costs costs,
            double demand,
            int lowest,
            List<Integer> atRungs,
            List<Double> stock,
            List<Double> committed,
            List<Double> unfilled)
            implements Serializable {}

    /** An item's level, by its place on the curve whose demand is the given one. */
    public record Choice(double demand, int level) implements Serializable {}

    /** The levels that were chosen by key, and what they come to. */
    public record Allocation(Ladder.Rung rung, Map<String, Choice> choices) {}

    public static String name(List<String> key) {
        return String.join("\u001f", key);
    }

    public void add(ItemSpec item, PricedCurve priced) {
        if (!tooMany) {
            LevelCurve curve = priced.curve;
            members.put(
                    name(item.key()),
                    new Member(
                            item.costs(),
                            curve.demand,
                            priced.hull[0],
                            IntStream.range(0, PricedCurve.RUNGS)
                                    .map(priced::at)
                                    .boxed()
                                    .toList(),
                            Arrays.stream(curve.stock).boxed().toList(),
                            Arrays.stream(curve.committed).boxed().toList(),
                            Arrays.stream(curve.unfilled).boxed().toList()));
            checkSize();
        }
    }

    public void merge(SmallCatalogue other) {
        tooMany |= other.tooMany;
        members.putAll(other.members);
        checkSize();
    }

    /** Returns the best levels near a rung that meets a goal, which is a least fill rate or else a most stock. */
    public Allocation allocate(Ladder ladder, Goals goals, Ladder.Rung rung, double leastFillRate, double mostStock) {
        var unchanged = new Allocation(rung, Map.of());
        Predicate<Ladder.Rung> meets = found -> found.fillRate() >= leastFillRate && found.stock() <= mostStock;
        if (members.isEmpty() || !meets.test(rung)) {
            return unchanged;
        }
        boolean serves = leastFillRate > 0;
        double price = PricedCurve.price(rung.number());
        int[] levels = Knapsack.solve(
                members.values().stream()
                        .map(member -> options(member, goals.weights(), rung.number(), serves))
                        .toList(),
                serves ? price : 1 / price,
                serves
                        ? ladder.spareShortfall(rung, goals.overall(), leastFillRate)
                        : ladder.spareStock(rung, goals.overall(), mostStock));
        var moved = new Ladder(goals.weights());
        moved.merge(ladder);
        Map<String, Choice> choices = new HashMap<>();
        members.entrySet().stream().limit(levels.length).forEachOrdered(each -> {
            Member member = each.getValue();
            int from = member.atRungs.get(rung.number());
            int to = levels[choices.size()];
            moved.addFixed(
                    member.costs,
                    0,
                    member.stock.get(to) - member.stock.get(from),
                    member.unfilled.get(to) - member.unfilled.get(from));
            choices.put(each.getKey(), new Choice(member.demand, to));
        });
        Ladder.Rung found = moved.rungs(goals.overall()).get(rung.number());
        return meets.test(found) ? new Allocation(found, Map.copyOf(choices)) : unchanged;
    }

    private static List<Knapsack.Option> options(Member member, Weights weights, int rung, boolean serves) {
        int chosen = member.atRungs.get(rung);
        double weight = weights.demand(member.costs);
        // A budget limits the stock that is held now.
        List<Double> held = serves ? member.committed : member.stock;
        return IntStream.range(member.lowest, member.stock.size())
                .mapToObj(level -> {
                    double stock = weight * weights.burden(member.costs) * (held.get(level) - held.get(chosen));
                    double unfilled = weight * (member.unfilled.get(level) - member.unfilled.get(chosen));
                    return serves
                            ? new Knapsack.Option(level, stock, unfilled)
                            : new Knapsack.Option(level, unfilled, stock);
                })
                .toList();
    }

    private void checkSize() {
        tooMany |= members.size() > MOST_ITEMS;
        if (tooMany) {
            members.clear();
        }
    }
}
