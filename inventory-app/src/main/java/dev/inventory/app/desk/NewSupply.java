package dev.inventory.app.desk;

import dev.inventory.app.workspace.OrderLine;
import dev.inventory.app.workspace.Supply;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds what the files have on order for an item that they did not have before, and so may be the buyer's own order. */
final class NewSupply {
    private static final double TOLERANCE = 1e-6;

    private NewSupply() {}

    /** Returns the part of {@code present} that an order's line did not know of. */
    static List<Supply> besides(OrderLine line, List<Supply> present) {
        List<Supply> known = new ArrayList<>(line.known());
        List<Supply> fresh = new ArrayList<>();
        // A line that is just as it was takes its own record, before any other can.
        List<Supply> changed =
                present.stream().filter(supply -> !known.remove(supply)).toList();
        for (Supply supply : changed) {
            Optional<Supply> before =
                    known.stream().filter(old -> isSame(old, supply, line)).findFirst();
            before.ifPresent(known::remove);
            // A bare total that is just what was ordered has lost its older part and gained the order.
            boolean replaced = supply.due() == null && isEqual(supply.units(), line.quantity());
            double units =
                    supply.units() - (replaced ? 0 : before.map(Supply::units).orElse(0.0));
            if (units > TOLERANCE) {
                fresh.add(new Supply(supply.reference(), units, supply.due()));
            }
        }
        return fresh;
    }

    /** Returns what a line knows after a run. A numbered order is remembered even if one export leaves it out. */
    static List<Supply> remembered(OrderLine line, List<Supply> present) {
        Set<String> references = present.stream().map(Supply::reference).collect(Collectors.toSet());
        return Stream.concat(
                        present.stream(),
                        line.known().stream()
                                .filter(old -> !old.reference().isEmpty() && !references.contains(old.reference())))
                .toList();
    }

    static boolean isEqual(double one, double other) {
        return Math.abs(one - other) <= TOLERANCE * Math.max(1, Math.abs(other));
    }

    /** A line with no number is known by its date, or by its units if it has moved less far than to the order's date. */
    private static boolean isSame(Supply old, Supply supply, OrderLine line) {
        if (!old.reference().isEmpty() || !supply.reference().isEmpty()) {
            return old.reference().equals(supply.reference());
        } else if (old.due() == null || supply.due() == null || !Times.isDate(line.arrives())) {
            return Objects.equals(old.due(), supply.due());
        }
        return old.due().equals(supply.due())
                || (isEqual(old.units(), supply.units())
                        && (!isEqual(supply.units(), line.quantity())
                                || days(old.due(), supply.due()) < days(line.arrives(), supply.due())));
    }

    private static long days(String one, String other) {
        return Math.abs(ChronoUnit.DAYS.between(LocalDate.parse(one), LocalDate.parse(other)));
    }
}
