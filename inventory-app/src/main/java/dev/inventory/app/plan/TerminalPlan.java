package dev.inventory.app.plan;

import dev.inventory.app.console.Aligned;
import dev.inventory.app.console.Console;
import dev.inventory.io.output.PlanColumn;
import dev.inventory.io.text.Text;
import dev.inventory.planning.ItemPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Shows the first rows and the main columns of a plan as a table. */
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

    private final List<List<String>> rows = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private long hidden;

    TerminalPlan(List<String> keyNames) {
        addRow(keyNames, PlanColumn::heading);
    }

    void add(ItemPlan plan) {
        if (rows.size() > MOST_ROWS) {
            hidden++;
        } else {
            addRow(plan.key(), column -> column.text(plan, DIGITS));
        }
        boolean worthShowing =
                hidden == 0 ? plan.status() != ItemPlan.Status.OK : plan.status() == ItemPlan.Status.ERROR;
        if (worthShowing && remarks.size() < MOST_ROWS) {
            remarks.add(Text.printable(String.join(" ", plan.key()) + ": " + plan.note()));
        }
    }

    void print(Console console) {
        console.print("\n" + Aligned.table(rows));
        console.print((hidden > 0 ? "… and " + Text.count(hidden, "more item") + ". " : "")
                + "Add --output plan.csv for the whole plan.\n\n");
        for (String remark : remarks) {
            console.print(remark + "\n");
        }
        console.flush();
    }

    private void addRow(List<String> key, Function<PlanColumn, String> cell) {
        rows.add(Stream.concat(
                        Stream.of(Text.printable(String.join(" ", key))),
                        COLUMNS.stream().map(cell))
                .toList());
    }
}
