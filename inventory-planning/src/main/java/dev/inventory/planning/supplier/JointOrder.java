package dev.inventory.planning.supplier;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.planning.item.MinMax;
import dev.inventory.planning.time.OrderCalendar;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Today's order from one supplier, by a (Q, S) policy. Its cycle T is the economic one for the shared
 * order cost, or the time that the items take to sell the minimum value. Once an item is due, the order is placed if it comes to
 * a cycle's worth, or if waiting would miss a target or cost more. Every item is then brought to the level that lasts a cycle.
 */
public final class JointOrder {

    private final String supplier;
    private final double minValue;
    private final double orderCost;
    private final List<SupplierLine> lines;
    private final double review;

    /** The cost of holding one period's demand of every item for one period. */
    private final double holdingRate;

    private final double timeToSellMinimum;

    /**
     * One item's part.
     *
     * @param rise how far the level is above the item's own
     * @param extraStock the units that this adds to the average stock
     * @param extraCost per period: its share of the order cost, and of holding a cycle's stock
     * @param cycle the periods between the supplier's orders
     */
    public record Share(
            double units,
            double rise,
            double extraStock,
            double extraCost,
            double cycle,
            List<Diagnostic> diagnostics) {

        /** What changes nothing in an item's measures. */
        public static final Share NONE = new Share(0, 0, 0, 0, 0, List.of());
    }

    public JointOrder(String supplier, double minValue, double orderCost, List<SupplierLine> lines) {
        this.supplier = supplier;
        this.minValue = minValue;
        this.orderCost = orderCost;
        this.lines = lines;
        review = lines.stream()
                .mapToDouble(line -> line.protection().review())
                .min()
                .orElse(1);
        holdingRate = sum(i -> lines.get(i).costs().holdingCost() * lines.get(i).rate());
        timeToSellMinimum = minValue == 0
                ? 0
                : minValue
                        / sum(i ->
                                lines.get(i).costs().unitCost() * lines.get(i).rate());
    }

    /** Returns each line's part of the order, in the lines' order. */
    public List<Share> plan() {
        double cycle = review * reviewsPerCycle();
        List<MinMax> levels = lines.stream().map(line -> line.levelsFor(cycle)).toList();
        double[] own = each(i -> lines.get(i).order(lines.get(i).rule()));
        double[] together = each(i -> lines.get(i).order(levels.get(i)));
        boolean placed = sum(i -> own[i]) > 0 && !waits(own, together, cycle);
        double[] units = placed ? toMinimum(together) : new double[own.length];
        double value = value(units);
        return IntStream.range(0, own.length)
                .mapToObj(i -> new Share(
                        units[i],
                        levels.get(i).max() - lines.get(i).rule().max(),
                        extraStock(lines.get(i), levels.get(i), cycle),
                        extraCost(lines.get(i), levels.get(i), cycle),
                        cycle,
                        diagnostics(lines.get(i), own[i], together[i], units[i], value)))
                .toList();
    }

    /** Returns the orders of rules that know nothing of each other, brought up to the minimum value if there are any. */
    public double[] separately() {
        double[] own = each(i -> lines.get(i).order(lines.get(i).rule()));
        return sum(i -> own[i]) > 0 ? toMinimum(own) : own;
    }

    private double reviewsPerCycle() {
        if (holdingRate == 0) {
            return 1;
        }
        // The best whole number n of reviews is the first with n(n + 1) ≥ 2A / (hR²).
        double economic = Math.ceil(Math.sqrt(0.25 + 2 * orderCost / (holdingRate * review * review)) - 0.5);

        double year = lines.get(0).year();
        double forMinimum =
                timeToSellMinimum <= year ? Math.floor(timeToSellMinimum / review + OrderCalendar.TOLERANCE) : 1;
        return Math.max(1, Math.min(Math.floor(year / review), Math.max(economic, forMinimum)));
    }

    private boolean waits(double[] own, double[] together, double cycle) {
        boolean full = sum(i -> lines.get(i).costs().holdingCost() * together[i]) >= holdingRate * (cycle - review / 2)
                || cycle <= review;
        if (full && value(together) >= minValue) {
            return false;
        }
        double reviews = cycle / review;
        double lacking = value(together) > 0 ? Math.max(0, minValue / value(together) - 1) : 0;
        // A review with no order saves that review's share of the order cost, and of holding the cycle's stock and the
        // top-up.
        double saving = orderCost / reviews
                + holdingRate * review * (cycle - review) / 2
                + lacking * review * sum(i -> lines.get(i).costs().holdingCost() * together[i]);
        return IntStream.range(0, own.length)
                        .allMatch(i -> own[i] == 0 || lines.get(i).canWait(reviews))
                && sum(i -> own[i] == 0 ? 0 : lines.get(i).costOfWaiting()) < saving;
    }

    private double[] toMinimum(double[] units) {
        double lacking = minValue - value(units);
        return lacking > 1e-9 * minValue ? TopUp.of(lines, units, lacking).orElse(units) : units;
    }

    private double extraStock(SupplierLine line, MinMax levels, double cycle) {
        double rise = levels.max() - line.rule().max();
        return Math.max(rise / 2, rise - line.rate() * (cycle - review) / 2);
    }

    /** The order cost is shared by what the items' cycle stock costs to hold. */
    private double extraCost(SupplierLine line, MinMax levels, double cycle) {
        double holding = line.costs().holdingCost();
        double share = holdingRate > 0 ? holding * line.rate() / holdingRate : 0;
        return share * orderCost / cycle + holding * extraStock(line, levels, cycle);
    }

    private List<Diagnostic> diagnostics(SupplierLine line, double own, double together, double units, double value) {
        List<Diagnostic> found = new ArrayList<>();
        boolean slow = value >= minValue * (1 - 1e-9) && timeToSellMinimum > line.year() / 2;
        if (units > own && (slow || (units > together && line.idle(units) > line.year() / 2))) {
            found.add(SupplierDiagnostics.TOPPED_UP_FAR.of(own, units, supplier));
        } else if (units > together) {
            found.add(SupplierDiagnostics.TOPPED_UP.of(own, units, supplier));
        } else if (units > own) {
            found.add(SupplierDiagnostics.ORDERED_TOGETHER.of(own, units, supplier));
        } else if (units < own) {
            found.add(SupplierDiagnostics.ORDER_WAITS.of(own, supplier));
        }
        if (units > 0 && minValue > 0 && line.costs().unitCost() == 0) {
            found.add(SupplierDiagnostics.UNPRICED_LINE.of(supplier));
        } else if (units > 0 && value < minValue * (1 - 1e-9)) {
            found.add(SupplierDiagnostics.BELOW_SUPPLIER_MINIMUM.of(supplier, value, minValue));
        }
        return found;
    }

    private double value(double[] units) {
        return sum(i -> lines.get(i).costs().unitCost() * units[i]);
    }

    private double[] each(IntToDoubleFunction ofLine) {
        return IntStream.range(0, lines.size()).mapToDouble(ofLine).toArray();
    }

    private double sum(IntToDoubleFunction ofLine) {
        return IntStream.range(0, lines.size()).mapToDouble(ofLine).sum();
    }
}
