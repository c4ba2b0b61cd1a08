package dev.inventory.app.workspace;

import org.jdbi.v3.core.Handle;

/** The current set-up. */
public final class SetupStore {
    private final Database database;

    SetupStore(Database database) {
        this.database = database;
    }

    public Setup get() {
        return database.read(SetupStore::get);
    }

    /** Saves a set-up that was made from the current one, and returns it with its new version. */
    public Setup save(Setup changed) {
        return database.write(handle -> save(handle, changed));
    }

    static Setup get(Handle handle) {
        return handle.createQuery("SELECT setup FROM desk").mapTo(Setup.class).one();
    }

    static Setup save(Handle handle, Setup changed) {
        Setup current = get(handle);
        if (current.version() != changed.version()) {
            throw WorkspaceException.conflict(
                    "The files or settings were changed elsewhere meanwhile, so this was not saved. Check them, and try again.");
        } else if (current.equals(changed)) {
            return current;
        }
        var saved = new Setup(current.version() + 1, changed.files(), changed.settings());
        handle.execute("UPDATE desk SET setup = ?", Json.text(saved));
        if (!saved.plansLike(current)) {
            RunStore.outdate(handle);
        }
        return saved;
    }
}
