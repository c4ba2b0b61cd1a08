package dev.inventory.policies.basestock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.inventory.api.demand.ContinuousDemand;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.DiscreteDemand;
import dev.inventory.distributions.CompoundPoisson;
import dev.inventory.distributions.Constant;
import dev.inventory.distributions.Discrete;
import dev.inventory.distributions.Empirical;
import dev.inventory.distributions.Gamma;
import dev.inventory.distributions.Normal;
import dev.inventory.distributions.Poisson;
import dev.inventory.policies.LeadTime;
import dev.inventory.policies.Measures;
import dev.inventory.policies.Review;
import dev.inventory.policies.finitehorizon.FiniteHorizonProblem;
import dev.inventory.policies.finitehorizon.FiniteHorizonSolution;
import dev.inventory.policies.finitehorizon.FiniteHorizonSolver;
import java.util.Arrays;
import java.util.Collections;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaseStockSolverTest {
    private final BaseStockSolver solver = new BaseStockSolver();
    private final Demand coin = Discrete.of(new double[] {0, 1}, new double[] {0.5, 0.5});

    /** The two scenarios of Gallego's notes, section 1.10.1. */
    @ParameterizedTest
    @CsvSource({"4, 4, 323", "24, 0, 100"})
    void aShortUnreliableLeadTimeIsWorseThanALongReliableOne(double mean, double sd, double expectedSd) {
        var problem = BaseStockProblem.builder()
                .demand(Normal.of(80, 20))
                .holdingCost(1)
                .shortageCost(9)
                .leadTime(LeadTime.of(mean, sd));

        BaseStockSolution best = solver.solve(problem.build());

        assertThat(best.measures().leadTimeDemandSd()).isCloseTo(expectedSd, within(0.5));
        assertThat(best.exact()).isEqualTo(sd == 0);
    }

    @ParameterizedTest
    @CsvSource({"4, 1", "4.5, 0.6", "3, 1.7320508", "2, 3"})
    void demandWithNoFamilyStillGetsTheTwoMomentVariance(double mean, double sd) {
        var problem = BaseStockProblem.builder()
                .demand(coin)
                .holdingCost(1)
                .shortageCost(9)
                .leadTime(LeadTime.of(mean, sd));

        assertThat(solver.solve(problem.build()).measures().leadTimeDemandSd())
                .isCloseTo(Math.sqrt((mean + 1) * 0.25 + sd * sd * 0.25), within(1e-8));
    }

    @Test
    void aDiscreteLeadTimeIsAnExactMixture() {
        // One toss or two, equally likely: P(0) = 3/8, P(1) = 4/8, P(2) = 1/8.
        BaseStockSolution best = solver.solve(BaseStockProblem.builder()
                .demand(coin)
                .holdingCost(1)
                .shortageCost(4)
                .leadTime(LeadTime.of(coin))
                .build());

        assertThat(best.policy().baseStockLevel()).isEqualTo(1);
        assertThat(best.expectedCost()).isCloseTo(3 / 8.0 + 4 / 8.0, within(1e-12));
        assertThat(best.exact()).isTrue();
    }

    @Test
    void aFillRateCountsOnlyTheLastPeriodsShortage() {
        // At level 1 a unit is there for the second toss only if the first showed 0.
        var item = BaseStockProblem.builder().demand(coin).holdingCost(1).leadTime(1);

        assertThat(solver.solve(item.fillRate(0.5).build()).policy().baseStockLevel())
                .isEqualTo(1);
        assertThat(solver.solve(item.fillRate(0.51).build()).policy().baseStockLevel())
                .isEqualTo(2);
    }

    @Test
    void underContinuousReviewAUnitIsServedIfAnyIsLeft() {
        var problem = BaseStockProblem.builder()
                .demand(Poisson.of(2))
                .holdingCost(1)
                .leadTime(0.5)
                .review(Review.CONTINUOUS)
                .fillRate(0.9);

        BaseStockSolution given =
                solver.solve(problem.policy(new BaseStockPolicy(2)).build());

        assertThat(given.measures().fillRate()).isCloseTo(2 / Math.E, within(1e-12));
        assertThat(given.measures().serviceLevel()).isCloseTo(2.5 / Math.E, within(1e-12));
        assertThat(given.warnings()).singleElement().asString().contains("short of the target");
    }

    @Test
    void aFractionalLeadTimeThatTheDemandCannotDivideIsRefused() {
        var problem = BaseStockProblem.builder()
                .demand(coin)
                .holdingCost(1)
                .shortageCost(4)
                .leadTime(1.5)
                .build();

        assertThatThrownBy(() -> solver.solve(problem)).hasFieldOrPropertyWithValue("field", "leadTime");
    }

    @Test
    void underContinuousReviewATablesPeriodIsOnePurchase() {
        var item = BaseStockProblem.builder().holdingCost(1).leadTime(1).review(Review.CONTINUOUS);

        assertThat(solver.solve(item.demand(Empirical.of(0, 0, 0, 0, 6))
                                .policy(new BaseStockPolicy(1))
                                .build())
                        .measures()
                        .fillRate())
                .isCloseTo(1 / 6.0, within(1e-12));
        assertThat(solver.solve(item.demand(Constant.of(12))
                                .policy(new BaseStockPolicy(12))
                                .build())
                        .measures()
                        .fillRate())
                .isEqualTo(1);
    }

    @Test
    void aServiceLevelIsMetAtATieBetweenFractions() {
        // One draw or two, equally likely: P(D ≤ 0.3) = (1 + 0.1² + 2 × 0.1 × 0.9) / 2.
        BaseStockSolution best = solver.solve(BaseStockProblem.builder()
                .demand(Discrete.of(new double[] {0.1, 0.2}, new double[] {0.1, 0.9}))
                .holdingCost(1)
                .serviceLevel(0.595)
                .leadTime(LeadTime.of(coin))
                .build());

        assertThat(best.policy().baseStockLevel()).isEqualTo(0.3);
        assertThat(best.measures().serviceLevel()).isCloseTo(0.595, within(1e-12));
    }

    /** A Poisson number of periods makes demand compound Poisson, which Panjer's recursion tabulates independently. */
    @ParameterizedTest
    @CsvSource({"1, 1e-9", "0.1, 1e-9", "1.0001234, 1e-3"})
    void aLongRandomLeadTimeWithTabulatedDemand(double unit, double percent) {
        double[] values =
                new SplittableRandom(3).ints(60, 0, 400).asDoubleStream().toArray();
        // Noise in the last case leaves the values with no lattice, so they go on a grid.
        double[] scaled = Arrays.stream(values)
                .map(value -> value * unit + (unit > 1 ? 1e-6 * Math.sqrt(value) : 0))
                .toArray();
        var item = BaseStockProblem.builder().holdingCost(1).shortageCost(9).review(Review.CONTINUOUS);

        BaseStockSolution mixed = solver.solve(item.demand(Empirical.of(scaled))
                .leadTime(LeadTime.of(Poisson.of(25)))
                .build());
        BaseStockSolution compound = solver.solve(item.demand(CompoundPoisson.of(25, Empirical.of(values)))
                .leadTime(1)
                .build());

        assertThat(mixed.exact()).isEqualTo(unit <= 1);
        assertThat(mixed.expectedCost()).isCloseTo(unit * compound.expectedCost(), withinPercentage(percent));
    }

    @Test
    void aLongRandomLeadTimeWithContinuousDemand() {
        // This exponential does not say that its sums are gamma, so they go on a grid.
        Demand exponential = new ContinuousDemand() {
            @Override
            public double cdf(double x) {
                return -Math.expm1(-Math.max(0, x));
            }

            @Override
            public double survival(double x) {
                return Math.exp(-Math.max(0, x));
            }
        };
        var item = BaseStockProblem.builder().holdingCost(1).shortageCost(99).leadTime(LeadTime.of(Poisson.of(3)));

        Measures onGrid = solver.solve(item.demand(exponential).build()).measures();
        Measures closed = solver.solve(item.demand(Gamma.of(1, 1)).build()).measures();

        assertThat(onGrid.totalCost()).isCloseTo(closed.totalCost(), withinPercentage(1e-3));
        assertThat(onGrid.fillRate()).isCloseTo(closed.fillRate(), within(1e-6));
    }

    /** The twin is a very long horizon whose orders are limited to zero between reviews. */
    @ParameterizedTest
    @CsvSource({"1", "3"})
    void theDiscountedCostIsThatOfAVeryLongHorizon(int reviewPeriod) {
        BaseStockSolution best = solver.solve(BaseStockProblem.builder()
                .demand(Poisson.of(4))
                .holdingCost(1)
                .shortageCost(6)
                .unitCost(3)
                .discountFactor(0.7)
                .leadTime(1)
                .reviewPeriod(reviewPeriod)
                .build());
        var horizon = FiniteHorizonProblem.builder()
                .demands(Collections.nCopies(90, Poisson.of(4)))
                .holdingCost(1)
                .shortageCost(6)
                .unitCost(3)
                .discountFactor(0.7)
                .leadTime(1)
                .maxOrder(IntStream.range(0, 90)
                        .mapToDouble(t -> t % reviewPeriod == 0 ? 1000 : 0)
                        .toArray());

        FiniteHorizonSolution stepwise = new FiniteHorizonSolver().solve(horizon.build());

        assertThat(best.policy().baseStockLevel())
                .isEqualTo(stepwise.policy().orderUpToLevels().get(0));
        assertThat(best.discountedCost()).isCloseTo(stepwise.expectedCost(), within(1e-9));
        assertThat(best.measures().leadTimeDemandMean()).isEqualTo(4 + 4 * reviewPeriod);
    }

    @Test
    void aRandomLeadTimeUsesTheTotalsThatADemandGives() {
        // As a forecast with a trend would: n periods bring n² units.
        Demand growing = new DiscreteDemand() {
            @Override
            public double probability(long units) {
                return units == 1 ? 1 : 0;
            }

            @Override
            public Demand over(double periods) {
                return Constant.of(periods * periods);
            }
        };
        var problem = BaseStockProblem.builder()
                .demand(growing)
                .holdingCost(1)
                .shortageCost(9)
                .leadTime(LeadTime.of(coin));

        assertThat(solver.solve(problem.build()).measures().leadTimeDemandMean())
                .isEqualTo(2.5);
    }
}
