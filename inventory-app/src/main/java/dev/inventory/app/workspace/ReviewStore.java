package dev.inventory.app.workspace;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.io.history.Keys;
import dev.inventory.io.text.Text;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The buyer's quantities, and what they come to for each supplier. */
public final class ReviewStore {
    private static final int DIGITS = 10;
    private static final double LARGEST_QUANTITY = 1e12;

    private final Database database;

    /**
     * One supplier's part of a run.
     *
     * @param version rises whenever any of its items' does
     * @param lines what approving would order, with its {@code value}; {@code unpriced} of them have no cost
     * @param toCheck the lines that have a warning
     * @param orderedValue what has been approved in this round
     * @param counts the items under each filter
     */
    public record SupplierReview(
            String supplier,
            boolean transfer,
            long version,
            long lines,
            double value,
            long unpriced,
            long toCheck,
            double minimum,
            long orderedLines,
            double orderedValue,
            Map<String, Long> counts) {}

    /** An item as the user last saw it. */
    public record Seen(long run, List<String> key, long version) {}

    ReviewStore(Database database) {
        this.database = database;
    }

    /** Returns the suppliers, the largest order first. What has been approved counts, so approving moves none. */
    public List<SupplierReview> suppliers(long run) {
        String counts = Arrays.stream(ItemQuery.Show.values())
                .map(show -> ", count(*) FILTER (WHERE " + show.condition + ") AS \"" + show + "\"")
                .collect(Collectors.joining());
        String sql = """
                SELECT supplier, max(transfer) AS transfer, sum(version) AS version, total(value) AS amount, max(minimum) AS minimum,
                  count(*) FILTER (WHERE quantity > 0 AND unit_cost IS NULL AND NOT transfer) AS unpriced,
                  count(*) FILTER (WHERE status = 'warning' AND quantity > 0) AS to_check,
                  count(*) FILTER (WHERE ordered > 0) AS ordered_lines, total(ordered * unit_cost) AS ordered_value %s
                FROM item WHERE run = ? GROUP BY supplier
                ORDER BY total(iif(ordered > 0, ordered, suggested) * unit_cost) DESC, supplier COLLATE NOCASE""".formatted(counts);
        return database.read(handle ->
                handle.select(sql, run).map((row, context) -> supplier(row)).list());
    }

    /** Returns the names of the items whose quantities have been edited in a round. */
    public Set<String> edited(long round) {
        return database.read(handle -> handle.select(
                        "SELECT name FROM item WHERE edited IS NOT NULL AND run = (SELECT max(id) FROM run WHERE round = ?)",
                        round)
                .mapTo(String.class)
                .set());
    }

    /**
     * Sets the quantity to order.
     *
     * @param quantity null to go back to the plan's
     */
    public ItemRow edit(Seen seen, @Nullable Double quantity, String note) {
        if (quantity != null && !(quantity >= 0 && quantity < LARGEST_QUANTITY)) {
            throw Require.refusal("quantity", quantity, "Give the units to order, or 0 for none.");
        }
        return database.write(handle -> {
            long run = RunStore.latestOfRound(handle, seen.run()).id();
            ItemRow row = claim(handle, run, seen);
            if (row.arrives() == null && quantity != null) {
                throw new InvalidInputException(
                        "quantity", name(seen) + " could not be read, so it cannot be ordered. Correct its row first.");
            }
            handle.execute(
                    "UPDATE item SET edited = ?, note = ? WHERE run = ? AND position = ?",
                    quantity,
                    note,
                    run,
                    row.position());
            return find(handle, run, seen);
        });
    }

    /** Returns an item that is about to be changed, and raises its version, unless someone else has changed it. */
    static ItemRow claim(Handle handle, long run, Seen seen) {
        ItemRow row = find(handle, run, seen);
        if (row.version() != seen.version()) {
            throw WorkspaceException.conflict(name(seen)
                    + " was changed elsewhere meanwhile, so this was not saved. Its quantity is now "
                    + Text.number(Objects.requireNonNullElse(row.quantity(), 0.0), DIGITS)
                    + ". Check it, and try again.");
        }
        handle.execute("UPDATE item SET version = version + 1 WHERE run = ? AND position = ?", run, row.position());
        return row;
    }

    /** Sets what each of a run's items has had approved in its round. */
    static void countOrdered(Handle handle, long run) {
        handle.execute("UPDATE item SET ordered = 0 WHERE run = ? AND ordered > 0", run);
        handle.createUpdate("""
                        UPDATE item SET ordered = line.units FROM (
                          SELECT name, sum(quantity) AS units
                          FROM order_line JOIN purchase_order o ON o.id = order_id JOIN run ON run.id = o.run
                          WHERE ending IS NOT 'cancelled' AND round = (SELECT round FROM run WHERE id = :run)
                          GROUP BY name) line
                        WHERE item.run = :run AND item.name = line.name""").bind("run", run).execute();
    }

    private static ItemRow find(Handle handle, long run, Seen seen) {
        return ItemStore.named(handle, run, List.of(Keys.join(seen.key()))).stream()
                .findFirst()
                .orElseThrow(() -> WorkspaceException.notFound(
                        name(seen) + " is not in the plan. Give its key as the plan has it."));
    }

    private static String name(Seen seen) {
        return String.join(" ", seen.key());
    }

    private static SupplierReview supplier(ResultSet row) throws SQLException {
        Map<String, Long> counts = new LinkedHashMap<>();
        for (ItemQuery.Show show : ItemQuery.Show.values()) {
            counts.put(show.name().toLowerCase(Locale.ROOT), row.getLong(show.name()));
        }
        return new SupplierReview(
                row.getString("supplier"),
                row.getBoolean("transfer"),
                row.getLong("version"),
                row.getLong(ItemQuery.Show.ORDER.name()),
                row.getDouble("amount"),
                row.getLong("unpriced"),
                row.getLong("to_check"),
                row.getDouble("minimum"),
                row.getLong("ordered_lines"),
                row.getDouble("ordered_value"),
                counts);
    }
}
