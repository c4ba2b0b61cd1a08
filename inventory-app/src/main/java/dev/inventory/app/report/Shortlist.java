package dev.inventory.app.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.util.Comparator;
import java.util.PriorityQueue;

/** The items that matter most, out of any number. It holds each as text, which takes a fraction of a tree's memory. */
final class Shortlist {
    static final int MOST_ITEMS = 5_000;

    private static final Comparator<Kept> LEAST_FIRST = Comparator.<Kept>comparingInt(
                    kept -> kept.row().urgency())
            .thenComparingDouble(kept -> kept.row().weight())
            .thenComparingLong(kept -> -kept.number());

    /** An item. The more urgent matters more, and among equals the weightier. */
    record Row(int urgency, double weight, String json) {}

    private record Kept(Row row, long number) {}

    private final PriorityQueue<Kept> kept = new PriorityQueue<>(LEAST_FIRST);
    private long offered;

    void offer(Row row) {
        kept.add(new Kept(row, offered++));
        if (kept.size() > MOST_ITEMS) {
            kept.remove();
        }
    }

    /** Adds the items, most important first, and the number that they were chosen from. */
    void addTo(ObjectNode report) {
        ArrayNode items = report.put("itemCount", offered).putArray("items");
        kept.stream()
                .sorted(LEAST_FIRST.reversed())
                .forEach(item -> items.addRawValue(new RawValue(item.row().json())));
    }
}
