package dev.inventory.app.plan;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.SettingNames;
import dev.inventory.api.diagnostic.Severity;
import dev.inventory.app.console.Aligned;
import dev.inventory.app.console.Console;
import dev.inventory.io.output.PlanColumn;
import dev.inventory.io.output.SupplierTotals;
import dev.inventory.io.text.Text;
import dev.inventory.planning.ItemPlan;
import dev.inventory.planning.OrderDetails;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Shows a plan to a reader: the orders by supplier, then the exceptions, then the first rows. */
final class TerminalPlan {

    private static final int MOST_ROWS = 25;
    private static final int DIGITS = 3;
    private static final List<PlanColumn> COLUMNS = List.of(
            PlanColumn.ORDER_NOW,
            PlanColumn.REORDER_POINT,
            PlanColumn.ORDER_UP_TO,
            PlanColumn.MEAN_DEMAND,
            PlanColumn.FILL_RATE,
            PlanColumn.STATUS);

    /** The kinds of exception, the most pressing first. */
    private enum Kind {
        ERROR,
        RUNS_OUT,
        WARNING,
        OPEN_ORDER,
        EXCESS
    }

    /** The diagnostics that say what to do with an open order, and are not warnings. */
    private static final Set<String> ADVICE = Set.of("expedite", "postpone", "cancel");

    private final SupplierTotals orders = new SupplierTotals();
    private final Map<Kind, List<String>> exceptions = new EnumMap<>(Kind.class);
    private final List<List<String>> rows = new ArrayList<>();
    private long exceptionCount;
    private long hidden;

    TerminalPlan(List<String> keyNames) {
        addRow(keyNames, PlanColumn::heading);
    }

    void add(ItemPlan plan) {
        orders.add(plan);
        if (rows.size() > MOST_ROWS) {
            hidden++;
        } else {
            addRow(plan.key(), column -> column.text(plan, DIGITS));
        }
        kindOf(plan).ifPresent(kind -> {
            exceptionCount++;
            List<String> lines = exceptions.computeIfAbsent(kind, unused -> new ArrayList<>());
            if (lines.size() < MOST_ROWS) {
                lines.add(Text.printable(exception(plan)));
            }
        });
    }

    /** Prints the orders and the exceptions. */
    void printSummary(Console console) {
        List<SupplierTotals.Total> totals = orders.largestFirst();
        if (!totals.isEmpty()) {
            List<List<String>> table = new ArrayList<>(List.of(List.of("Orders", "lines", "value", "to check")));
            totals.stream()
                    .limit(MOST_ROWS)
                    .forEach(total -> table.add(List.of(
                            total.supplier().isEmpty() ? "No supplier" : Text.printable(total.supplier()),
                            Long.toString(total.lines()),
                            total.unpriced() == total.lines()
                                    ? ""
                                    : String.format(
                                            Locale.ROOT, "%s%,.2f", total.unpriced() > 0 ? "over " : "", total.value()),
                            Long.toString(total.toCheck()))));
            console.print("\n" + Aligned.table(table) + more(totals.size() - MOST_ROWS, "supplier", "\n"));
        }
        if (exceptionCount > 0) {
            console.print("\nExceptions\n");
            exceptions.values().stream()
                    .flatMap(List::stream)
                    .limit(MOST_ROWS)
                    .forEach(line -> console.print(line + "\n"));
            console.print(more(exceptionCount - MOST_ROWS, "exception", "\n"));
        }
        console.print("\n");
        console.flush();
    }

    void printRows(Console console) {
        console.print(
                Aligned.table(rows) + more(hidden, "item", " ") + "Add --output plan.csv for the whole plan.\n\n");
        console.flush();
    }

    private static Optional<Kind> kindOf(ItemPlan plan) {
        OrderDetails details = plan.details();
        return Arrays.stream(Kind.values())
                .filter(kind -> switch (kind) {
                    case ERROR -> plan.status() == ItemPlan.Status.ERROR;
                    case RUNS_OUT -> details.runsOut() != null;
                    case WARNING -> plan.status() == ItemPlan.Status.WARNING;
                    case OPEN_ORDER -> details.action() == OrderDetails.Action.POSTPONE;
                    case EXCESS -> details.excess() > 0;
                })
                .findFirst();
    }

    private static String exception(ItemPlan plan) {
        OrderDetails details = plan.details();
        OrderDetails.Moment runsOut = details.runsOut();
        List<Diagnostic> said = plan.diagnostics().stream()
                .filter(each -> each.severity() != Severity.NOTE || ADVICE.contains(each.code()))
                .toList();
        return Stream.of(
                        String.join(" ", plan.key())
                                + (details.description().isEmpty() ? "" : " (" + details.description() + ")") + ":",
                        runsOut == null
                                ? ""
                                : (runsOut.date() == null ? "Runs out in period " : "Runs out on ") + runsOut + ".",
                        details.excess() > 0 ? Text.number(details.excess(), DIGITS) + " in excess." : "",
                        Diagnostic.join(said, SettingNames.FLAGS))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private static String more(long count, String noun, String end) {
        return count > 0 ? "… and " + Text.count(count, "more " + noun) + "." + end : "";
    }

    private void addRow(List<String> key, Function<PlanColumn, String> cell) {
        rows.add(Stream.concat(
                        Stream.of(Text.printable(String.join(" ", key))),
                        COLUMNS.stream().map(cell))
                .toList());
    }
}
