package dev.inventory.app.workspace;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** The runs that have finished. */
public final class RunStore {
    private static final String SELECT = "SELECT id, round, made, basis, totals, setup, adjustments FROM run ";

    private final Database database;

    RunStore(Database database) {
        this.database = database;
    }

    /** Returns every run, the latest first. */
    public List<Run> all() {
        return database.read(handle -> handle.createQuery(SELECT + "ORDER BY id DESC")
                .map(Database.rowsOf(Run.class))
                .list());
    }

    public Optional<Run> latest() {
        return database.read(RunStore::latest);
    }

    public Run get(long id) {
        return database.read(handle -> get(handle, id));
    }

    /** Returns the run to compare one with. A plan of the same sales for another day, with nothing ordered, was a false start. */
    public Optional<Run> previous(Run run) {
        return database.read(handle -> handle.select(SELECT + """
 WHERE id < :id AND (round = :round OR basis ->> 'origin' != :origin OR basis ->> 'periods' != :periods
   OR round IN (SELECT round FROM purchase_order JOIN run ordered ON ordered.id = purchase_order.run))
 ORDER BY id DESC LIMIT 1""")
                .bindMap(Map.of(
                        "id",
                        run.id(),
                        "round",
                        run.round(),
                        "origin",
                        run.basis().origin(),
                        "periods",
                        run.basis().periods()))
                .map(Database.rowsOf(Run.class))
                .findOne()
                .or(() -> run.id() == 1 ? Optional.empty() : Optional.of(get(handle, run.id() - 1))));
    }

    /** Returns whether a file, a setting, an adjustment or an order has changed since a run was made. */
    public boolean isStale(Run run) {
        return database.read(handle -> isStale(handle, run.id()));
    }

    /** Returns what its report says besides the items. */
    public ObjectNode report(Run run) {
        return (ObjectNode) json(run, "report");
    }

    /** Returns what was read and assumed, in the words of the command line. */
    public JsonNode diagnostics(Run run) {
        return json(run, "diagnostics");
    }

    static Optional<Run> latest(Handle handle) {
        return handle.createQuery(SELECT + "ORDER BY id DESC LIMIT 1")
                .map(Database.rowsOf(Run.class))
                .findOne();
    }

    static Optional<Run> lastOfRound(Handle handle, long round) {
        return handle.select(SELECT + "WHERE round = ? ORDER BY id DESC LIMIT 1", round)
                .map(Database.rowsOf(Run.class))
                .findOne();
    }

    static Run get(Handle handle, long id) {
        return handle.select(SELECT + "WHERE id = ?", id)
                .map(Database.rowsOf(Run.class))
                .findOne()
                .orElseThrow(() -> WorkspaceException.notFound("There is no run " + id + " in this workspace."));
    }

    /** Returns the latest run, if it is of the same round as one that the user was looking at. */
    static Run latestOfRound(Handle handle, long seen) {
        long round = get(handle, seen).round();
        return latest(handle)
                .filter(run -> run.round() == round)
                .orElseThrow(() -> WorkspaceException.conflict(
                        "A plan has been made from newer exports, so this was not saved. Review that plan."));
    }

    static boolean isStale(Handle handle, long id) {
        return handle.select("SELECT run.revision != desk.revision FROM run, desk WHERE id = ?", id)
                .mapTo(Boolean.class)
                .one();
    }

    /** Marks every run as stale, and any that is being made. */
    static void outdate(Handle handle) {
        handle.execute("UPDATE desk SET revision = revision + 1");
    }

    private JsonNode json(Run run, String column) {
        return Json.parse(database.read(handle -> handle.select("SELECT " + column + " FROM run WHERE id = ?", run.id())
                .mapTo(String.class)
                .one()));
    }
}
