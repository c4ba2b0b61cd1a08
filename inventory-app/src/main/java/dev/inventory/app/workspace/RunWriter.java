package dev.inventory.app.workspace;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Lists;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;

/**
 * A run that is being made. Its items go in by batches, so that edits go on meanwhile, and nothing shows until it is
 * committed. It holds the lock on making runs.
 */
public final class RunWriter implements AutoCloseable {
    private static final String INSERT_INDEX = Database.insert("item", PlannedItem.Index.class, "run", "position");
    private static final String INSERT_PLAN = Database.insert("item_plan", PlannedItem.Plan.class, "run", "position");
    private static final String INSERT_OUTCOME = Database.insert("item_outcome", ItemOutcome.class, "scoredBy");

    private final Database database;
    private final FolderLock lock;
    private final Clock clock;
    private final Start start;
    private long written;

    /**
     * The workspace as it stood when the run began.
     *
     * @param adjustments those that are not undone
     * @param openLines those that count as on order, the earliest first
     */
    public record Start(
            long id,
            long revision,
            Setup setup,
            List<ItemAdjustment> adjustments,
            List<Order> orders,
            List<OrderLine> openLines) {}

    /**
     * What a run leaves besides its items.
     *
     * @param setup what it was made from, which becomes the workspace's if it is not the one that the run began with
     * @param compared the open lines, after they were looked for in the files
     * @param scored the earlier run that its outcomes are of
     */
    public record Result(
            long round,
            Run.Basis basis,
            Run.Totals totals,
            Setup setup,
            List<OrderLine> compared,
            OptionalLong scored,
            JsonNode diagnostics,
            JsonNode report) {}

    RunWriter(Database database, FolderLock lock, Clock clock) {
        this.database = database;
        this.lock = lock;
        this.clock = clock;
        try {
            start = database.write(RunWriter::begin);
        } catch (RuntimeException failure) {
            lock.close();
            throw failure;
        }
    }

    public Start start() {
        return start;
    }

    /** Adds the next items, and how an earlier run fared with them. */
    public void add(List<PlannedItem> items, List<ItemOutcome> outcomes) {
        written = database.write(handle -> {
            PreparedBatch index = handle.prepareBatch(INSERT_INDEX);
            PreparedBatch plans = handle.prepareBatch(INSERT_PLAN);
            PreparedBatch details = handle.prepareBatch("INSERT INTO item_detail VALUES (?, ?, ?)");
            PreparedBatch scores = handle.prepareBatch(INSERT_OUTCOME);
            long position = written;
            for (PlannedItem item : items) {
                index.bind("run", start.id())
                        .bind("position", position)
                        .bindMethods(item.index())
                        .add();
                plans.bind("run", start.id())
                        .bind("position", position)
                        .bindMethods(item.plan())
                        .add();
                details.add(start.id(), position++, item.detail().bytes);
            }
            outcomes.forEach(outcome ->
                    scores.bind("scoredBy", start.id()).bindMethods(outcome).add());
            List.of(index, plans, details, scores).forEach(PreparedBatch::execute);
            return position;
        });
    }

    /** Makes the run the latest, with the quantities that were edited in its round. */
    public Run commit(Result result) {
        return database.write(handle -> {
            Optional<Run> previous = RunStore.lastOfRound(handle, result.round());
            boolean current = revision(handle) == start.revision();
            Setup setup =
                    result.setup().equals(start.setup()) ? start.setup() : SetupStore.save(handle, result.setup());
            var run = new Run(
                    start.id(),
                    result.round(),
                    Workspace.now(clock),
                    result.basis(),
                    result.totals(),
                    setup,
                    start.adjustments().stream().map(ItemAdjustment::id).toList());
            handle.createUpdate(Database.insert("run", Run.class, "revision", "diagnostics", "report"))
                    .bindMethods(run)
                    .bind("revision", current ? revision(handle) : start.revision())
                    .bind("diagnostics", result.diagnostics().toString())
                    .bind("report", result.report().toString())
                    .execute();
            previous.ifPresent(last -> carryEdits(handle, last));
            ReviewStore.countOrdered(handle, run.id());
            saveComparisons(handle, result.compared());
            result.scored().ifPresent(scored -> OutcomeStore.total(handle, scored, run.id()));
            handle.execute("DELETE FROM item_detail WHERE run < ?", run.id());
            return run;
        });
    }

    @Override
    public void close() {
        lock.close();
    }

    private static Start begin(Handle handle) {
        long id = RunStore.latest(handle).map(Run::id).orElse(0L) + 1;
        // A run that failed or was killed had this id too.
        Stream.of("item", "item_plan", "item_detail")
                .forEach(table -> handle.execute("DELETE FROM " + table + " WHERE run = ?", id));
        handle.execute("DELETE FROM item_outcome WHERE scored_by = ?", id);
        List<Order> orders = Lists.reverse(OrderStore.all(handle));
        return new Start(
                id,
                revision(handle),
                SetupStore.get(handle),
                AdjustmentStore.all(handle).stream()
                        .filter(each -> each.undone() == null)
                        .toList(),
                orders,
                orders.stream()
                        .filter(order -> order.status().equals(Order.OPEN))
                        .flatMap(order -> OrderStore.lines(handle, order.id()).stream())
                        .filter(line -> line.shownAs() == null)
                        .toList());
    }

    private static long revision(Handle handle) {
        return handle.createQuery("SELECT revision FROM desk").mapTo(Long.class).one();
    }

    private void carryEdits(Handle handle, Run last) {
        handle.execute("""
                UPDATE item SET edited = old.edited, note = old.note, version = old.version
                FROM (SELECT name, edited, note, version FROM item WHERE run = ? AND version > 0) old
                WHERE item.run = ? AND item.name = old.name""", last.id(), start.id());
        // The buyer may have ordered the item on another day since.
        handle.execute("""
                UPDATE item SET edited = NULL WHERE run = ? AND edited IS NOT NULL AND name IN (
                    SELECT name FROM order_line JOIN purchase_order o ON o.id = order_id
                    WHERE o.run > ? AND ending IS NOT 'cancelled')""", start.id(), last.id());
    }

    private void saveComparisons(Handle handle, List<OrderLine> lines) {
        PreparedBatch update = handle.prepareBatch("""
                UPDATE order_line SET known = :known, shown_as = :shownAs, shown_in = iif(:shownAs IS NULL, NULL, :run)
                WHERE order_id = :orderId AND position = :position""");
        lines.forEach(line -> update.bind("run", start.id()).bindMethods(line).add());
        update.execute();
    }
}
