package dev.inventory.planning;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.SettingNames;
import dev.inventory.api.diagnostic.Severity;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The plan for one item, or the reason that there is none.
 *
 * @param key the item's key
 * @param status how far to trust it
 * @param advice the policy and today's order; null when the status is {@link Status#ERROR}
 * @param note whole sentences for the planner; may be empty
 * @param diagnostics what the note says, as data
 * @param details its supplier, its stock, and what the order is worth
 */
public record ItemPlan(
        List<String> key,
        Status status,
        @Nullable Advice advice,
        String note,
        List<Diagnostic> diagnostics,
        OrderDetails details) {
    /** Copies the lists. */
    public ItemPlan {
        key = List.copyOf(key);
        diagnostics = List.copyOf(diagnostics);
    }

    /** Creates a plan whose note is given only in words, and which has no diagnostics. */
    public ItemPlan(List<String> key, Status status, @Nullable Advice advice, String note) {
        this(key, status, advice, note, List.of(), OrderDetails.NONE);
    }

    /** Returns the row of an item that could not be planned. */
    public static ItemPlan failed(List<String> key, String reason) {
        return of(key, null, OrderDetails.NONE, List.of(new InvalidInputException("", reason).diagnostic()));
    }

    /** Returns the row whose status and note follow from its diagnostics. With no advice it is an error. */
    static ItemPlan of(
            List<String> key, @Nullable Advice advice, OrderDetails details, Collection<Diagnostic> diagnostics) {
        List<Diagnostic> placed = new ArrayList<>(diagnostics.size());
        boolean warned = false;
        for (Diagnostic diagnostic : diagnostics) {
            placed.add(diagnostic.forItem(key));
            warned |= diagnostic.severity() != Severity.NOTE;
        }
        Status status = advice == null ? Status.ERROR : warned ? Status.WARNING : Status.OK;
        return new ItemPlan(key, status, advice, Diagnostic.join(placed, SettingNames.FLAGS), placed, details);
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
