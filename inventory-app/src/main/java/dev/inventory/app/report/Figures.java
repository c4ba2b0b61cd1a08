package dev.inventory.app.report;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** Numbers as a report holds them: whole ones exactly, others to the digits that a reader can use. */
final class Figures {
    private static final MathContext DIGITS = new MathContext(6);

    private Figures() {}

    static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    /** Returns null for a figure that is missing or not finite. */
    static @Nullable BigDecimal of(@Nullable Double value) {
        if (value == null || !Double.isFinite(value)) {
            return null;
        }
        boolean whole = value == Math.rint(value) || Math.abs(value) >= 1e5;
        return whole
                ? new BigDecimal(Math.rint(value))
                : BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros();
    }
}
