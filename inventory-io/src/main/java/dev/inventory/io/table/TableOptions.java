package dev.inventory.io.table;

import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.io.SqlQuery;
import java.nio.charset.Charset;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a file's content cannot settle. It applies to every file of a request.
 *
 * @param encoding the code page of text that is not Unicode
 * @param queries what to run in place of opening a file, by the name that stands for it
 */
public record TableOptions(
        @Nullable NumberStyle decimal,
        @Nullable DateOrder dateOrder,
        @Nullable Charset encoding,
        Map<String, SqlQuery> queries) {
    public static TableOptions of(PlanRequest request) {
        return new TableOptions(
                Choices.of(request, Setting.DECIMAL, NumberStyle.class).orElse(null),
                Choices.of(request, Setting.DATE_ORDER, DateOrder.class).orElse(null),
                request.value(Setting.ENCODING).map(Charset::forName).orElse(null),
                request.queries());
    }
}
