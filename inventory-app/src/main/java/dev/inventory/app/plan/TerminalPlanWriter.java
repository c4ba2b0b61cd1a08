package dev.inventory.app.plan;

import dev.inventory.app.run.Aligned;
import dev.inventory.app.run.Console;
import dev.inventory.app.run.Text;
import dev.inventory.planning.ItemPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Shows the first rows and the main columns of a plan as a table. */
final class TerminalPlanWriter implements PlanWriter {
    private static final int MOST_ROWS = 25;
    private static final int DIGITS = 3;
    private static final List<PlanColumn> COLUMNS = List.of(
            PlanColumn.ORDER_NOW,
            PlanColumn.REORDER_POINT,
            PlanColumn.ORDER_UP_TO,
            PlanColumn.MEAN_DEMAND,
            PlanColumn.FILL_RATE,
            PlanColumn.STATUS);

    private final Console console;
    private final List<List<String>> rows = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private long hidden;

    TerminalPlanWriter(Console console, List<String> keyNames) {
        this.console = console;
        add(keyNames, PlanColumn::heading);
    }

    @Override
    public void accept(ItemPlan plan) {
        if (rows.size() > MOST_ROWS) {
            hidden++;
        } else {
            add(plan.key(), column -> column.text(plan, DIGITS));
        }
        boolean worthShowing =
                hidden == 0 ? plan.status() != ItemPlan.Status.OK : plan.status() == ItemPlan.Status.ERROR;
        if (worthShowing && remarks.size() < MOST_ROWS) {
            remarks.add(Text.printable(String.join(" ", plan.key()) + ": " + plan.note()));
        }
    }

    @Override
    public void finish() {
        console.print("\n" + Aligned.table(rows));
        console.print((hidden > 0 ? "… and " + Text.count(hidden, "more item") + ". " : "")
                + "Add --output plan.csv for the whole plan.\n\n");
        for (String remark : remarks) {
            console.print(remark + "\n");
        }
        console.flush();
    }

    private void add(List<String> key, Function<PlanColumn, String> cell) {
        rows.add(Stream.concat(
                        Stream.of(Text.printable(String.join(" ", key))),
                        COLUMNS.stream().map(cell))
                .toList());
    }
}
