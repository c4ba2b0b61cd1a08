package dev.inventory.app.workspace;

import java.util.Map;
import java.util.stream.LongStream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Turns a supplier's quantities into an order, within one transaction. */
record Approval(Handle handle, long run, String supplier) {
    private static final String LINES = "run = :run AND supplier = :supplier AND quantity > 0";

    /** Returns the order's id. */
    long place(@Nullable Long seenVersion, String now) {
        String day = RunStore.get(handle, run).basis().day();
        check(seenVersion);
        long id = handle.createQuery("SELECT coalesce(max(id), 0) + 1 FROM purchase_order")
                .mapTo(Long.class)
                .one();
        handle.createUpdate("""
 INSERT INTO purchase_order (id, run, reference, supplier, approved, transfer)
 SELECT :id, :run, :reference, :supplier, :now, max(transfer) FROM item WHERE run = :run AND supplier = :supplier""")
                .bindMap(values())
                .bindMap(Map.of("id", id, "reference", reference(day, id), "now", now))
                .execute();
        int lines = handle.createUpdate("""
                        INSERT INTO order_line
                          (order_id, position, name, key, description, quantity, edited, note, unit_cost, pack_size, arrives, known)
                        SELECT :id, position, name, key, description, quantity, edited, note, unit_cost, pack_size, arrives,
                          outlook -> 'supply'
                        FROM item JOIN item_plan USING (run, position) WHERE arrives IS NOT NULL AND %s""".formatted(LINES))
                .bindMap(values())
                .bind("id", id)
                .execute();
        if (lines == 0) {
            throw WorkspaceException.conflict(
                    "There is nothing left to order from " + title() + ". See the orders that are approved.");
        }
        handle.createUpdate("UPDATE item SET edited = NULL, version = version + 1 WHERE " + LINES)
                .bindMap(values())
                .execute();
        ReviewStore.countOrdered(handle, run);
        // This run knows of the order, but one that is being made does not.
        RunStore.outdate(handle);
        handle.execute("UPDATE run SET revision = (SELECT revision FROM desk) WHERE id = ?", run);
        return id;
    }

    private void check(@Nullable Long seenVersion) {
        if (RunStore.latest(handle).orElseThrow().id() != run) {
            throw WorkspaceException.conflict("A newer plan has been made, so nothing was ordered. Review that plan.");
        } else if (RunStore.isStale(handle, run)) {
            throw WorkspaceException.conflict(
                    "Files, settings, adjustments or orders have changed since this plan, so nothing was ordered. Make the plan again.");
        }
        long version = handle.createQuery(
                        "SELECT sum(version) FROM item WHERE run = :run AND supplier = :supplier GROUP BY supplier")
                .bindMap(values())
                .mapTo(Long.class)
                .findOne()
                .orElseThrow(() -> WorkspaceException.notFound(
                        "The plan has no supplier \"" + supplier + "\". Give the name as the plan has it."));
        if (seenVersion != null && seenVersion != version) {
            throw WorkspaceException.conflict("The lines for " + title()
                    + " were changed elsewhere meanwhile, so nothing was ordered. Check them, and try again.");
        }
    }

    /** The date keeps it apart from the numbers of the user's own system. */
    private String reference(String day, long id) {
        String stem = "PO-" + day.replace("-", "") + "-";
        return LongStream.iterate(id, number -> number + 1)
                .mapToObj(number -> stem + number)
                .filter(reference -> !OrderStore.isTaken(handle, reference, id))
                .findFirst()
                .orElseThrow();
    }

    private Map<String, Object> values() {
        return Map.of("run", run, "supplier", supplier);
    }

    private String title() {
        return supplier.isEmpty() ? "the items with no supplier" : supplier;
    }
}
