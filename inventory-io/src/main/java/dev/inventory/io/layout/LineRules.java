package dev.inventory.io.layout;

import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.UnusableException;
import dev.inventory.io.attribute.Attribute;
import dev.inventory.io.history.HistoryOptions;
import dev.inventory.io.history.LineFilter;
import dev.inventory.io.table.Table;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What a table's layout says of each line alone, for an adapter that does not see the lines in order.
 *
 * @param filters the layout's conditions and the user's
 * @param attributes the columns that the layout declares
 */
public record LineRules(HistoryOptions options, List<LineFilter> filters, Map<Attribute, Integer> attributes) {
    private static final DiagnosticType LINES_DEPEND = DiagnosticType.error(
            "lines-depend",
            "{place} is {layout}, whose lines cannot be read one at a time.",
            "Plan it with 'inventory plan'.");

    /** Recognizes a table's layout, or throws {@link UnusableException} if its lines depend on one another. */
    public static LineRules of(Table table, HistoryOptions options, List<LineFilter> where) {
        KnownLayout layout = KnownLayouts.match(KnownLayouts.SALES, table).orElse(null);
        if (layout == null) {
            return new LineRules(options, where, Map.of());
        } else if (!layout.linePrefix.isEmpty()
                || KnownLayout.column(table, layout.voucher).isPresent()) {
            throw new UnusableException(LINES_DEPEND.at(table.place(), layout.name));
        }
        table.log().add(layout.note(table));
        List<LineFilter> own = layout.filtersBeside(where, table);
        return new LineRules(
                layout.complete(options, table, options.key(), own),
                Stream.concat(own.stream(), where.stream()).toList(),
                layout.attributeColumns(table));
    }
}
