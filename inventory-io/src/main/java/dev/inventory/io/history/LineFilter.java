package dev.inventory.io.history;

import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A condition on one column: {@code Status=paid,open} or {@code Status!=draft}. Case does not count, and an empty value
 * stands for a blank cell.
 *
 * @param keeps whether lines with one of the values are kept, or else dropped
 */
public record LineFilter(String heading, boolean keeps, Set<String> values) {
    public static List<LineFilter> of(PlanRequest request) {
        return request.values(Setting.WHERE).stream().map(LineFilter::parse).toList();
    }

    /** A value may hold a comma if the whole list, as it is written, is that one value. */
    public static LineFilter parse(String rule) {
        int equals = rule.indexOf('=');
        boolean keeps = equals == 0 || rule.charAt(equals - 1) != '!';
        String list = rule.substring(equals + 1);
        return new LineFilter(
                rule.substring(0, keeps ? equals : equals - 1).strip(),
                keeps,
                Stream.concat(Stream.of(list), Arrays.stream(list.split(",", -1)))
                        .map(LineFilter::fold)
                        .collect(Collectors.toUnmodifiableSet()));
    }

    /** Returns the test of a table's rows. A broken line passes, so that it fails its item and is not lost unseen. */
    public Predicate<Row> on(Table table) {
        int column = table.require(heading, Setting.WHERE);
        return row -> values.contains(fold(row.cell(column))) == keeps
                || table.widthFault(row).isPresent();
    }

    private static String fold(String value) {
        return value.strip().toLowerCase(Locale.ROOT);
    }
}
