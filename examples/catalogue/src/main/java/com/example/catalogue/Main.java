package com.example.catalogue;

import dev.inventory.api.forecast.History;
import dev.inventory.api.forecast.Period;
import dev.inventory.planning.Advice;
import dev.inventory.planning.Item;
import dev.inventory.planning.ItemPlan;
import dev.inventory.planning.Planner;
import java.time.LocalDate;
import java.util.List;

/** Plans a catalogue that is held in memory. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        List<Item> catalogue = List.of(
                item("tea", 9, History.of(12, 9, 14, 11, 8, 15, 13, 10, 12, 16, 11, 13)),
                item("kettle", 0, History.of(0, 1, 0, 0, 2, 0, 1, 0, 0, 0, 1, 1)));
        for (ItemPlan plan : Planner.builder().build().plan(catalogue)) {
            Advice advice = plan.advice();
            System.out.println(plan.key() + ": " + (advice == null ? plan.note() : "order " + advice.orderNow()));
        }
    }

    private static Item item(String name, double onHand, History sales) {
        return Item.builder(name)
                // Without a calendar, no season could be learned from a longer history.
                .history(sales.withCalendar(Period.WEEK, LocalDate.of(2025, 1, 6)))
                .onHand(onHand)
                .leadTime(2)
                .holdingCost(0.1)
                .fillRate(0.98)
                .build();
    }
}
