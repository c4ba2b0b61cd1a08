package dev.inventory.io.table;

import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What a file's content cannot settle. It applies to every file of a request.
 *
 * @param encoding the code page of text that is not Unicode
 */
public record TableOptions(
        @Nullable NumberStyle decimal,
        @Nullable DateOrder dateOrder,
        @Nullable Charset encoding) {
    public static TableOptions of(PlanRequest request) {
        return new TableOptions(
                Choices.of(request, Setting.DECIMAL, NumberStyle.class).orElse(null),
                Choices.of(request, Setting.DATE_ORDER, DateOrder.class).orElse(null),
                request.value(Setting.ENCODING).map(Charset::forName).orElse(null));
    }
}
