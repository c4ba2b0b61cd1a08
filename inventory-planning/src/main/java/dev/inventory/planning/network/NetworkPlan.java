package dev.inventory.planning.network;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.internal.Search;
import dev.inventory.echelon.allocation.Shortfall;
import dev.inventory.planning.forecast.ItemForecaster;
import dev.inventory.planning.goal.Goals;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.LifeCycle;
import dev.inventory.planning.policy.ItemPolicy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Plans one item across its sites: the policies from the stores upwards, and then today's transfers and the measures downwards. */
public final class NetworkPlan {
    /** A source's own sales are queried if they are within this factor of its stores'. */
    private static final double ALIKE = 1.15;

    /** A row is queried if its stores would miss their goal by this much, and by as much again as it allows. */
    private static final double SHORT_OF_GOAL = 0.05;

    private final List<Site> sites;
    private final ItemForecaster forecaster;
    private final Goals goals;
    private final Map<Integer, List<Integer>> supplied;

    private final Map<Stage, Integer> places = new HashMap<>();
    private final Map<Integer, SitePlan> plans = new TreeMap<>();
    private final Map<Integer, Diagnostic> failures = new TreeMap<>();

    /** The stages that buy from outside, or whose source failed. */
    private final List<Stage> tops = new ArrayList<>();

    /**
     * Plans a tree, with its sites in any order.
     *
     * @param leftOut the names of its other sites, which could not be read
     */
    public NetworkPlan(List<Site> sites, List<String> leftOut, ItemForecaster forecaster, Goals goals) {
        this.sites = sites;
        this.forecaster = forecaster;
        this.goals = goals;
        supplied = IntStream.range(0, sites.size())
                .boxed()
                .sorted(Comparator.comparing(
                        place -> String.join("\u001f", sites.get(place).item().key())))
                .collect(Collectors.groupingBy(place -> sites.get(place).source()));
        below(Site.OUTSIDE).forEach(place -> stage(place, Upstream.NONE).ifPresent(tops::add));
        for (Stage top : tops) {
            boolean orphan = top.site.source() != Site.OUTSIDE;
            settle(
                    top,
                    top.shortfallCost().none(),
                    orphan ? new SitePlan.Transfer(top.needed(), top.needed()) : null,
                    new ArrayList<>(orphan ? List.of(NetworkDiagnostics.SOURCE_NOT_PLANNED.of()) : List.of()));
            new Rebalancing(top, this::sent).suggest((stage, remark) -> say(places.get(stage), remark));
        }
        List<String> missing = Stream.concat(
                        leftOut.stream(),
                        failures.keySet().stream()
                                .map(place ->
                                        String.join(" ", sites.get(place).item().key())))
                .sorted()
                .toList();
        supplied.keySet().stream()
                .filter(place -> !missing.isEmpty())
                .forEach(place -> say(place, NetworkDiagnostics.LOCATION_LEFT_OUT.of(missing)));
    }

    /** Returns the warning for a site whose source could not be read. */
    public static Diagnostic sourceNotPlanned() {
        return NetworkDiagnostics.SOURCE_NOT_PLANNED.of();
    }

    /** Returns a site's plan, or throws an {@link InvalidInputException} that says why it has none. */
    public SitePlan of(int place) {
        SitePlan plan = plans.get(place);
        if (plan == null) {
            throw new InvalidInputException(Objects.requireNonNull(failures.get(place)));
        }
        return plan;
    }

    private List<Integer> below(int place) {
        return supplied.getOrDefault(place, List.of());
    }

    private Optional<Stage> stage(int place, Upstream above) {
        Search.stopIfCancelled();
        Site site = sites.get(place);
        var own = new Upstream(
                site.item().costs().holdingCost(),
                site.item().protection().leadTime(),
                below(place).size() == 1 && !sells(site.item()));
        List<Stage> stages =
                below(place).stream().flatMap(each -> stage(each, own).stream()).toList();
        try {
            Stage stage = stages.isEmpty()
                    ? new StoreStage(site, above, forecaster, goals)
                    : new SourceStage(
                            site,
                            above,
                            Stream.concat(counter(site, own).stream(), stages.stream())
                                    .toList(),
                            forecaster);
            places.put(stage, place);
            return Optional.of(stage);
        } catch (InvalidInputException refusal) {
            failures.put(place, refusal.diagnostic());
            tops.addAll(stages);
            return Optional.empty();
        }
    }

    /** A source's own customers are one more store, which is served at once and holds nothing of its own. */
    private Optional<Stage> counter(Site site, Upstream own) {
        return sells(site.item())
                ? Optional.of(
                        new StoreStage(new Site(site.item().atCounter(), site.source(), 0), own, forecaster, goals))
                : Optional.empty();
    }

    private static boolean sells(ItemSpec item) {
        return item.changes().stream().anyMatch(change -> change.sets() && change.value() > 0)
                || Arrays.stream(item.history().observations()).anyMatch(units -> units > 0);
    }

    /** Records the plans of a stage and of those below it, and returns the policies of their stores. */
    private List<SitePlan.Sales> settle(
            Stage stage, Shortfall shortfall, SitePlan.@Nullable Transfer transfer, List<Diagnostic> said) {
        if (stage instanceof StoreStage store) {
            var sales = new SitePlan.Sales(store.forecast, store.leftShort(shortfall), store.goal);
            double served = sales.policy().rule().fillRate();
            if (store.isStocked() && isFarShort(served, store.expectedFillRate())) {
                said.add(NetworkDiagnostics.SOURCE_LEAVES_SHORT.of(100 * served, 100 * store.expectedFillRate()));
            }
            Optional.ofNullable(places.get(stage))
                    .ifPresent(place -> plans.put(
                            place,
                            new SitePlan(
                                    store.forecast,
                                    sales.policy(),
                                    sales,
                                    transfer,
                                    null,
                                    said,
                                    NetworkNarrative.of(store, sales.policy(), shortfall))));
            return List.of(sales);
        }
        SourceStage source = (SourceStage) stage;
        var transfers = new Transfers(source, transfer == null ? null : transfer.sent(), places::containsKey);
        List<Shortfall> shortfalls = source.shortfalls(shortfall);
        List<SitePlan.Sales> stores = new ArrayList<>();
        SitePlan.Sales own = null;
        for (int i = 0; i < shortfalls.size(); i++) {
            Stage each = source.below.get(i).stage;
            List<SitePlan.Sales> theirs =
                    settle(each, shortfalls.get(i), transfers.to(i), new ArrayList<>(transfers.diagnostics(i)));
            own = places.containsKey(each) ? own : theirs.get(0);
            stores.addAll(theirs);
        }
        said.addAll(transfers.ofSource());
        if (own != null && isLikeItsStores(own, stores)) {
            said.add(NetworkDiagnostics.SALES_MAY_BE_TRANSFERS.of());
        }
        if (own == null
                && !source.site.item().changes().isEmpty()
                && source.stores().allMatch(store -> store.site.item().changes().isEmpty())) {
            said.add(NetworkDiagnostics.SOURCE_ADJUSTED.of());
        }
        double stock = source.averageStock(shortfall);
        double served = fillRate(stores);
        double wanted = source.stores.average(StoreStage::expectedFillRate);
        if (transfer == null && source.site.item().lifeCycle() == LifeCycle.LIVE && isFarShort(served, wanted)) {
            said.add(NetworkDiagnostics.STORES_LEFT_SHORT.of(100 * served, 100 * wanted));
        } else if (source.feedsStock()
                && source.site.item().lifeCycle() == LifeCycle.LIVE
                && source.usualMaximum() < source.leastMaximum()) {
            // Stores that are full today hide this from today's levels.
            said.add(NetworkDiagnostics.MAXIMUM_TOO_LOW.of(source.usualMaximum(), source.leastMaximum()));
        }
        plans.put(
                Objects.requireNonNull(places.get(source)),
                new SitePlan(
                        source.transfers,
                        measured(source, stock, own, stores),
                        own,
                        transfer,
                        new SitePlan.Supply(source.cushionBelow(), stock, source.lowered),
                        said,
                        NetworkNarrative.of(source, shortfall)));
        return stores;
    }

    private static ItemPolicy measured(
            SourceStage source, double stock, SitePlan.@Nullable Sales own, List<SitePlan.Sales> stores) {
        ItemPolicy policy = source.policy().asSource();
        return policy.measuredAs(
                stock + (own == null ? 0 : own.policy().rule().averageStock()),
                fillRate(stores),
                Stage.orderingCost(policy)
                        + policy.item().costs().holdingCost() * stock
                        + (own == null ? 0 : own.policy().rule().cost()));
    }

    private static boolean isFarShort(double served, double wanted) {
        return served < wanted - Math.max(SHORT_OF_GOAL, 1 - wanted);
    }

    private static double fillRate(List<SitePlan.Sales> stores) {
        List<ItemPolicy> live = stores.stream()
                .map(SitePlan.Sales::policy)
                .filter(store -> store.item().lifeCycle() == LifeCycle.LIVE)
                .toList();
        double demand = live.stream().mapToDouble(ItemPolicy::meanDemand).sum();
        return demand > 0
                ? live.stream()
                                .mapToDouble(store ->
                                        store.meanDemand() * store.rule().fillRate())
                                .sum()
                        / demand
                : 1;
    }

    /** The first of the stores is its own counter. */
    private static boolean isLikeItsStores(SitePlan.Sales own, List<SitePlan.Sales> stores) {
        ToDoubleFunction<SitePlan.Sales> sold = store ->
                Arrays.stream(store.policy().item().history().observations()).sum();
        double ratio = sold.applyAsDouble(own)
                / stores.stream().skip(1).mapToDouble(sold).sum();
        return stores.size() > 1 && ratio < ALIKE && ratio > 1 / ALIKE;
    }

    private double sent(Stage stage) {
        return Optional.ofNullable(places.get(stage))
                .map(plans::get)
                .map(SitePlan::transfer)
                .map(SitePlan.Transfer::sent)
                .orElse(Double.NaN);
    }

    private void say(@Nullable Integer place, Diagnostic remark) {
        plans.computeIfPresent(Objects.requireNonNull(place), (unused, plan) -> plan.with(remark));
    }
}
