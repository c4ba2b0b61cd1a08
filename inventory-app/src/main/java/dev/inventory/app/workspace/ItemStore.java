package dev.inventory.app.workspace;

import com.google.common.collect.Lists;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Finds a run's items. */
public final class ItemStore {
    private static final String ROWS = "SELECT * FROM item JOIN item_plan USING (run, position) WHERE run = :run AND ";

    /** A download reads this many rows at a time, so that it keeps no edit waiting. */
    private static final int BATCH = 2000;

    private final Database database;

    /** Some rows, and how many there are in all. */
    public record Page<T>(long total, List<T> items) {}

    /** An item in two runs. It is null in one that lacks it. */
    public record Change(@Nullable ItemRow before, @Nullable ItemRow after) {}

    /** An item's row of the plan's table as JSON, and what the buyer did with it. */
    public record TableRow(
            long position, String cells, @Nullable Double quantity, double ordered, String note) {}

    ItemStore(Database database) {
        this.database = database;
    }

    public Page<ItemRow> page(ItemQuery query, long offset, int limit) {
        return database.read(handle -> {
            List<Long> positions = positions(handle, query, offset, limit);
            long total = offset == 0 && positions.size() < limit
                    ? positions.size()
                    : query.bind(handle, "SELECT count(*) FROM item WHERE " + query.where())
                            .mapTo(Long.class)
                            .one();
            return new Page<>(total, inOrder(positions, rows(handle, query.run(), positions)));
        });
    }

    /** Hands on every row that a query finds. */
    public void forEach(ItemQuery query, Consumer<TableRow> rows) {
        for (List<Long> batch : Lists.partition(database.read(handle -> positions(handle, query, 0, -1)), BATCH)) {
            Map<Long, TableRow> found = database.read(handle -> handle.createQuery(ROWS + "position IN (<positions>)")
                    .bind("run", query.run())
                    .bindList("positions", batch)
                    .map(Database.rowsOf(TableRow.class))
                    .collectToMap(TableRow::position, row -> row));
            inOrder(batch, found).forEach(rows);
        }
    }

    /** Returns the items that a run planned, among some that are named. */
    public List<ItemRow> named(long run, List<String> names) {
        return database.read(handle -> named(handle, run, names));
    }

    /** Returns an item's part of the report, which only the latest run has. */
    public String detail(long run, long position) {
        return database.read(handle -> detail(handle, run, position));
    }

    /** Returns that of the first items that a query finds. */
    public List<String> details(ItemQuery query, int limit) {
        return database.read(handle -> positions(handle, query, 0, limit).stream()
                .map(position -> detail(handle, query.run(), position))
                .toList());
    }

    /** Returns the items whose order or status differs between two runs, or their level if the stock is not known. */
    public Page<Change> changes(long before, long after, long offset, int limit) {
        record Pair(@Nullable Long before, @Nullable Long after, long total) {}
        String sql = """
                SELECT before, after, count(*) OVER () AS total FROM (
                  SELECT b.position AS before, a.position AS after, coalesce(a.unit_cost, 1)
                      * abs(coalesce(a.suggested, a.order_up_to, 0) - coalesce(b.suggested, b.order_up_to, 0)) AS size
                  FROM item a LEFT JOIN item b INDEXED BY item_by_name ON b.run = :before AND b.name = a.name
                  WHERE a.run = :after AND (a.status IS NOT b.status
                      OR coalesce(a.suggested, a.order_up_to) IS NOT coalesce(b.suggested, b.order_up_to))
                  UNION ALL
                  SELECT position, NULL, coalesce(unit_cost, 1) * coalesce(suggested, order_up_to, 0) FROM item b
                  WHERE run = :before AND NOT EXISTS (SELECT 1 FROM item WHERE run = :after AND name = b.name))
                ORDER BY size DESC, after, before LIMIT :limit OFFSET :offset""";
        return database.read(handle -> {
            List<Pair> pairs = handle.createQuery(sql)
                    .bindMap(Map.of("before", before, "after", after, "limit", limit, "offset", offset))
                    .map((row, context) ->
                            new Pair(position(row.getObject(1)), position(row.getObject(2)), row.getLong(3)))
                    .list();
            Map<Long, ItemRow> earlier = rows(
                    handle,
                    before,
                    pairs.stream().map(Pair::before).filter(Objects::nonNull).toList());
            Map<Long, ItemRow> later = rows(
                    handle,
                    after,
                    pairs.stream().map(Pair::after).filter(Objects::nonNull).toList());
            return new Page<>(
                    pairs.isEmpty() ? 0 : pairs.get(0).total(),
                    pairs.stream()
                            .map(pair -> new Change(earlier.get(pair.before()), later.get(pair.after())))
                            .toList());
        });
    }

    static List<ItemRow> named(Handle handle, long run, List<String> names) {
        String sql = """
                SELECT * FROM item INDEXED BY item_by_name JOIN item_plan USING (run, position)
                WHERE run = :run AND name IN (<names>) ORDER BY status = 'error'""";
        return handle.createQuery(sql)
                .bind("run", run)
                .bindList("names", names)
                .map(Database.rowsOf(ItemRow.class))
                .list();
    }

    private static String detail(Handle handle, long run, long position) {
        return handle.select("SELECT json FROM item_detail WHERE run = ? AND position = ?", run, position)
                .mapTo(byte[].class)
                .findOne()
                .map(PlannedItem.Detail::unpack)
                .orElseThrow(() -> WorkspaceException.conflict("A newer plan has been made. Use that one."));
    }

    private static List<Long> positions(Handle handle, ItemQuery query, long offset, int limit) {
        String sql = "SELECT position FROM item WHERE " + query.where() + " ORDER BY " + query.orderBy()
                + " LIMIT :limit OFFSET :offset";
        return query.bind(handle, sql)
                .bind("limit", limit)
                .bind("offset", offset)
                .mapTo(Long.class)
                .list();
    }

    private static Map<Long, ItemRow> rows(Handle handle, long run, List<Long> positions) {
        return positions.isEmpty()
                ? new HashMap<>()
                : handle.createQuery(ROWS + "position IN (<positions>)")
                        .bind("run", run)
                        .bindList("positions", positions)
                        .map(Database.rowsOf(ItemRow.class))
                        .collectToMap(ItemRow::position, row -> row);
    }

    private static <T> List<T> inOrder(List<Long> positions, Map<Long, T> rows) {
        return positions.stream()
                .map(position -> Objects.requireNonNull(rows.get(position)))
                .toList();
    }

    private static @Nullable Long position(@Nullable Object cell) {
        return cell instanceof Number number ? Long.valueOf(number.longValue()) : null;
    }
}
