package dev.inventory.planning;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a buyer needs beside an item's {@link Advice}.
 *
 * @param description may be empty
 * @param supplier may be empty
 * @param available stock on hand less what is reserved; null if it is not known
 * @param onOrder all that is believed to be coming, however late; null if nothing is known of the stock
 * @param unitCost null if it is not known
 * @param packSize null if there is none
 * @param orderValue today's order at the unit cost; null if either is not known
 * @param arrives when today's order should come; null if there is none
 * @param runsOut when the stock is expected to run out; null unless that is before the next order after today's can arrive
 * @param excess the units far above what the policy would hold
 * @param action what most needs doing
 * @param transfer null unless the order is a transfer from another location. Then it has no value, and its supplier is that location
 */
public record OrderDetails(
        String description,
        String supplier,
        @Nullable Double available,
        @Nullable Double onOrder,
        @Nullable Double unitCost,
        @Nullable Double packSize,
        @Nullable Double orderValue,
        @Nullable Moment arrives,
        @Nullable Moment runsOut,
        double excess,
        Action action,
        @Nullable Transfer transfer) {

    /**
     * An order on another location.
     *
     * @param source the item's key there
     * @param needed what it would get if the source had enough; null if its stock is not known
     */
    public record Transfer(List<String> source, @Nullable Double needed) {}

    /** The details of an item of which nothing is known. */
    public static final OrderDetails NONE =
            new OrderDetails("", "", null, null, null, null, null, null, null, 0, Action.NONE, null);

    /** What a buyer should do. Later releases may add more. */
    public enum Action {
        /** Nothing. */
        NONE,
        /** Send today's order. */
        ORDER,
        /** Ask for an open order sooner. There may be an order for today too, and the note says whether that would replace it. */
        EXPEDITE,
        /** Put off or cancel an open order. */
        POSTPONE,
        /** Think about stock that is far above what is needed. */
        EXCESS
    }

    /**
     * A time to come.
     *
     * @param period the coming period is the first
     * @param date null if the periods have no dates
     */
    public record Moment(long period, @Nullable LocalDate date) implements Serializable {

        /** Returns the date, or else the period's number. */
        @Override
        public String toString() {
            return date == null ? Long.toString(period) : date.toString();
        }
    }
}
