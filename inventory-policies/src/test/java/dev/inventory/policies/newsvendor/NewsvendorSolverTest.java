package dev.inventory.policies.newsvendor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.inventory.distributions.Empirical;
import dev.inventory.distributions.Lognormal;
import dev.inventory.distributions.Normal;
import dev.inventory.distributions.Poisson;
import dev.inventory.distributions.Uniform;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The worked examples are those of Gallego's notes, sections 1.2 to 1.4, to the digits printed there. */
class NewsvendorSolverTest {
    private final NewsvendorSolver solver = new NewsvendorSolver();

    @Test
    void normalExample() {
        NewsvendorSolution best = solver.solve(NewsvendorProblem.builder()
                .demand(Normal.of(100, 20))
                .unitCost(5)
                .price(8)
                .salvageValue(4)
                .build());

        assertThat(best.policy().orderQuantity()).isCloseTo(113.49, within(0.005));
        assertThat(best.expectedCost()).isCloseTo(25.42, within(0.005));
        assertThat(best.measures().expectedProfit()).isCloseTo(274.58, within(0.005));
    }

    @ParameterizedTest
    @CsvSource({
        "0.5, 0, 0.3989",
        "0.75, 0.6745, 0.3178",
        "0.9, 1.2816, 0.1755",
        "0.95, 1.6449, 0.1031",
        "0.975, 1.96, 0.0584",
        "0.99, 2.3263, 0.0267"
    })
    void safetyFactorTable(double fractile, double z, double density) {
        NewsvendorSolution best = solver.solve(NewsvendorProblem.builder()
                .demand(Normal.of(100, 1))
                .holdingCost(1 - fractile)
                .shortageCost(fractile)
                .build());

        assertThat(best.measures().safetyStock()).isCloseTo(z, within(5e-5));
        assertThat(best.expectedCost()).isCloseTo(density, within(5e-5));
    }

    @ParameterizedTest
    @CsvSource({
        "22, 0.07, 0.32, 3.80, 12.21",
        "23, 0.08, 0.39, 3.12, 10.48",
        "24, 0.08, 0.47, 2.51, 9.06",
        "25, 0.08, 0.55, 1.99, 7.95",
        "26, 0.08, 0.63, 1.54, 7.16",
        "27, 0.07, 0.70, 1.17, 6.68",
        "28, 0.06, 0.76, 0.87, 6.48",
        "29, 0.05, 0.82, 0.63, 6.54",
        "30, 0.05, 0.86, 0.45, 6.81",
        "31, 0.04, 0.90, 0.32, 7.26",
        "32, 0.03, 0.93, 0.22, 7.86",
        "33, 0.02, 0.95, 0.14, 8.57",
        "34, 0.02, 0.97, 0.09, 9.38"
    })
    void poissonTable(int order, double probability, double cdf, double shortage, double cost) {
        var item = NewsvendorProblem.builder()
                .demand(Poisson.of(25))
                .holdingCost(1)
                .shortageCost(3);
        assertThat(solver.solve(item.build()).policy().orderQuantity()).isEqualTo(28);

        NewsvendorSolution given =
                solver.solve(item.policy(new NewsvendorPolicy(order)).build());

        assertThat(Poisson.of(25).table().probability(order)).isCloseTo(probability, within(0.005));
        assertThat(given.measures().serviceLevel()).isCloseTo(cdf, within(0.005));
        assertThat(given.measures().expectedShortage()).isCloseTo(shortage, within(0.005));
        assertThat(given.expectedCost()).isCloseTo(cost, within(0.005));
    }

    @Test
    void semiconductorExample() {
        var item = NewsvendorProblem.builder().unitCost(5).price(10).salvageValue(3);

        assertThat(solver.solve(item.demand(Lognormal.of(207, 459)).build())
                        .policy()
                        .orderQuantity())
                .isCloseTo(181, within(0.5));
        NewsvendorSolution normal =
                solver.solve(item.demand(Normal.of(207, 459)).build());
        assertThat(normal.policy().orderQuantity()).isCloseTo(467, within(0.5));
        assertThat(normal.warnings()).singleElement().asString().contains("below zero");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void noOrderEarnsMoreWithALimitedSalvageMarket(int seed) {
        var random = new SplittableRandom(seed);
        double[] demand = random.ints(7, 0, 20).asDoubleStream().toArray();
        double[] market = random.ints(5, 0, 8).asDoubleStream().toArray();
        double price = random.nextDouble(4, 12);
        double salvage = random.nextDouble(price);
        double goodwill = random.nextDouble(2);
        double most = Double.NEGATIVE_INFINITY;
        for (int order = 0; order < 30; order++) {
            double income = 0;
            for (double asked : demand) {
                for (double buyers : market) {
                    double sold = Math.min(order, asked);
                    income += price * sold + salvage * Math.min(buyers, order - sold) - goodwill * (asked - sold);
                }
            }
            most = Math.max(most, income / 35 - 5 * order);
        }

        NewsvendorSolution best = solver.solve(NewsvendorProblem.builder()
                .demand(Empirical.of(demand))
                .salvageDemand(Empirical.of(market))
                .unitCost(5)
                .price(price)
                .salvageValue(salvage)
                .goodwillCost(goodwill)
                .build());

        assertThat(best.measures().expectedProfit()).isCloseTo(most, within(1e-9));
    }

    @Test
    void aContinuousSalvageMarket() {
        // D and V uniform on (0, 1): the slope 1 − 2(1 − Q) + Q² / 2 is zero at Q = √6 − 2.
        NewsvendorSolution best = solver.solve(NewsvendorProblem.builder()
                .demand(Uniform.of(0, 1))
                .salvageDemand(Uniform.of(0, 1))
                .unitCost(2)
                .price(3)
                .salvageValue(1)
                .build());

        assertThat(best.policy().orderQuantity()).isCloseTo(Math.sqrt(6) - 2, within(1e-6));
    }

    @Test
    void contradictionsNameTheField() {
        Supplier<NewsvendorProblem.Builder> item = () ->
                NewsvendorProblem.builder().demand(Poisson.of(3)).unitCost(5).price(8);

        assertThatThrownBy(item.get().holdingCost(1)::build).hasFieldOrPropertyWithValue("field", "holdingCost");
        assertThatThrownBy(item.get().salvageValue(5)::build).hasFieldOrPropertyWithValue("field", "salvageValue");
    }
}
