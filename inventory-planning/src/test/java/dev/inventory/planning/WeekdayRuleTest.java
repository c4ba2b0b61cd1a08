package dev.inventory.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.api.forecast.History;
import dev.inventory.api.forecast.Period;
import dev.inventory.distributions.Poisson;
import dev.inventory.planning.forecast.ItemForecaster;
import dev.inventory.planning.standing.StandingRuleSearch;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.random.RandomDataGenerator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plays standing rules against Poisson demand whose weekday means the forecast knows exactly. */
class WeekdayRuleTest {
    private static final int DAYS = 200_000;

    private record Known(List<Double> week) implements Forecast {
        @Override
        public Demand period(int ahead) {
            return Poisson.of(week.get(ahead % 7));
        }

        @Override
        public Demand total(double periods) {
            return Poisson.of(
                    IntStream.range(0, (int) periods).mapToDouble(this::mean).sum());
        }

        @Override
        public String distribution() {
            return "poisson";
        }
    }

    @ParameterizedTest
    @CsvSource({
        "true, 7, 2 2 2 2 2 50 2",
        "false, 7, 2 2 2 2 2 50 2",
        "true, 3, 4 4 4 4 10 30 20",
        "false, 3, 4 4 4 4 10 30 20"
    })
    void aWeekdayPeakGetsLevelsThatJustMeetTheTarget(boolean upToMaximum, int leadDays, String pattern) {
        double[] week = Stream.of(pattern.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        Item item = Item.builder("a")
                .history(History.of(week).withCalendar(Period.DAY, LocalDate.of(2024, 1, 1)))
                .leadTime(leadDays)
                .holdingCost(1)
                .fixedCost(200)
                .fillRate(0.95)
                .build();
        var forecaster = new ItemForecaster(
                (request, fitter) -> new Known(Arrays.stream(week).boxed().toList()), new Poisson());

        StandingRuleSearch.Rule rule = new StandingRuleSearch(item.spec(), forecaster, upToMaximum)
                .find()
                .orElseThrow();

        assertThat(fillRate(rule.reorderPoint(), rule.quantity(), upToMaximum, week, leadDays))
                .isGreaterThan(0.95 - 0.002);
        assertThat(fillRate(rule.reorderPoint() - 1, rule.quantity(), upToMaximum, week, leadDays))
                .isLessThan(0.95 + 0.002);
    }

    private static double fillRate(double point, double quantity, boolean upToMaximum, double[] week, int leadDays) {
        var random = new RandomDataGenerator(2);
        double[] due = new double[DAYS + leadDays];
        double stock = point;
        double position = point;
        double asked = 0;
        double served = 0;
        for (int day = 0; day < DAYS; day++) {
            double shortfall = point - position;
            double order = shortfall < 0 ? 0 : upToMaximum ? quantity + shortfall : Math.max(quantity, shortfall);
            due[day + leadDays] += order;
            stock += due[day];
            double demand = random.nextPoisson(week[day % 7]);
            asked += demand;
            served += Math.min(demand, Math.max(0, stock));
            stock -= demand;
            position += order - demand;
        }
        return served / asked;
    }
}
