package com.example.files;

import dev.inventory.io.PlanRequest;
import dev.inventory.io.PlanSummary;
import dev.inventory.io.Setting;
import dev.inventory.io.plan.PlanRun;
import java.nio.file.Path;

/** Plans the sales file that the first argument names, and writes the plan to the second. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        PlanRequest request = PlanRequest.of(Path.of(arguments[0]))
                .with(Setting.LEAD_TIME, "2w")
                .with(Setting.HOLDING_COST, 0.1)
                .with(Setting.FILL_RATE, 0.98);
        PlanSummary summary = PlanRun.open(request).write(Path.of(arguments[1]));
        System.out.println("Planned " + summary.items() + " items, of which " + summary.errors() + " failed.");
    }
}
