package dev.inventory.app.desk;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Lists;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.diagnostic.SettingNames;
import dev.inventory.app.report.DiagnosticJson;
import dev.inventory.app.report.PlanReport;
import dev.inventory.app.workspace.Order;
import dev.inventory.app.workspace.OrderLine;
import dev.inventory.app.workspace.Run;
import dev.inventory.app.workspace.RunWriter;
import dev.inventory.app.workspace.Setup;
import dev.inventory.app.workspace.Workspace;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.PlanSummary;
import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import dev.inventory.io.attribute.SettingAmounts;
import dev.inventory.io.output.PlanTable;
import dev.inventory.io.purchasing.OrderReferences;
import dev.inventory.io.run.PlanJob;
import dev.inventory.io.run.PlanSink;
import dev.inventory.io.table.TableOptions;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One plan of a workspace: open it, run the job with its sink, and commit it. Closing it before that keeps nothing. */
public final class DeskRun implements AutoCloseable {
    private static final DiagnosticType STOCK_NOT_RENEWED = DiagnosticType.warning(
            "stock-not-renewed",
            "The sales are newer than the stock, which is still that of the plan for {day}.",
            "Add today's export of the stock, and of the open orders.");
    private static final DiagnosticType ROUND_IN_REVIEW = DiagnosticType.error(
            "round-in-review",
            "{place} would leave out the quantities that were edited or approved for this day.",
            "Approve and download the orders in the workbench.");

    /** A budget must be positive, so one that is spent is this. */
    private static final double NO_BUDGET = 1e-6;

    private final Desk desk;
    private final Workspace workspace;
    private final RunWriter writer;
    private final Setup setup;
    private final PlanRequest request;
    private @Nullable Opened opened;

    private record Opened(PlanJob job, long round, Run.Basis basis, PlacedOrders orders, Recorder recorder) {}

    DeskRun(Desk desk, Workspace workspace, RunWriter writer, PlanRequest given) {
        this.desk = desk;
        this.workspace = workspace;
        this.writer = writer;
        setup = desk.intake.take(workspace.files(), writer.start().setup(), given);
        PlanRequest all = setup.request(workspace.files());
        if (!given.has(Setting.EXPORT)) {
            // These are saved for an order's import file, and a plan refuses them without one.
            all = all.with(Setting.WAREHOUSE, List.of()).with(Setting.LOCATION, List.of());
        }
        for (Setting setting : given.settings()) {
            all = Setup.isInput(setting) || setting.scope() == Setting.Scope.READING
                    ? all
                    : all.with(setting, given.values(setting));
        }
        request = all;
    }

    /** Returns the saved request, with what was given over it. */
    public PlanRequest request() {
        return request;
    }

    /** Reads the files, and returns the job with the adjustments and the approved orders in its items. */
    public PlanJob open(DoubleConsumer progress) {
        PlanJob job = desk.pipeline.open(request, progress);
        LocalDate machine = LocalDate.now(desk.clock);
        if (!request.has(Setting.TODAY) && new Times(job.catalogue().timeline()).isJustAfter(machine)) {
            // A shop that was shut at the weekend orders on Monday, and not on the day after its last sale.
            job = desk.pipeline.open(request.with(Setting.TODAY, machine.toString()), progress);
        }
        var times = new Times(job.catalogue().timeline());
        Run.Basis basis = basis(job, times);
        List<Run> runs = workspace.runs().all();
        long round = roundOf(basis, runs);
        RunWriter.Start start = writer.start();
        List<Order> placed = start.orders().stream()
                .filter(order -> order.round() == round && !order.status().equals(Order.CANCELLED))
                .toList();
        Set<String> edited = workspace.review().edited(round);
        if (request.has(Setting.PURCHASE_ORDERS) && (!placed.isEmpty() || !edited.isEmpty())) {
            throw new UnusableException(ROUND_IN_REVIEW.at(Setting.PURCHASE_ORDERS.place()));
        }
        double spent = placed.stream()
                .mapToDouble(order -> Objects.requireNonNullElse(order.value(), 0.0))
                .sum();
        if (basis.orderBudget() != null && spent > 0) {
            // The round is known only once the files are read, and its budget is not to be spent twice.
            job = desk.pipeline.open(
                    job.request().with(Setting.ORDER_BUDGET, Math.max(NO_BUDGET, basis.orderBudget() - spent)),
                    progress);
        }
        var adjuster = new Adjuster(start.adjustments(), times);
        var orders = new PlacedOrders(
                start,
                round,
                workspace.orders().shownIn(round),
                job.catalogue(),
                this::ordersNamed,
                order -> order.round() == round
                        || workspace
                                .runs()
                                .get(order.run())
                                .setup()
                                .digests(Setting.ITEMS)
                                .equals(setup.digests(Setting.ITEMS)));
        Optional<Scorer> scorer = Scorer.of(workspace, times, basis.period(), start.orders());
        job.catalogue().amend((item, remarks) -> {
            scorer.ifPresent(earlier -> earlier.note(item));
            return orders.apply(adjuster.apply(item, remarks), remarks);
        });
        var recorder = new Recorder(
                writer,
                new PlanReport(job, new ControlNames()),
                new ItemRecords(times, adjuster, orders, unitsOf(placed)),
                scorer,
                edited,
                Stream.concat(orders.diagnostics().stream(), staleStock(basis, runs).stream())
                        .toList());
        opened = new Opened(job, round, basis, orders, recorder);
        return job;
    }

    /** Returns what the job must be run with. */
    public PlanSink sink() {
        return Objects.requireNonNull(opened).recorder();
    }

    /** Keeps the run, and the files and settings that it was given. */
    public Run commit(PlanSummary summary) {
        Opened run = Objects.requireNonNull(opened);
        ObjectNode report = run.recorder().summary(summary.diagnostics());

        JsonNode frontier = report.path("frontier");
        var totals = new Run.Totals(
                summary.items(),
                summary.orders(),
                run.recorder().orderValue(),
                summary.warnings(),
                summary.errors(),
                frontier.isObject() ? frontier.path("fillRate").asDouble() : null,
                frontier.isObject() ? frontier.path("stock").asDouble() : null);
        List<Diagnostic> said = Stream.concat(run.job().diagnostics().stream(), summary.diagnostics().stream())
                .toList();
        return writer.commit(new RunWriter.Result(
                run.round(),
                run.basis(),
                totals,
                setup,
                run.orders().compared(),
                run.recorder().scored(),
                DiagnosticJson.of(said, SettingNames.FLAGS),
                report));
    }

    @Override
    public void close() {
        writer.close();
    }

    private Run.Basis basis(PlanJob job, Times times) {
        return new Run.Basis(
                times.day(job.request(), LocalDate.now(desk.clock)),
                times.startOf(times.now()),
                times.startOf(0),
                Objects.toString(job.reading().period(), ""),
                job.reading().periods(),
                job.keyNames(),
                job.catalogue().codedKey(),
                PlanTable.header(job.keyNames()),
                job.catalogue().hasCosts(),
                SettingAmounts.money(request, Setting.ORDER_BUDGET).orElse(null));
    }

    /**
     * A round is a day's. It goes on if only the machine's clock moved. Periods with no dates may be numbered afresh each week, so
     * there each history has its own.
     */
    private long roundOf(Run.Basis basis, List<Run> runs) {
        Predicate<Run> sameDay = run -> run.basis().day().equals(basis.day())
                && (Times.isDate(basis.start())
                        || run.setup().digests(Setting.HISTORY).equals(setup.digests(Setting.HISTORY)));
        return Stream.concat(
                        runs.stream()
                                .limit(1)
                                .filter(last -> last.setup().files().equals(setup.files())
                                        && last.setup()
                                                .request()
                                                .values(Setting.TODAY)
                                                .equals(request.values(Setting.TODAY))),
                        runs.stream().filter(sameDay))
                .mapToLong(Run::round)
                .findFirst()
                .orElseGet(() -> runs.stream().mapToLong(Run::round).max().orElse(0) + 1);
    }

    /** Warns if the stock was counted for sales that have since moved on. */
    private Optional<Diagnostic> staleStock(Run.Basis basis, List<Run> runs) {
        return Lists.reverse(runs).stream()
                .filter(run -> !setup.stockDigests().isEmpty()
                        && run.setup().stockDigests().equals(setup.stockDigests()))
                .findFirst()
                .filter(first -> !first.basis().day().equals(basis.day())
                        && !first.setup().digests(Setting.HISTORY).equals(setup.digests(Setting.HISTORY)))
                .map(first -> STOCK_NOT_RENEWED.of(first.basis().day()));
    }

    private Set<String> ordersNamed() {
        return request.file(Setting.OPEN_ORDERS)
                .map(file -> OrderReferences.in(file, desk.reader, TableOptions.of(request)))
                .orElse(Set.of());
    }

    private Map<String, Double> unitsOf(List<Order> orders) {
        return orders.stream()
                .flatMap(order -> workspace.orders().lines(order.id()).stream())
                .collect(Collectors.toMap(line -> ItemCode.of(line.key()), OrderLine::quantity, Double::sum));
    }
}
