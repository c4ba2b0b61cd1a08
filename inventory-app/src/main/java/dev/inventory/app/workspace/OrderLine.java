package dev.inventory.app.workspace;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One item of an approved order.
 *
 * @param arrives a date, or the number of a period where they have none
 * @param known what the files have had on order for the item since the approval, and so is not this line
 * @param shownAs the order that the files have it under, which may be empty; null until they have it
 */
public record OrderLine(
        @JsonIgnore long orderId,
        @JsonIgnore long position,
        List<String> key,
        String description,
        double quantity,
        String note,
        @Nullable Double unitCost,
        @Nullable Double packSize,
        String arrives,
        @JsonIgnore List<Supply> known,
        @Nullable String shownAs) {
    /** Returns it after a run has compared it with the files. */
    public OrderLine compared(List<Supply> nowKnown, @Nullable String nowShownAs) {
        return new OrderLine(
                orderId, position, key, description, quantity, note, unitCost, packSize, arrives, nowKnown, nowShownAs);
    }
}
