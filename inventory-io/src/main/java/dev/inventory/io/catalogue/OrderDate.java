package dev.inventory.io.catalogue;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.history.HistoryOptions;
import dev.inventory.io.history.Timeline;
import dev.inventory.planning.time.OrderCalendar;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Optional;
import java.util.Set;

/** The day on which a catalogue's orders are placed. */
final class OrderDate {

    private static final DiagnosticType TODAY_ASSUMED = DiagnosticType.note(
            "today-assumed", "The orders are taken to be placed on {day}. Give {--today} for another day.", "");
    private static final DiagnosticType ON_ORDER_DAY = DiagnosticType.note(
            "today-assumed",
            "Each item is taken to be ordered on its first order day from {day}. Give {--today} for one day's orders.",
            "");
    private static final DiagnosticType TODAY_LONG_PAST = DiagnosticType.warning(
            "today-long-past",
            "The orders are dated {day}, just after the history, though this machine's date is {machineDate}.",
            "Give {--today}, or export the latest sales.");

    /** The machine's date is in doubt from this many days and this many periods after the history. */
    private static final int LONG_PAST_DAYS = 28;

    private static final int LONG_PAST_PERIODS = 3;

    private final HistoryOptions options;
    private final Optional<LocalDate> day;

    /** Whether only the period of the order is known, and it has several days. */
    private final boolean anyDayOfPeriod;

    private final boolean longPast;

    /** It is the day that was given, or the machine's if that is in the period after the history, or else that period's first. */
    OrderDate(HistoryOptions options, Timeline timeline) {
        this.options = options;
        LocalDate now = options.today();
        Optional<LocalDate> start = timeline.orderPeriodStart(0);
        boolean known = options.todayIsGiven()
                || (start.isPresent()
                        && !now.isBefore(start.get())
                        && now.isBefore(timeline.orderPeriodStart(1).orElseThrow()));
        day = known ? Optional.of(now) : start;
        anyDayOfPeriod =
                !known && timeline.period().filter(period -> period.days() > 1).isPresent();
        longPast = !known
                && start.isPresent()
                && !now.isBefore(start.get().plusDays(LONG_PAST_DAYS))
                && !now.isBefore(timeline.orderPeriodStart(LONG_PAST_PERIODS).orElseThrow());
    }

    /** Returns an item's day. Periods with no dates have one only if the item needs it, and then it is the machine's. */
    Optional<LocalDate> of(Set<DayOfWeek> orderDays, boolean hasOpenOrders) {
        return day.or(() -> Optional.of(options.today()).filter(now -> hasOpenOrders || !orderDays.isEmpty()))
                .map(from -> anyDayOfPeriod ? OrderCalendar.orderDayFrom(from, orderDays) : from);
    }

    /** Returns the warning for whatever depends on the day, if that is long past. */
    Optional<Diagnostic> doubt() {
        return day.filter(known -> longPast).map(past -> TODAY_LONG_PAST.of(past, options.today()));
    }

    /** Says what was assumed. */
    Optional<Diagnostic> assumption(boolean hasOrderDays) {
        DiagnosticType note = anyDayOfPeriod && hasOrderDays ? ON_ORDER_DAY : TODAY_ASSUMED;
        return doubt().or(() ->
                options.todayIsGiven() ? Optional.empty() : Optional.of(note.of(day.orElse(options.today()))));
    }
}
