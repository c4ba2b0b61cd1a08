package dev.inventory.policies.basestock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.inventory.api.demand.Demand;
import dev.inventory.distributions.Discrete;
import dev.inventory.distributions.Normal;
import dev.inventory.distributions.Poisson;
import dev.inventory.policies.LeadTime;
import dev.inventory.policies.Review;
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
}
