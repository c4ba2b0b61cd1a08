package dev.inventory.app.workspace;

import java.time.Clock;
import java.util.List;
import org.jdbi.v3.core.Handle;

/** The adjustments. One that is undone stays on record. */
public final class AdjustmentStore {
    private final Database database;
    private final Clock clock;

    AdjustmentStore(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Returns them all, the earliest first. */
    public List<ItemAdjustment> all() {
        return database.read(AdjustmentStore::all);
    }

    /** Saves one, and returns its id. */
    public long add(ReviewStore.Seen item, ItemAdjustment.Draft draft) {
        return database.write(handle -> {
            long run = RunStore.latestOfRound(handle, item.run()).id();
            ItemRow row = ReviewStore.claim(handle, run, item);
            if (draft.kind() == ItemAdjustment.Kind.DISCONTINUE) {
                // An earlier edit would otherwise still order it.
                handle.execute("UPDATE item SET edited = NULL WHERE run = ? AND position = ?", run, row.position());
            }
            RunStore.outdate(handle);
            return handle.createQuery(
                            Database.insert("adjustment", ItemAdjustment.Draft.class, "key", "made") + " RETURNING id")
                    .bindMethods(draft)
                    .bind("key", Json.text(row.key()))
                    .bind("made", Workspace.now(clock))
                    .mapTo(Long.class)
                    .one();
        });
    }

    /** Undoes one, or brings it back. */
    public void setUndone(long id, boolean undone) {
        database.write(handle -> {
            if (handle.execute(
                            "UPDATE adjustment SET undone = ? WHERE id = ?", undone ? Workspace.now(clock) : null, id)
                    == 0) {
                throw WorkspaceException.notFound("There is no adjustment " + id + " in this workspace.");
            }
            if (!undone) {
                handle.execute("""
                        UPDATE item SET edited = NULL, version = version + 1
                        WHERE run = (SELECT max(id) FROM run) AND edited IS NOT NULL AND position IN (
                            SELECT position FROM item_plan JOIN adjustment USING (key)
                            WHERE item_plan.run = item.run AND id = ? AND upper(kind) = 'DISCONTINUE')""", id);
            }
            RunStore.outdate(handle);
            return id;
        });
    }

    static List<ItemAdjustment> all(Handle handle) {
        return handle.createQuery("SELECT * FROM adjustment ORDER BY id")
                .map(Database.rowsOf(ItemAdjustment.class))
                .list();
    }
}
