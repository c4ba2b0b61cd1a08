package dev.inventory.app.history;

import dev.inventory.api.forecast.Period;
import dev.inventory.app.run.Text;
import dev.inventory.app.run.UnusableException;
import dev.inventory.app.table.Table;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Decides what the periods that a wide history has no column for mean. */
final class MissingPeriods {
    private MissingPeriods() {}

    /** Returns zero for each period that has a column or falls on a weekday that never has one, and NaN for the rest. */
    static double[] of(Table table, Timeline timeline, int[] periods) {
        int[] present = Arrays.stream(periods).distinct().sorted().toArray();
        String unit = timeline.period().map(Period::toString).orElse("period");
        int closest = IntStream.range(1, present.length)
                .map(i -> present[i] - present[i - 1])
                .min()
                .orElse(1);
        if (closest > 1) {
            // Each column would be taken for one short period's sales.
            throw new UnusableException(
                    "The columns of " + table.name() + " are at least " + Text.count(closest, unit)
                            + " apart. If each is a week or a month, give that as --period. If not, head them 1, 2, 3, … and give lead times and costs in those periods.");
        }
        double[] start = new double[timeline.length()];
        Arrays.fill(start, Double.NaN);
        Arrays.stream(present).forEach(period -> start[period] = 0);
        if (timeline.first().dated() && timeline.period().equals(Optional.of(Period.DAY))) {
            Set<Integer> open = Arrays.stream(present).mapToObj(day -> day % 7).collect(Collectors.toSet());
            int[] closed = IntStream.range(0, start.length)
                    .filter(day -> !open.contains(day % 7))
                    .toArray();
            Arrays.stream(closed).forEach(day -> start[day] = 0);
            if (closed.length > 0) {
                table.remarks()
                        .assume(table.name() + ": weekdays that never have a column are days closed, with no sales.");
            }
        }
        long missing = Arrays.stream(start).filter(Double::isNaN).count();
        if (missing > 0) {
            table.remarks()
                    .warn(table.name() + " has no column for " + Text.count(missing, unit) + " between "
                            + timeline.first() + " and " + timeline.last() + ", read as no record.");
        }
        return start;
    }
}
