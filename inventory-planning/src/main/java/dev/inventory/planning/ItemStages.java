package dev.inventory.planning;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.planning.forecast.ForecastDiagnostics;
import dev.inventory.planning.forecast.ItemForecaster;
import dev.inventory.planning.goal.Goals;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.LifeCycle;
import dev.inventory.planning.item.MinMax;
import dev.inventory.planning.item.StockStatus;
import dev.inventory.planning.network.SitePlan;
import dev.inventory.planning.order.NetRequirement;
import dev.inventory.planning.order.OrderQuantity;
import dev.inventory.planning.order.Plausibility;
import dev.inventory.planning.order.StockOutlook;
import dev.inventory.planning.policy.ItemPolicy;
import dev.inventory.planning.policy.ReorderRule;
import dev.inventory.planning.supplier.JointOrder;
import dev.inventory.planning.supplier.SupplierLine;
import dev.inventory.planning.time.OrderCalendar;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An item's way through the stages, and the row that they give.
 *
 * @param share its part of its supplier's order; null if it is ordered alone
 * @param site its part of its network; null if it is planned alone
 * @param cut what a budget leaves of its order; null if there is none, or it leaves all
 */
record ItemStages(
        Item item,
        ItemSpec spec,
        ItemForecaster forecaster,
        Forecast forecast,
        ItemPolicy policy,
        @Nullable SitePlan site,
        JointOrder.@Nullable Share share,
        @Nullable OrderQuantity cut) {

    /**
     * An item's row.
     *
     * @param remarks the diagnostics that an explanation repeats, since its own sentences do not cover them
     */
    record Row(ItemPlan plan, List<Diagnostic> remarks) {}

    /** Forecasts an item and finds its policy, or throws an {@link InvalidInputException} that says why it has none. */
    static ItemStages of(Item item, ItemForecaster forecaster, Goals goals) {
        ItemSpec spec = item.spec();
        Forecast forecast = forecaster.forecast(spec);
        ItemPolicy policy = ItemPolicy.of(spec, forecast, goals.aim(spec, forecast));
        return new ItemStages(item, policy.item(), forecaster, forecast, policy, null, null, null);
    }

    /** A source's item has the sales of all that it supplies. */
    static ItemStages of(Item item, ItemForecaster forecaster, SitePlan site) {
        ItemSpec spec = site.policy().item();
        Item whole = site.supply() == null
                ? item
                : item.toBuilder()
                        .history(spec.history())
                        .adjustments(List.of())
                        .build();
        return new ItemStages(whole, spec, forecaster, site.forecast(), site.policy(), site, null, null);
    }

    /** Returns whether it supplies other locations. */
    boolean isSource() {
        return site != null && site.supply() != null;
    }

    ItemStages with(JointOrder.Share part) {
        return new ItemStages(item, spec, forecaster, forecast, policy, site, part, cut);
    }

    ItemStages with(OrderQuantity kept) {
        return new ItemStages(item, spec, forecaster, forecast, policy, site, share, kept);
    }

    /** Returns the item's own levels. */
    MinMax levels() {
        return levels(policy);
    }

    private static MinMax levels(ItemPolicy policy) {
        return new MinMax(policy.rule().reorderPoint(), policy.rule().orderUpTo());
    }

    /** Returns what the item's own rule needs, if its stock is known. */
    Optional<NetRequirement> requirement() {
        return Optional.ofNullable(spec.stock().onHand())
                .map(known -> new NetRequirement(spec, policy.protection(), policy.curve(), levels()));
    }

    static SupplierLine supplierLine(ItemSpec spec, ItemPolicy policy) {
        return SupplierLine.of(
                spec,
                policy.protection(),
                policy.curve(),
                policy.isStocked() ? policy.meanDemand() : 0,
                policy.lostOnTheWay(),
                levels(policy));
    }

    Row row() {
        Optional<OrderQuantity> own = requirement().map(NetRequirement::order);
        Double order = own.map(this::units).orElse(null);
        boolean mayOrder = order == null || order > 0;
        Set<Diagnostic> diagnostics = new LinkedHashSet<>(item.facts.remarks);
        if (spec.lifeCycle() == LifeCycle.LIVE) {
            ItemForecaster.thinHistory(spec.history(), mayOrder).ifPresent(diagnostics::add);
        }
        List<Diagnostic> ofForecast = spec.lifeCycle() == LifeCycle.REPLACED ? List.of() : forecast.diagnostics();
        diagnostics.addAll(ofForecast);
        diagnostics.addAll(policy.diagnostics());
        diagnostics.addAll(item.facts.dated(spec.calendar()).diagnostics());

        own.filter(quantity -> cut != null
                        ? share == null || share.units() == quantity.units()
                        : units(quantity) == quantity.units())
                .flatMap(OrderQuantity::diagnostic)
                .ifPresent(diagnostics::add);
        diagnostics.addAll(site == null ? List.of() : site.diagnostics());
        diagnostics.addAll(share == null ? List.of() : share.diagnostics());
        Optional.ofNullable(cut).flatMap(OrderQuantity::diagnostic).ifPresent(diagnostics::add);
        Advice advice = advice(order);
        if (mayOrder) {
            doubt(advice, order == null ? 0 : order).ifPresent(diagnostics::add);
        }
        Optional<StockOutlook> outlook = Optional.ofNullable(order)
                .filter(known -> spec.lifeCycle() != LifeCycle.REPLACED)
                .map(units -> outlook(advice, units));
        outlook.map(StockOutlook::diagnostics).ifPresent(diagnostics::addAll);

        List<Diagnostic> remarks = new ArrayList<>(diagnostics);
        remarks.removeIf(remark -> ofForecast.contains(remark) && ForecastDiagnostics.isNarrated(remark));
        policy.reason().ifPresent(diagnostics::add);
        return new Row(
                ItemPlan.of(
                        item.key(),
                        advice,
                        details(
                                item,
                                order,
                                transfer().map(SitePlan.Transfer::needed).orElse(order),
                                outlook),
                        diagnostics),
                remarks);
    }

    private Optional<SitePlan.Transfer> transfer() {
        return Optional.ofNullable(site).map(SitePlan::transfer);
    }

    /** Returns what the stages after its own rule leave of an order. */
    private double units(OrderQuantity own) {
        return cut != null
                ? cut.units()
                : share != null
                        ? share.units()
                        : transfer().map(SitePlan.Transfer::sent).orElse(own.units());
    }

    /** A source has run out only once it cannot cover its stores' sales, so their safety stock counts as its own. */
    private StockOutlook outlook(Advice advice, double order) {
        double cushion = spec.lifeCycle() == LifeCycle.LIVE
                ? Optional.ofNullable(site)
                        .map(SitePlan::supply)
                        .map(SitePlan.Supply::cushion)
                        .orElse(0.0)
                : 0;
        ItemSpec cushioned = cushion == 0
                ? spec
                : spec.withStock(spec.stock().plus(new StockStatus(cushion, 0, List.of())))
                        .withLimits(spec.limits().withMaxStock(spec.limits().maxStock() + cushion));
        return new StockOutlook(
                cushioned,
                policy.protection(),
                policy.curve(),
                new MinMax(advice.reorderPoint() + cushion, advice.orderUpTo() + cushion),
                order,
                share == null ? 0 : share.cycle());
    }

    /** Returns an item's details. One that has no plan has neither an order nor an outlook. */
    static OrderDetails details(
            Item item, @Nullable Double order, @Nullable Double needed, Optional<StockOutlook> outlook) {
        ItemFacts facts = item.facts;
        OrderCalendar calendar = facts.calendar();
        StockStatus stock = facts.stock(calendar);
        boolean orders = order != null && order > 0;
        double excess = outlook.map(StockOutlook::excess).orElse(0.0);
        OrderDetails.Action action = outlook.filter(StockOutlook::expedites)
                .map(found -> OrderDetails.Action.EXPEDITE)
                .or(() -> outlook.filter(StockOutlook::postpones).map(found -> OrderDetails.Action.POSTPONE))
                .orElse(
                        orders
                                ? OrderDetails.Action.ORDER
                                : excess > 0 ? OrderDetails.Action.EXCESS : OrderDetails.Action.NONE);
        return new OrderDetails(
                facts.description,
                facts.supplier.name(),
                stock.onHand(),
                stock.onHand() == null && stock.onOrder() == 0 ? null : stock.onOrder(),
                facts.unitCost,
                facts.packSize > 0 ? facts.packSize : null,
                order == null || facts.unitCost == null || !facts.suppliedBy.isEmpty() ? null : order * facts.unitCost,
                orders ? moment(calendar, facts.leadTime) : null,
                outlook.map(StockOutlook::runsOut)
                        .filter(OptionalDouble::isPresent)
                        .map(time -> moment(calendar, time.getAsDouble()))
                        .orElse(null),
                orders ? 0 : excess,
                action,
                facts.suppliedBy.isEmpty() ? null : new OrderDetails.Transfer(facts.suppliedBy, needed));
    }

    private Advice advice(@Nullable Double order) {
        ReorderRule rule = policy.rule();
        double mean = spec.lifeCycle() == LifeCycle.REPLACED ? 0 : policy.meanDemand();
        double level = rule.orderUpTo() + (share == null ? 0 : share.rise());
        return new Advice(
                rule.reorderPoint(),
                level,
                order,
                rule.safetyStock(),
                mean,
                mean > 0 ? level / mean : null,
                rule.fillRate(),
                rule.cost() + (share == null ? 0 : share.extraCost()),
                forecast.distribution());
    }

    private static OrderDetails.Moment moment(OrderCalendar calendar, double time) {
        return new OrderDetails.Moment(
                OrderCalendar.periodAt(time), calendar.dateAt(time).orElse(null));
    }

    /** Returns what a buyer would query on any day when the item orders. */
    Optional<Diagnostic> doubtAboutLevel(Advice advice) {
        return doubt(advice, 0)
                .or(() -> advice.orderUpTo() > 0 ? ItemForecaster.thinHistory(spec.history(), true) : Optional.empty());
    }

    /** Returns what a buyer would query. A batch is meant to outlast the span, so only the level that protects it is judged. */
    private Optional<Diagnostic> doubt(Advice advice, double order) {
        return Plausibility.of(
                spec, advice.reorderPoint() + spec.unit(), policy.protection().periods(), order, policy.curve());
    }
}
