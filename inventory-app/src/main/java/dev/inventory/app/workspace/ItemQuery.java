package dev.inventory.app.workspace;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;

/**
 * Some of a run's items, in an order.
 *
 * @param supplier null for every supplier, and empty for the items that have none
 * @param search words that an item must all have
 */
public record ItemQuery(long run, @Nullable String supplier, Show show, String search, Sort sort, boolean descending) {
    private static final int MOST_WORDS = 20;

    /** The filters. */
    public enum Show {
        REVIEW("(urgency > 0 OR edited IS NOT NULL OR ordered > 0)"),
        EXCEPTIONS("urgency >= " + PlannedItem.Index.EXCEPTION),
        ORDER("quantity > 0"),
        RUNNING_OUT("runs_out IS NOT NULL"),
        EXCESS("excess > 0"),
        CHANGED("(edited IS NOT NULL OR adjusted)"),
        ALL("1");

        final String condition;

        Show(String condition) {
            this.condition = condition;
        }
    }

    /** The orders. Each but the first two is a column. */
    public enum Sort {
        /** Exceptions first, and the largest value first among them and among the rest. */
        PRIORITY,
        /** By the key. */
        ITEM,
        SUPPLIER,
        AVAILABLE,
        ON_ORDER,
        MEAN_DEMAND,
        REORDER_POINT,
        ORDER_UP_TO,
        SUGGESTED,
        QUANTITY,
        VALUE
    }

    String where() {
        return "run = :run AND " + show.condition + (supplier == null ? "" : " AND supplier = :supplier")
                + IntStream.range(0, words().size())
                        .mapToObj(word -> " AND instr(words, :word" + word + ")")
                        .collect(Collectors.joining());
    }

    String orderBy() {
        String direction = descending ? " DESC" : "";
        return switch (sort) {
                    case PRIORITY -> "urgency DESC, coalesce(suggested * unit_cost, suggested, 0) DESC, weight DESC";
                    case ITEM -> "name COLLATE NOCASE" + direction;
                    case SUPPLIER -> "supplier COLLATE NOCASE" + direction;
                    default -> sort + direction + " NULLS LAST";
                }
                + ", position";
    }

    /** Returns a statement that has {@link #where} in it, with its values. The user's text is never part of the SQL. */
    Query bind(Handle handle, String sql) {
        Query query = handle.createQuery(sql).bind("run", run);
        List<String> words = words();
        IntStream.range(0, words.size()).forEach(word -> query.bind("word" + word, words.get(word)));
        return supplier == null ? query : query.bind("supplier", supplier);
    }

    private List<String> words() {
        return Arrays.stream(search.toLowerCase(Locale.ROOT).split("[\\s·]+"))
                .filter(word -> !word.isEmpty())
                .limit(MOST_WORDS)
                .toList();
    }
}
