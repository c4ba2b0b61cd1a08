package dev.inventory.app.workspace;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.io.history.Keys;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The orders that the buyer approved. */
public final class OrderStore {
    /** The length comes first in {@code due}, so that the numbers of periods compare as dates do. */
    private static final String SELECT = """
            SELECT o.id, o.run, round, reference, supplier, transfer, approved, basis ->> 'day' AS day, version, ended_after,
              coalesce(ending, iif(count(shown_as) < count(*), 'open', 'shown')) AS status,
              count(*) AS line_count, count(*) - count(shown_as) AS open_lines, sum(quantity * unit_cost) AS value,
              (SELECT arrives FROM order_line WHERE order_id = o.id
                ORDER BY shown_as IS NULL DESC, length(arrives), arrives) AS due,
              group_concat(DISTINCT nullif(shown_as, '')) AS shown_as, max(shown_in) AS shown_in
            FROM purchase_order o JOIN run ON run.id = o.run JOIN order_line ON order_id = o.id
            %s GROUP BY o.id ORDER BY o.id DESC""";

    private static final String RECEIVED = "received";
    private static final int LONGEST_REFERENCE = 60;

    private final Database database;
    private final Clock clock;

    OrderStore(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Returns every order, the latest first. */
    public List<Order> all() {
        return database.read(OrderStore::all);
    }

    public Order get(long id) {
        return database.read(handle -> get(handle, id));
    }

    public List<OrderLine> lines(long order) {
        return database.read(handle -> lines(handle, order));
    }

    /** Returns the lines that the runs of a round found in the files, of the orders that have not been ended. */
    public List<OrderLine> shownIn(long round) {
        return database.read(handle ->
                handle.select("""
      SELECT line.* FROM order_line line JOIN purchase_order o ON o.id = order_id JOIN run ON run.id = shown_in
      WHERE ending IS NULL AND round = ?""", round).map(Database.rowsOf(OrderLine.class)).list());
    }

    /**
     * Orders all that a supplier's items have a quantity for.
     *
     * @param version the supplier's, as the user saw it; null to take whatever the quantities are
     */
    public Order approve(long run, String supplier, @Nullable Long version) {
        return database.write(
                handle -> get(handle, new Approval(handle, run, supplier).place(version, Workspace.now(clock))));
    }

    /**
     * Changes an order that the user saw at some version.
     *
     * @param status {@code closed}, {@code cancelled}, {@code open} to count it as on order again, or {@code received} to stop counting the lines that are due; null to leave it
     * @param reference what the user's own system calls it; null to leave it
     */
    public Order change(long id, long version, @Nullable String status, @Nullable String reference) {
        return database.write(handle -> {
            Order order = get(handle, id);
            if (order.version() != version) {
                throw WorkspaceException.conflict("The order " + order.reference()
                        + " was changed elsewhere meanwhile, so this was not saved. Check it, and try again.");
            }
            if (reference != null) {
                rename(handle, id, reference.strip());
            }
            // An open order may have lines that no longer count.
            if (status != null && (!status.equals(order.status()) || status.equals(Order.OPEN))) {
                setStatus(handle, order, status);
            }
            handle.execute("UPDATE purchase_order SET version = version + 1 WHERE id = ?", id);
            RunStore.outdate(handle);
            return get(handle, id);
        });
    }

    static List<Order> all(Handle handle) {
        return handle.createQuery(SELECT.formatted(""))
                .map(Database.rowsOf(Order.class))
                .list();
    }

    static List<OrderLine> lines(Handle handle, long order) {
        return handle.select("SELECT * FROM order_line WHERE order_id = ? ORDER BY position", order)
                .map(Database.rowsOf(OrderLine.class))
                .list();
    }

    static boolean isTaken(Handle handle, String reference, long besides) {
        return handle
                .select("SELECT reference FROM purchase_order WHERE id != ?", besides)
                .mapTo(String.class)
                .list()
                .stream()
                .anyMatch(other -> Keys.loose(other).equals(Keys.loose(reference)));
    }

    private static Order get(Handle handle, long id) {
        return handle.select(SELECT.formatted("WHERE o.id = ?"), id)
                .map(Database.rowsOf(Order.class))
                .findOne()
                .orElseThrow(() -> WorkspaceException.notFound("There is no order " + id + " in this workspace."));
    }

    private static void rename(Handle handle, long id, String reference) {
        if (reference.isEmpty() || reference.length() > LONGEST_REFERENCE) {
            throw new InvalidInputException(
                    "reference",
                    "The order's number is \"" + reference + "\". Give 1 to " + LONGEST_REFERENCE + " characters.");
        } else if (isTaken(handle, reference, id)) {
            throw new InvalidInputException(
                    "reference", "Another order has the number \"" + reference + "\". Give each its own.");
        }
        handle.execute("UPDATE purchase_order SET reference = ? WHERE id = ?", reference, id);
    }

    private static void setStatus(Handle handle, Order order, String status) {
        List<String> known = List.of(Order.OPEN, Order.CLOSED, Order.CANCELLED, RECEIVED);
        if (!known.contains(status)) {
            throw Require.unknown("status", status, "a status to give an order", known);
        } else if (order.status().equals(Order.CANCELLED)) {
            // Its items may have been ordered again since.
            throw WorkspaceException.conflict("The order " + order.reference() + " is cancelled. Approve a new one.");
        }
        Run latest = RunStore.latest(handle).orElseThrow();
        if (status.equals(RECEIVED)) {
            // They are in the files as stock.
            handle.createUpdate("""
      UPDATE order_line SET shown_as = '', shown_in = :run
      WHERE order_id = :order AND shown_as IS NULL AND (length(arrives), arrives) <= (length(:day), :day)""")
                    .bindMap(Map.of(
                            "run",
                            latest.id(),
                            "order",
                            order.id(),
                            "day",
                            latest.basis().day()))
                    .execute();
            return;
        }
        boolean ends = !status.equals(Order.OPEN);
        handle.execute(
                "UPDATE purchase_order SET ending = ?, ended_after = ? WHERE id = ?",
                ends ? status : null,
                ends ? latest.id() : null,
                order.id());
        if (status.equals(Order.OPEN) && !order.status().equals(Order.CLOSED)) {
            handle.execute("UPDATE order_line SET shown_as = NULL, shown_in = NULL WHERE order_id = ?", order.id());
        } else if (status.equals(Order.CANCELLED) && latest.round() == order.round()) {
            // An order is often cancelled to correct one line, so the buyer's other quantities come back.
            handle.execute("""
                    UPDATE item SET edited = coalesce(item.edited, line.edited), version = version + 1
                    FROM order_line line WHERE order_id = ? AND item.run = ? AND item.name = line.name
                    AND line.key NOT IN (SELECT key FROM adjustment WHERE upper(kind) = 'DISCONTINUE' AND undone IS NULL)""", order.id(), latest.id());
            ReviewStore.countOrdered(handle, latest.id());
        }
    }
}
