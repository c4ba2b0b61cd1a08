package dev.inventory.app.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inventory.app.Run;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.random.RandomDataGenerator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs each system's own daily rule on the exported levels, with Poisson demand. */
class ExportedLevelsTest {
    private static final LocalDate MONDAY = LocalDate.of(2023, 1, 2);
    private static final String FLAGS = "plan - --holding-cost 1 --fill-rate 0.95 --warehouse WH --export";
    private static final double[] EVERY_DAY = {10, 10, 10, 10, 10, 10, 10};
    private static final double[] WEEKDAYS = {10, 10, 10, 10, 10, 0, 0};
    private static final int DAYS = 200_000;

    /** A system's two numbers, and what it orders at a position. */
    private record Levels(String system, double low, double other) {
        static Levels of(String system, Run run) {
            boolean odoo = system.equals("odoo");
            return new Levels(
                    system,
                    Double.parseDouble(run.column(odoo ? "product_min_qty" : "reorder_levels.warehouse_reorder_level")
                            .get(0)),
                    Double.parseDouble(run.column(odoo ? "product_max_qty" : "reorder_levels.warehouse_reorder_qty")
                            .get(0)));
        }

        double order(double position) {
            if (system.equals("odoo")) {
                return position < low ? other - position : 0;
            }
            return position <= low ? Math.max(other, low - position) : 0;
        }

        Levels lowerBy(int units) {
            return new Levels(system, low - units, system.equals("odoo") ? other - units : other);
        }
    }

    @ParameterizedTest
    @CsvSource({"odoo, 0", "odoo, 100", "erpnext, 0", "erpnext, 100"})
    void weeklySalesGiveLevelsThatJustMeetTheTargetUnderDailyReview(String system, int fixedCost) {
        // Variance equal to the mean of 70, as Poisson demand has.
        String sales = IntStream.range(0, 104)
                .mapToObj(
                        week -> "a," + MONDAY.plusWeeks(week) + "," + (70 + new int[] {8, -8, -9, 9}[week % 4]) + "\n")
                .collect(Collectors.joining("", "sku,date,qty\n", ""));

        Levels levels = Levels.of(
                system,
                Run.withInput(
                        sales,
                        FLAGS,
                        system,
                        "--lead-time 7d --forecast stationary --distribution poisson --fixed-cost " + fixedCost));

        assertThat(fillRate(levels, EVERY_DAY, 7)).isGreaterThan(0.95 - 0.002);
        assertThat(fillRate(levels.lowerBy(1), EVERY_DAY, 7)).isLessThan(0.95 + 0.002);
    }

    @ParameterizedTest
    @ValueSource(strings = {"odoo", "erpnext"})
    void aWeekdayBusinessGetsTheSameLevelsWhateverDayItsFileEndsOn(String system) {
        var random = new RandomDataGenerator(1);
        List<String> lines = IntStream.range(0, 371)
                .filter(day -> day % 7 < 5)
                .mapToObj(day -> "a," + MONDAY.plusDays(day) + "," + random.nextPoisson(10))
                .toList();

        List<Levels> byLastDay = IntStream.range(0, 5)
                .mapToObj(cut -> Levels.of(
                        system,
                        Run.withInput(
                                "sku,date,qty\n" + String.join("\n", lines.subList(0, lines.size() - cut)),
                                FLAGS,
                                system,
                                "--lead-time 1d")))
                .toList();

        assertThat(byLastDay).allSatisfy(levels -> {
            assertThat(levels.low()).isCloseTo(byLastDay.get(0).low(), within(1.0));
            assertThat(fillRate(levels, WEEKDAYS, 1)).isBetween(0.94, 0.98);
        });
    }

    private static double fillRate(Levels levels, double[] byWeekday, int leadDays) {
        var random = new RandomDataGenerator(2);
        double[] due = new double[DAYS + leadDays];
        double stock = levels.low();
        double position = stock;
        double asked = 0;
        double served = 0;
        for (int day = 0; day < DAYS; day++) {
            double order = levels.order(position);
            due[day + leadDays] += order;
            stock += due[day];
            double demand = byWeekday[day % 7] == 0 ? 0 : random.nextPoisson(byWeekday[day % 7]);
            asked += demand;
            served += Math.min(demand, Math.max(0, stock));
            stock -= demand;
            position += order - demand;
        }
        return served / asked;
    }
}
