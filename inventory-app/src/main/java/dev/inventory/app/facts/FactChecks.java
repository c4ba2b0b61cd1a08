package dev.inventory.app.facts;

import dev.inventory.api.forecast.Period;
import dev.inventory.app.run.Text;
import dev.inventory.app.run.UnusableException;
import dev.inventory.app.table.Remarks;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Checks, before any item is planned, that the flags are sound and that every item could have what a plan needs. */
record FactChecks(FactOptions options, FactSources sources, Optional<Period> period) {
    void run(Remarks remarks) {
        checkNamedColumns();
        checkHoldingCost();
        long goalFlags =
                ItemFacts.GOALS.stream().filter(options.values::containsKey).count();
        if (goalFlags > 1 || (goalFlags == 0 && ItemFacts.GOALS.stream().noneMatch(sources::hasColumn))) {
            throw new UnusableException(
                    "Give one of --shortage-cost, --service-level and --fill-rate, such as --fill-rate 0.95.");
        }
        if (sources.hasColumn(Fact.ON_ORDER) && sources.tables().anyMatch(FactColumns::hasArrivals)) {
            throw new UnusableException(
                    "There are columns for both on_order and on_order_1, …, which may count an order twice. Keep one.");
        }
        remarkOnGaps(remarks);
    }

    private void remarkOnGaps(Remarks remarks) {
        if (!sources.hasColumn(Fact.LEAD_TIME) && sources.flag(Fact.LEAD_TIME).isEmpty()) {
            remarks.warn("No lead_time column and no --lead-time: orders are taken to arrive at once.");
        }
        if (period.isPresent() && sources.tables().anyMatch(columns -> columns.lacksUnit(Fact.LEAD_TIME))) {
            remarks.assume("Lead times with no unit are in " + period.get() + "s.");
        }
        if (options.holdingRate != null && !sources.hasColumn(Fact.UNIT_COST)) {
            remarks.assume("No unit_cost column: the holding rate is applied to the price.");
        }
        if (!sources.hasColumn(Fact.ON_HAND)) {
            remarks.assume("No on_hand column: order_now is left empty.");
        }
    }

    private void checkNamedColumns() {
        List<String> names = Arrays.stream(Fact.values()).map(Fact::column).toList();
        options.columns.forEach((name, heading) -> {
            if (!names.contains(name)) {
                throw new UnusableException("--column: " + Text.unknown(name, "an item fact", names));
            } else if (!sources.hasColumn(Fact.valueOf(name.toUpperCase(Locale.ROOT)))) {
                throw unknownColumn("--column " + name, heading);
            }
        });
        for (String group : options.groupBy) {
            if (sources.tables().noneMatch(columns -> columns.hasGroup(group))) {
                throw unknownColumn("--group-by", group);
            }
        }
    }

    private UnusableException unknownColumn(String flag, String heading) {
        List<String> headings = sources.tables()
                .flatMap(columns -> columns.table().header().stream().limit(20))
                .toList();
        return new UnusableException(flag + ": " + Text.unknown(heading, "a column", headings));
    }

    private void checkHoldingCost() {
        String rate = options.holdingRate;
        boolean flagged = options.values.containsKey(Fact.HOLDING_COST);
        if (rate == null ? !flagged && !sources.hasColumn(Fact.HOLDING_COST) : flagged) {
            throw new UnusableException(
                    "Give one of --holding-cost (per unit per period) and --holding-rate (a yearly share of unit_cost).");
        }
        if (rate != null && !sources.hasColumn(Fact.UNIT_COST) && !sources.hasColumn(Fact.PRICE)) {
            throw new UnusableException(
                    "--holding-rate needs a unit_cost column. Name it with --column unit_cost=NAME, or give --holding-cost.");
        }
        if (rate != null && period.isEmpty()) {
            throw new UnusableException(
                    "--holding-rate is yearly, but the history's periods are only numbered. Give --period.");
        }
    }
}
