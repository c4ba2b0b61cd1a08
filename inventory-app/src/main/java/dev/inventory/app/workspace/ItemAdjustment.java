package dev.inventory.app.workspace;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What the buyer knows of an item that the files do not say. It holds for every later run until it is undone.
 *
 * @param start with {@code end}, inclusive: dates, or the numbers of periods where they have none
 * @param undone when it was undone, if it was
 */
public record ItemAdjustment(
        long id,
        List<String> key,
        Kind kind,
        @Nullable String start,
        @Nullable String end,
        @Nullable Double amount,
        String note,
        String made,
        @Nullable String undone) {
    public enum Kind {
        /** The amount is the units expected in all of the span. */
        FORECAST,
        /** The amount multiplies the forecast. */
        FACTOR,
        /** The amount multiplies the forecast. With none, the effect is that of past promotions. */
        PROMOTION,
        /** The amount is the units of the start's period that will not recur. */
        ONE_OFF,
        DISCONTINUE;

        @JsonValue
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** One that is yet to be saved. */
    public record Draft(
            Kind kind,
            @Nullable String start,
            @Nullable String end,
            @Nullable Double amount,
            String note) {}
}
