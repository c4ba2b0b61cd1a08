package dev.inventory.planning;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.forecast.History;
import dev.inventory.api.forecast.PeriodLength;
import dev.inventory.planning.item.Costs;
import dev.inventory.planning.item.Delivery;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.LifeCycle;
import dev.inventory.planning.item.MinMax;
import dev.inventory.planning.item.OrderConstraints;
import dev.inventory.planning.item.ServiceGoal;
import dev.inventory.planning.item.StockLimits;
import dev.inventory.planning.item.StockStatus;
import dev.inventory.planning.order.OpenOrders;
import dev.inventory.planning.time.OrderCalendar;
import dev.inventory.planning.time.PlanningCalendar;
import dev.inventory.planning.time.ProtectionInterval;
import java.io.Serializable;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The values of an {@link Item}, which changes none of them, or of its builder. */
final class ItemFacts implements Cloneable, Serializable {

    private static final long serialVersionUID = 1L;

    private static final DiagnosticType NEEDS_DATES = DiagnosticType.error(
            "needs-dates",
            "Order days and due dates need today's date and the length of a period.",
            "Give {--today} and {--period}.");
    private static final DiagnosticType LIMITS_CROSS = DiagnosticType.error(
            "limits-cross", "The minimum stock of {min:9} is above the maximum of {max:9}.", "Correct one.");

    // Each collection comes from copyOf, and so is serializable.
    @SuppressWarnings("serial")
    List<String> key = List.of();

    @SuppressWarnings("serial")
    List<OpenOrder> openOrders = List.of();

    @SuppressWarnings("serial")
    Set<DayOfWeek> orderDays = Set.of();

    @SuppressWarnings("serial")
    List<String> replacedBy = List.of();

    @SuppressWarnings("serial")
    List<String> like = List.of();

    @SuppressWarnings("serial")
    List<String> suppliedBy = List.of();

    /** What a {@link Succession} has to say of the item. */
    @SuppressWarnings("serial")
    List<Diagnostic> remarks = List.of();

    @SuppressWarnings("serial")
    List<ItemFacts> predecessors = List.of();

    @SuppressWarnings("serial")
    List<Adjustment> adjustments = List.of();

    @Nullable
    History history;

    @Nullable
    Double holdingCost;

    @Nullable
    ServiceGoal goal;

    @Nullable
    Double unitCost;

    @Nullable
    Double onHand;

    @Nullable
    MinMax currentRule;

    @Nullable
    LocalDate today;

    String description = "";
    SupplierTerms supplier = SupplierTerms.NONE;
    PackRounding packRounding = PackRounding.UP;
    double[] arrivals = {};
    double leadTime;
    double leadTimeSd;
    double reviewPeriod;
    double fixedCost;
    double minOrder;
    double packSize;
    double reserved;
    double onOrder;
    double minStock;
    double maxStock = Double.POSITIVE_INFINITY;
    double shelfLife = Double.POSITIVE_INFINITY;
    double maxCover = Double.POSITIVE_INFINITY;
    double minFillRate;
    boolean lostSales;
    boolean discontinued;

    @Override
    protected ItemFacts clone() {
        try {
            return (ItemFacts) super.clone();
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }

    /** Throws an {@link InvalidInputException} unless the values make an item. */
    void check() {
        Require.present("history", history);
        Require.present("holdingCost", holdingCost);
        Require.present("shortageCost, serviceLevel or fillRate", goal);
        if ((!orderDays.isEmpty() || !openOrders.isEmpty()) && calendar().today() == null) {
            throw new InvalidInputException("today", NEEDS_DATES.of());
        } else if (minStock > maxStock) {
            throw new InvalidInputException("minStock", LIMITS_CROSS.of(minStock, maxStock));
        }
    }

    ItemSpec spec() {
        History sold = Objects.requireNonNull(history);
        OrderCalendar calendar = calendar();
        RoundingMode rounding = switch (packRounding) {
            case UP -> RoundingMode.CEILING;
            case NEAREST -> RoundingMode.HALF_UP;
            case DOWN -> RoundingMode.FLOOR;
        };
        return new ItemSpec(
                key,
                sold,
                sold.isInWholeUnits(),
                calendar,
                new ProtectionInterval(leadTime, leadTimeSd, calendar.review()),
                new Costs(
                        Objects.requireNonNull(holdingCost),
                        fixedCost,
                        Objects.requireNonNull(goal),
                        lostSales,
                        Objects.requireNonNullElse(unitCost, 0.0)),
                new OrderConstraints(minOrder, packSize, rounding),
                new StockLimits(minStock, maxStock, shelfLife, maxCover, minFillRate),
                !replacedBy.isEmpty() ? LifeCycle.REPLACED : discontinued ? LifeCycle.DISCONTINUED : LifeCycle.LIVE,
                predecessors.stream()
                        .reduce(
                                stock(calendar),
                                (all, earlier) -> all.plus(earlier.stock(calendar)),
                                StockStatus::plus),
                currentRule,
                adjustments.stream().map(adjustment -> adjustment.change).toList());
    }

    /** Returns the item's own stock, without its predecessors'. */
    StockStatus stock(OrderCalendar calendar) {
        List<Delivery> deliveries = Delivery.byPeriod(arrivals);
        deliveries.addAll(dated(calendar).deliveries());
        return new StockStatus(onHand == null ? null : onHand - reserved, onOrder, deliveries);
    }

    OpenOrders dated(OrderCalendar calendar) {
        var lines = new OpenOrders(calendar, leadTime);
        openOrders.forEach(line -> lines.add(line.reference(), line.units(), line.due()));
        return lines;
    }

    OrderCalendar calendar() {
        History sold = Objects.requireNonNull(history);
        PeriodLength period = sold.periodLength().orElse(null);
        LocalDate next = sold.start()
                .map(start -> PlanningCalendar.start(start, sold.period().orElseThrow(), sold.length()))
                .orElse(null);
        return new OrderCalendar(period == null ? null : today == null ? next : today, period, reviewPeriod, orderDays);
    }
}
