package dev.inventory.io.table;

import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import java.util.Locale;
import java.util.Optional;

/** Reads a request's choices as the enums that the stages use. */
public final class Choices {
    private Choices() {}

    public static <E extends Enum<E>> Optional<E> of(PlanRequest request, Setting setting, Class<E> type) {
        return request.value(setting).map(word -> Enum.valueOf(type, word.toUpperCase(Locale.ROOT)));
    }
}
