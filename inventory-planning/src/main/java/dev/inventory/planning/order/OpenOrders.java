package dev.inventory.planning.order;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.planning.item.Delivery;
import dev.inventory.planning.time.OrderCalendar;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Turns an item's purchase lines into deliveries, and says which of them are in doubt. */
public final class OpenOrders {

    /** A line that is overdue by more than this many days, and by more than two lead times, was likelier forgotten than delayed. */
    private static final double BELIEVED_DAYS = 60;

    private final OrderCalendar calendar;
    private final double believed;
    private final List<Delivery> deliveries = new ArrayList<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();

    public OpenOrders(OrderCalendar calendar, double leadTime) {
        this.calendar = calendar;
        believed = Math.max(calendar.periodsIn(BELIEVED_DAYS), 2 * leadTime);
    }

    /** Adds the units of a line that are still to come. */
    public void add(String reference, double units, LocalDate due) {
        double time = calendar.timeOf(due);
        if (time < 0) {
            DiagnosticType doubt = -time > believed ? OrderDiagnostics.STALE_ORDER : OrderDiagnostics.OVERDUE_ORDER;
            diagnostics.add(doubt.of(reference.isEmpty() ? "An order" : "Order " + reference, due, units));
        }
        if (-time <= believed) {
            deliveries.add(new Delivery(units, Math.max(0, time), reference, time < 0));
        }
    }

    public List<Delivery> deliveries() {
        return deliveries;
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
