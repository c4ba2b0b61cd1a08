package dev.inventory.io.output;

import dev.inventory.io.text.Text;
import dev.inventory.planning.Advice;
import dev.inventory.planning.ItemPlan;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The columns of a plan after its key. Their names and order are a contract. */
public enum PlanColumn {
    STATUS,
    REORDER_POINT,
    ORDER_UP_TO,
    ORDER_NOW,
    SAFETY_STOCK,
    MEAN_DEMAND,
    PERIODS_OF_COVER,
    FILL_RATE,
    EXPECTED_COST,
    DISTRIBUTION,
    NOTE;

    public String heading() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns whether its cells are numbers. */
    public boolean isNumeric() {
        return this != STATUS && this != DISTRIBUTION && this != NOTE;
    }

    /** Returns a Double, a String, or null for an empty cell. */
    public @Nullable Object of(ItemPlan plan) {
        Optional<Advice> advice = Optional.ofNullable(plan.advice());
        Optional<?> value = switch (this) {
            case STATUS -> Optional.of(plan.status().name().toLowerCase(Locale.ROOT));
            case REORDER_POINT -> advice.map(Advice::reorderPoint);
            case ORDER_UP_TO -> advice.map(Advice::orderUpTo);
            case ORDER_NOW -> advice.map(Advice::orderNow);
            case SAFETY_STOCK -> advice.map(Advice::safetyStock);
            case MEAN_DEMAND -> advice.map(Advice::meanDemand);
            case PERIODS_OF_COVER -> advice.map(Advice::periodsOfCover);
            case FILL_RATE -> advice.map(Advice::fillRate);
            case EXPECTED_COST -> advice.map(Advice::expectedCost);
            case DISTRIBUTION -> advice.map(Advice::distribution);
            case NOTE -> Optional.of(plan.note());
        };
        return value.orElse(null);
    }

    /** Returns the cell as text, with numbers to the given significant digits. */
    public String text(ItemPlan plan, int digits) {
        Object value = of(plan);
        return value instanceof Double number ? Text.number(number, digits) : Objects.toString(value, "");
    }
}
