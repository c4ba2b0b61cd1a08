package dev.inventory.app.plan;

import dev.inventory.app.output.TableOutput;
import dev.inventory.app.run.Text;
import dev.inventory.planning.Advice;
import dev.inventory.planning.ItemPlan;
import java.io.PrintWriter;

/** Hands each planned item to an export. The others have no row there, so their reasons go to standard error. */
record ExportWriter(Export export, TableOutput table, PrintWriter err) implements PlanWriter {
    @Override
    public void accept(ItemPlan plan) {
        Advice advice = plan.advice();
        if (advice == null) {
            err.println(Text.printable("Not exported: " + String.join(" ", plan.key()) + ": " + plan.note()));
        } else {
            export.add(plan.key(), advice, table);
        }
    }

    @Override
    public void finish() {
        export.finish(table);
        export.warning().ifPresent(warning -> err.println("Warning: " + warning));
    }
}
