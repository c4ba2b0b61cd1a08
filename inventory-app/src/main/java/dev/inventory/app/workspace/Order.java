package dev.inventory.app.workspace;

import org.jspecify.annotations.Nullable;

/**
 * An order that the buyer approved.
 *
 * @param run the run that it was approved in
 * @param transfer whether its supplier is another location
 * @param day that run's
 * @param status {@code open} while any line counts as on order; {@code shown} once the files have them all; or the
 *     buyer's {@code closed} or {@code cancelled}
 * @param version rises with each change to it
 * @param value of the lines that have a cost; null if none has
 * @param due when its first open line should come, or its first line if none is open
 * @param shownAs what the files call it, with commas between several
 * @param shownIn the last run that found a line of it in the files
 * @param endedAfter the latest run when it was closed or cancelled
 */
public record Order(
        long id,
        long run,
        long round,
        String reference,
        String supplier,
        boolean transfer,
        String approved,
        String day,
        String status,
        long version,
        long lineCount,
        long openLines,
        @Nullable Double value,
        String due,
        @Nullable String shownAs,
        @Nullable Long shownIn,
        @Nullable Long endedAfter) {
    public static final String OPEN = "open";
    public static final String CLOSED = "closed";
    public static final String CANCELLED = "cancelled";
}
