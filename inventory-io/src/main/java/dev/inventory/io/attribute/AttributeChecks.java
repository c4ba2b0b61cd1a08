package dev.inventory.io.attribute;

import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.forecast.PeriodLength;
import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import dev.inventory.io.table.ReadingLog;
import dev.inventory.io.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Checks, before any item is planned, that the settings agree and that every item could have what a plan needs. */
public record AttributeChecks(AttributeOptions options, AttributeSources sources, Optional<PeriodLength> period) {
    private static final DiagnosticType ONE_GOAL_NEEDED = DiagnosticType.error(
            "one-goal-needed",
            "Give one of {--shortage-cost}, {--service-level}, {--fill-rate}, {--overall-fill-rate} and {--stock-budget}, such as {--overall-fill-rate 0.95}.",
            "");
    private static final DiagnosticType ON_ORDER_TWICE = DiagnosticType.error(
            "on-order-twice",
            "There are columns for both on_order and on_order_1, …, which may count an order twice.",
            "Keep one.");
    private static final DiagnosticType NO_LEAD_TIME = DiagnosticType.warning(
            "no-lead-time", "No lead_time column and no {--lead-time}: orders are taken to arrive at once.", "");
    private static final DiagnosticType LEAD_TIME_UNIT =
            DiagnosticType.note("lead-time-unit", "Lead times with no unit are in {period}s.", "");
    private static final DiagnosticType PRICE_AS_COST =
            DiagnosticType.note("price-as-cost", "No unit_cost column: the holding rate is applied to the price.", "");
    private static final DiagnosticType NO_STOCK =
            DiagnosticType.note("no-stock", "No on_hand column: order_now is left empty.", "");
    private static final DiagnosticType ONE_HOLDING_COST_NEEDED = DiagnosticType.error(
            "one-holding-cost-needed",
            "Give one of {--holding-cost} (per unit per period) and {--holding-rate} (a yearly share of unit_cost).",
            "");
    private static final DiagnosticType RATE_WITHOUT_COST = DiagnosticType.error(
            "rate-without-cost",
            "{--holding-rate} needs a unit_cost column.",
            "Name it with {--column unit_cost=NAME}, or give {--holding-cost}.");
    private static final DiagnosticType RATE_WITHOUT_PERIOD = DiagnosticType.error(
            "rate-without-period",
            "{--holding-rate} is yearly, but the history's periods are only numbered.",
            "Give {--period}, or label thirteen four-week periods 2024-P01 to 2024-P13.");

    /** Throws {@link UnusableException} for what stops every item, and logs what is assumed. */
    public void run(ReadingLog log, boolean learnsLeadTimes) {
        checkNamedColumns();
        checkHoldingCost();
        List<Attribute> goals =
                Arrays.stream(Attribute.values()).filter(Attribute::isGoal).toList();
        long given = goals.stream().filter(options.defaults()::containsKey).count() + options.catalogueGoals();
        if (given > 1 || (given == 0 && goals.stream().noneMatch(sources::hasColumn))) {
            throw new UnusableException(ONE_GOAL_NEEDED.of());
        }
        if (sources.hasColumn(Attribute.ON_ORDER)
                && sources.tables().stream().anyMatch(AttributeColumns::hasArrivals)) {
            throw new UnusableException(ON_ORDER_TWICE.at(sources.mainTable()));
        }
        if (!learnsLeadTimes
                && !sources.hasColumn(Attribute.LEAD_TIME)
                && sources.byDefault(Attribute.LEAD_TIME).isEmpty()) {
            log.add(NO_LEAD_TIME.of());
        }
        logAssumptions(log);
    }

    private void logAssumptions(ReadingLog log) {
        if (period.isPresent()
                && sources.tables().stream().anyMatch(columns -> columns.lacksUnit(Attribute.LEAD_TIME))) {
            log.add(LEAD_TIME_UNIT.of(period.get()));
        }
        if (options.hasHoldingRate() && !sources.hasColumn(Attribute.UNIT_COST)) {
            log.add(PRICE_AS_COST.of());
        }
        if (!sources.hasColumn(Attribute.ON_HAND)) {
            log.add(NO_STOCK.of());
        }
    }

    private void checkNamedColumns() {
        options.columns().forEach((name, heading) -> {
            Attribute attribute = Attribute.withColumn(name)
                    .orElseThrow(() -> new UnusableException(
                            Text.unknown(Setting.COLUMN.place(), name, "an item attribute", Attribute.columns())));
            if (!sources.hasColumn(attribute)) {
                throw unknownColumn(Setting.COLUMN, heading, "a column for " + name);
            }
        });

        for (String group : options.groupBy()) {
            if (sources.tables().stream().noneMatch(columns -> columns.hasGroup(group))) {
                throw unknownColumn(Setting.GROUP_BY, group, "a column");
            }
        }
    }

    private UnusableException unknownColumn(Setting setting, String heading, String kind) {
        List<String> headings = sources.tables().stream()
                .flatMap(columns -> columns.table().header().stream().limit(20))
                .toList();
        return new UnusableException(Text.unknown(setting.place(), heading, kind, headings));
    }

    private void checkHoldingCost() {
        boolean byRate = options.hasHoldingRate();
        boolean byAmount = options.defaults().containsKey(Attribute.HOLDING_COST);
        if (byRate ? byAmount : !byAmount && !sources.hasColumn(Attribute.HOLDING_COST)) {
            throw new UnusableException(ONE_HOLDING_COST_NEEDED.of());
        }
        if (byRate && !sources.hasColumn(Attribute.UNIT_COST) && !sources.hasColumn(Attribute.PRICE)) {
            throw new UnusableException(RATE_WITHOUT_COST.of());
        }
        if (byRate && period.isEmpty()) {
            throw new UnusableException(RATE_WITHOUT_PERIOD.of());
        }
    }
}
