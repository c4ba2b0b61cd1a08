package dev.inventory.planning;

import dev.inventory.api.demand.Demand;
import dev.inventory.planning.backtest.ForecastScore;
import dev.inventory.planning.backtest.Replay;
import dev.inventory.planning.backtest.ReplayScore;
import dev.inventory.planning.backtest.ReplayedItem;
import dev.inventory.planning.backtest.RulesOfThumb;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.MinMax;
import dev.inventory.planning.network.NetworkPlan;
import dev.inventory.planning.network.Site;
import dev.inventory.planning.network.SitePlan;
import dev.inventory.planning.policy.ItemPolicy;
import dev.inventory.planning.supplier.JointOrder;
import dev.inventory.planning.supplier.SupplierLine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The replay of one item or network, or of a supplier's together, under every rule. Under a target each is also tuned up and down. */
final class GroupReplay {
    /** Bound: the plan's safety stock is moved by these many sds, and the normal rule's is that many. */
    private static final double[] PLAN_SHIFTS = {-1, -0.5, 0, 0.5, 1.25};

    private static final double[] SAFETY_FACTORS = {-1, 0, 0.5, 1, 1.5, 2, 3, 4.5, 7, 12};

    /** Bound: the cover is these many protection intervals, and the current levels these many times their own. */
    private static final double[] MULTIPLES = {0.6, 0.9, 1.1, 1.35, 1.7, 2.2, 3, 4.5, 8, 16};

    private final Backtest backtest;
    private final Map<Item, ReplayedItem> replayed;
    private final SupplierTerms terms;
    private final Map<ReplayedItem, ForecastScore> scores = new HashMap<>();

    /** The plan's levels for each item at each step, and the sd of the demand that they protect against. */
    private final Map<ReplayedItem, Map<Integer, Planned>> planned = new HashMap<>();

    private final Map<Item, Map<Backtest.Rule, Outcome>> outcomes = new HashMap<>();
    private final Map<Item, Map<Backtest.Rule, List<Outcome>>> curves = new HashMap<>();

    private record Planned(SupplierLine line, double sd) {}

    private interface Lines {
        SupplierLine of(ReplayedItem item, ItemSpec then, int step);
    }

    /** Plays every rule, or throws an {@link InvalidInputException}. */
    GroupReplay(Backtest backtest, Map<Item, ReplayedItem> replayed, SupplierTerms terms) {
        this.backtest = backtest;
        this.replayed = replayed;
        this.terms = terms;
        boolean tuned = replayed.values().stream()
                .anyMatch(item -> item.item().costs().goal().isTarget());
        for (Backtest.Rule rule : Backtest.Rule.values()) {
            play(
                            rule,
                            rule == Backtest.Rule.PLAN
                                    ? this::plan
                                    : ordering(rule, (item, then, step) -> own(rule, item, then, step)))
                    .forEach((item, outcome) -> outcomes.computeIfAbsent(
                                    item, unused -> new EnumMap<>(Backtest.Rule.class))
                            .put(rule, outcome));
            for (double setting : tuned ? settings(rule) : new double[0]) {
                play(rule, ordering(rule, (item, then, step) -> tuned(rule, setting, item, then, step)))
                        .forEach((item, outcome) -> curves.computeIfAbsent(
                                        item, unused -> new EnumMap<>(Backtest.Rule.class))
                                .computeIfAbsent(rule, unused -> new ArrayList<>())
                                .add(outcome));
            }
        }
    }

    /** Returns an item's outcomes. One that was not played has those of no demand. */
    Map<Backtest.Rule, Outcome> outcomes(Item item) {
        return outcomes.getOrDefault(
                item,
                Map.of(
                        Backtest.Rule.PLAN,
                        Outcome.NONE,
                        Backtest.Rule.NORMAL,
                        Outcome.NONE,
                        Backtest.Rule.COVER,
                        Outcome.NONE));
    }

    Map<Backtest.Rule, List<Outcome>> curves(Item item) {
        return curves.getOrDefault(item, Map.of());
    }

    Accuracy accuracy(Item item) {
        return Optional.ofNullable(replayed.get(item))
                .map(scores::get)
                .map(score -> new Accuracy(score.forecast(), score.actual(), score.pinball(), score.scale()))
                .orElse(Accuracy.NONE);
    }

    /** The current rule is played for a network only if all of its locations have one. */
    private Map<Item, Outcome> play(Backtest.Rule rule, Replay.Ordering ordering) {
        Set<ReplayedItem> lacking = replayed.values().stream()
                .filter(item -> rule == Backtest.Rule.CURRENT && item.item().currentRule() == null)
                .map(GroupReplay::top)
                .collect(Collectors.toSet());
        List<Item> items = replayed.entrySet().stream()
                .filter(item -> !lacking.contains(top(item.getValue())))
                .map(Map.Entry::getKey)
                .toList();
        List<ReplayScore> played = new Replay(
                        items.stream()
                                .map(item -> Objects.requireNonNull(replayed.get(item)))
                                .toList(),
                        backtest.periods(),
                        terms.orderCost())
                .play(ordering);
        return IntStream.range(0, items.size())
                .boxed()
                .collect(Collectors.toMap(items::get, i -> outcome(played.get(i))));
    }

    /** Each location asks for what its levels say, and the purchases go to the supplier together. */
    private Replay.Ordering ordering(Backtest.Rule rule, Lines lines) {
        return (turns, step) -> {
            double[] units = new double[turns.size()];
            for (boolean bought : new boolean[] {true, false}) {
                int[] places = IntStream.range(0, units.length)
                        .filter(i -> turns.get(i).orders()
                                && turns.get(i).item().source().isEmpty() == bought)
                        .toArray();
                if (places.length > 0) {
                    SupplierTerms binding = bought ? terms : SupplierTerms.NONE;
                    var order = new JointOrder(
                            binding.name(),
                            binding.minOrderValue(),
                            binding.orderCost(),
                            Arrays.stream(places)
                                    .mapToObj(turns::get)
                                    .map(turn -> lines.of(turn.item(), turn.then(), step))
                                    .toList());
                    double[] found = rule == Backtest.Rule.PLAN && binding.isJoint()
                            ? order.plan().stream()
                                    .mapToDouble(JointOrder.Share::units)
                                    .toArray()
                            : order.separately();
                    IntStream.range(0, places.length).forEach(i -> units[places[i]] = found[i]);
                }
            }
            return units;
        };
    }

    private double[] plan(List<Replay.Turn> turns, int step) {
        Map<ReplayedItem, Double> transfers = new HashMap<>();
        turns.stream()
                .collect(Collectors.groupingBy(turn -> top(turn.item()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(tree -> {
                    if (tree.size() == 1) {
                        Replay.Turn only = tree.get(0);
                        keep(
                                only,
                                step,
                                only.then().history().observations().length == 0
                                        ? null
                                        : backtest.policy(only.then(), step));
                    } else {
                        planNetwork(tree, step, transfers);
                    }
                });
        double[] units = ordering(Backtest.Rule.PLAN, (item, then, now) -> planned(item, now).line)
                .orders(turns, step);
        Arrays.setAll(units, i -> transfers.getOrDefault(turns.get(i).item(), units[i]));
        return units;
    }

    /** A store with no record yet is left out, and orders nothing. */
    private void planNetwork(List<Replay.Turn> tree, int step, Map<ReplayedItem, Double> transfers) {
        tree.forEach(turn -> keep(turn, step, null));
        List<Replay.Turn> open = tree.stream()
                .filter(turn -> turn.item().past(step).history().observations().length > 0)
                .toList();
        List<ReplayedItem> items = open.stream().map(Replay.Turn::item).toList();
        NetworkPlan plan = backtest.network(
                open.stream()
                        .map(turn -> new Site(
                                turn.then(),
                                turn.item().source().map(items::indexOf).orElse(Site.OUTSIDE),
                                turn.untilOrder()))
                        .toList(),
                step);
        for (int place = 0; place < open.size(); place++) {
            SitePlan site = plan.of(place);
            keep(open.get(place), step, site.policy());
            if (site.transfer() != null) {
                transfers.put(
                        items.get(place), Objects.requireNonNull(site.transfer().sent()));
            }
        }
    }

    private SupplierLine own(Backtest.Rule rule, ReplayedItem item, ItemSpec then, int step) {
        return switch (rule) {
            case PLAN -> planned(item, step).line;
            case NORMAL ->
                RulesOfThumb.line(
                        then, RulesOfThumb.normal(backtest.withOwnTarget(then), item.past(step)), item.past(step));
            case COVER ->
                RulesOfThumb.line(
                        then, RulesOfThumb.cover(then, backtest.cover(then), item.past(step)), item.past(step));
            case CURRENT -> RulesOfThumb.line(then, Objects.requireNonNull(then.currentRule()), item.past(step));
        };
    }

    private SupplierLine tuned(Backtest.Rule rule, double setting, ReplayedItem item, ItemSpec then, int step) {
        RulesOfThumb.Past past = item.past(step);
        return switch (rule) {
            case PLAN -> {
                Planned own = planned(item, step);
                SupplierLine line = own.line;
                double shift =
                        Math.max(-line.rule().max(), then.counted() ? Math.rint(setting * own.sd) : setting * own.sd);
                yield SupplierLine.of(
                        then.withLimits(line.limits()).withGoal(line.costs().goal()),
                        line.protection(),
                        line.curve(),
                        line.rate(),
                        line.lostOnTheWay(),
                        new MinMax(line.rule().min() + shift, line.rule().max() + shift));
            }
            case NORMAL -> RulesOfThumb.line(then, RulesOfThumb.withSafetyFactor(then, setting, past), past);
            case COVER ->
                RulesOfThumb.line(
                        then,
                        RulesOfThumb.cover(then, setting * then.protection().periods(), past),
                        past);
            case CURRENT -> {
                MinMax current = Objects.requireNonNull(then.currentRule());
                double shift = then.wholeLevel((setting / MULTIPLES[2] - 1) * Math.max(0, current.min()));
                yield RulesOfThumb.line(then, new MinMax(current.min() + shift, current.max() + shift), past);
            }
        };
    }

    /** Keeps an item's levels for the curve, and scores its forecast. With no policy it orders only what is owed. */
    private void keep(Replay.Turn turn, int step, @Nullable ItemPolicy policy) {
        ReplayedItem item = turn.item();
        Planned found;
        if (policy == null) {
            found = new Planned(RulesOfThumb.line(turn.then(), new MinMax(-1, 0), item.past(step)), 0);
        } else {
            Demand total = policy.protectedDemand();
            found = new Planned(
                    ItemStages.supplierLine(policy.item(), policy),
                    policy.rule().orderUpTo() > 0 ? total.sd() : 0);
            int now = turn.then().history().length();
            if (turn.orders() && !item.isSource()) {
                scores.computeIfAbsent(
                                item, unused -> new ForecastScore(item.item().history(), now - step))
                        .add(now, policy.protection().wholePeriods(), total);
            }
        }
        planned.computeIfAbsent(item, unused -> new HashMap<>()).put(step, found);
    }

    private Planned planned(ReplayedItem item, int step) {
        return Objects.requireNonNull(planned.getOrDefault(item, Map.of()).get(step));
    }

    private static ReplayedItem top(ReplayedItem item) {
        return item.source().map(GroupReplay::top).orElse(item);
    }

    private static double[] settings(Backtest.Rule rule) {
        return switch (rule) {
            case PLAN -> PLAN_SHIFTS;
            case NORMAL -> SAFETY_FACTORS;
            case COVER, CURRENT -> MULTIPLES;
        };
    }

    private static Outcome outcome(ReplayScore score) {
        return new Outcome(
                score.cost(),
                score.demand(),
                score.served(),
                score.averageStock(),
                score.orders(),
                score.cycles(),
                score.cyclesShort());
    }
}
