package dev.inventory.planning;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The plan for one item, or the reason that there is none.
 *
 * @param key the item's key
 * @param status how far to trust it
 * @param advice the policy and today's order; null when the status is {@link Status#ERROR}
 * @param note whole sentences for the planner; may be empty
 */
public record ItemPlan(
        List<String> key, Status status, @Nullable Advice advice, String note) {
    /** Copies the key. */
    public ItemPlan {
        key = List.copyOf(key);
    }

    /** Returns the row of an item that could not be planned. */
    public static ItemPlan failed(List<String> key, String reason) {
        return new ItemPlan(key, Status.ERROR, null, reason);
    }

    /** How far to trust a plan. */
    public enum Status {
        /** Planned. */
        OK,
        /** Planned, and the note says what deserves a look. */
        WARNING,
        /** Not planned, and the note says why. */
        ERROR
    }
}
