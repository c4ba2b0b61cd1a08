package dev.inventory.io.history;

import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.forecast.Period;
import dev.inventory.api.forecast.PeriodLength;
import dev.inventory.io.UnusableException;
import dev.inventory.io.table.Table;
import dev.inventory.io.text.Text;
import dev.inventory.planning.time.OpenDays;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Decides what the periods that a wide history has no column for mean. */
final class MissingPeriods {
    private static final DiagnosticType PERIODS_APART = DiagnosticType.error(
            "periods-apart",
            "The columns of {place} are at least {gap} {period}s apart.",
            "If each is a week or a month, give that as {--period}. If not, head them 1, 2, 3, … and give lead times and costs in those periods.");
    private static final DiagnosticType CLOSED_DAYS = DiagnosticType.note(
            "closed-days", "{place}: weekdays that never have a column are days closed, with no sales.", "");
    private static final DiagnosticType PERIODS_MISSING = DiagnosticType.warning(
            "periods-missing",
            "{place} has no column for {periods} between {first} and {last}, read as no record.",
            "");

    private MissingPeriods() {}

    /** Returns zero for each period that has a column or falls on a weekday that never has one, and NaN for the rest. */
    static double[] of(Table table, Timeline timeline, int[] periods) {
        int[] present = Arrays.stream(periods).distinct().sorted().toArray();
        String unit = timeline.period().map(PeriodLength::toString).orElse("period");
        int closest = IntStream.range(1, present.length)
                .map(i -> present[i] - present[i - 1])
                .min()
                .orElse(1);
        if (closest > 1) {
            // Each column would be taken for one short period's sales.
            throw new UnusableException(PERIODS_APART.at(table.place(), closest, unit));
        }
        double[] start = new double[timeline.length()];
        Arrays.fill(start, Double.NaN);
        Arrays.stream(present).forEach(period -> start[period] = 0);
        if (timeline.first().dated() && timeline.period().equals(Optional.of(PeriodLength.of(Period.DAY)))) {
            LocalDate first = timeline.first().date();
            OpenDays open =
                    OpenDays.of(Arrays.stream(present).mapToObj(first::plusDays).toList());
            int[] closed = IntStream.range(0, start.length)
                    .filter(day -> !open.isOpen(first.plusDays(day)))
                    .toArray();
            Arrays.stream(closed).forEach(day -> start[day] = 0);
            if (closed.length > 0) {
                table.log().add(CLOSED_DAYS.at(table.place()));
            }
        }
        long missing = Arrays.stream(start).filter(Double::isNaN).count();
        if (missing > 0) {
            table.log()
                    .add(PERIODS_MISSING.at(
                            table.place(), Text.count(missing, unit), timeline.first(), timeline.last()));
        }
        return start;
    }
}
