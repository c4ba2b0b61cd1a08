package dev.inventory.app.workspace;

import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** How earlier runs fared. */
public final class OutcomeStore {
    private final Database database;

    /**
     * The sums over a run's items, each at its weight.
     *
     * @param error the sum of each item's absolute error
     * @param promised the run's fill rate
     * @param achieved that of the items whose stock was known
     */
    public record Score(
            long items,
            int periods,
            double forecast,
            double actual,
            double error,
            @Nullable Double promised,
            @Nullable Double achieved,
            long itemsShort) {}

    /** A run's score, and whether its sums are at cost and not in units. */
    public record Outcome(long run, String day, String period, boolean byValue, Score score) {}

    OutcomeStore(Database database) {
        this.database = database;
    }

    /** Returns them all, the latest first. */
    public List<Outcome> all() {
        return database.read(handle ->
                handle.createQuery("""
                        SELECT run, basis ->> 'day' AS day, basis ->> 'period' AS period,
                          coalesce(report ->> '$.frontier.byValue', 0) AS by_value, score
                        FROM outcome JOIN run ON id = run ORDER BY run DESC""").map(Database.rowsOf(Outcome.class)).list());
    }

    /** Returns a run's items: those that ran short first, and then by the size of their error. */
    public List<ItemOutcome> items(long run, long offset, int limit) {
        String sql = """
                SELECT * FROM item_outcome JOIN outcome USING (scored_by) WHERE run = ?
                ORDER BY weight * coalesce(demand - served, 0) DESC, weight * abs(forecast - actual) DESC, key
                LIMIT ? OFFSET ?""";
        return database.read(handle -> handle.select(sql, run, limit, offset)
                .map(Database.rowsOf(ItemOutcome.class))
                .list());
    }

    /** Sums what a run found of an earlier one, in place of any earlier score of it. */
    static void total(Handle handle, long scored, long scoredBy) {
        String sql = """
                SELECT count(*) AS items, max(periods) AS periods, total(weight * forecast) AS forecast,
                  total(weight * actual) AS actual, total(weight * abs(forecast - actual)) AS error,
                  iif(count(served) > 0, (SELECT totals ->> 'fill_rate' FROM run WHERE id = ?), NULL) AS promised,
                  sum(weight * served) / sum(weight * demand) FILTER (WHERE served IS NOT NULL) AS achieved,
                  count(*) FILTER (WHERE demand - served >= 0.5) AS items_short
                FROM item_outcome WHERE scored_by = ? GROUP BY scored_by""";
        handle.select(sql, scored, scoredBy)
                .map(Database.rowsOf(Score.class))
                .findOne()
                .ifPresent(score -> {
                    handle.execute(
                            "DELETE FROM item_outcome WHERE scored_by = (SELECT scored_by FROM outcome WHERE run = ?)",
                            scored);
                    handle.execute(
                            "INSERT OR REPLACE INTO outcome VALUES (?, ?, ?)", scored, scoredBy, Json.text(score));
                });
    }
}
