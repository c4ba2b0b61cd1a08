package dev.inventory.policies.newsvendor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.solver.Range;
import dev.inventory.distributions.Discrete;
import dev.inventory.distributions.Gamma;
import dev.inventory.distributions.Lognormal;
import dev.inventory.distributions.Normal;
import dev.inventory.distributions.Poisson;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class NewsvendorScarfTest {
    private final NewsvendorScarf scarf = new NewsvendorScarf();

    private static NewsvendorProblem.Builder season(Demand demand, double overage, double underage) {
        return NewsvendorProblem.builder().demand(demand).holdingCost(overage).shortageCost(underage);
    }

    @Test
    void theNormalAndPoissonExamples() {
        NewsvendorSolution normal = scarf.solve(season(Normal.of(100, 20), 1, 3).build());
        assertThat(normal.policy().orderQuantity()).isCloseTo(111.55, within(0.005));
        assertThat(normal.measures().worstCaseCost()).isCloseTo(20 * Math.sqrt(3), within(1e-9));
        assertThat(normal.worstCase().costOfOrderingMean()).isEqualTo(40);
        assertThat(normal.gap().optimalCost()).isCloseTo(25.42, within(0.005));
        assertThat(scarf.solve(season(Poisson.of(25), 1, 3).build()).policy().orderQuantity())
                .isCloseTo(27.89, within(0.005));
    }

    @Test
    void theSemiconductorIsTooUncertainToStock() {
        NewsvendorSolution answer = scarf.solve(NewsvendorProblem.builder()
                .demand(Lognormal.of(207, 459))
                .unitCost(5)
                .price(10)
                .salvageValue(3)
                .build());
        assertThat(answer.policy().orderQuantity()).isZero();
        assertThat(answer.measures().worstCaseCost()).isCloseTo(5 * 207, within(1e-9));
        assertThat(answer.measures().expectedProfit()).isCloseTo(0, within(1e-9));
    }

    @Test
    void theTwoPointDemandHasTheMomentsAndAttainsTheWorstCase() {
        var random = new SplittableRandom(1);
        for (int i = 0; i < 100; i++) {
            Demand demand = Gamma.of(50, random.nextDouble(1, 120));
            var builder = season(demand, random.nextDouble(0.1, 5), random.nextDouble(0.1, 9));
            NewsvendorSolution answer = scarf.solve(builder.build());
            double worstCost = answer.measures().worstCaseCost();
            WorstCase worst = answer.worstCase();
            Demand twoPoints = Discrete.of(
                    new double[] {worst.lowDemand(), worst.highDemand()},
                    new double[] {1 - worst.highProbability(), worst.highProbability()});
            assertThat(twoPoints.mean()).isCloseTo(50, within(1e-9));
            assertThat(twoPoints.sd()).isCloseTo(demand.sd(), within(1e-9));
            assertThat(answer.expectedCost()).isLessThanOrEqualTo(worstCost + 1e-9);
            assertThat(scarf.solve(builder.policy(new NewsvendorPolicy(50)).build())
                            .measures()
                            .worstCaseCost())
                    .isBetween(worstCost - 1e-9, worst.costOfOrderingMean() + 1e-9);
            assertThat(new NewsvendorSolver()
                            .solve(builder.demand(twoPoints)
                                    .policy(answer.policy())
                                    .build())
                            .expectedCost())
                    .isCloseTo(worstCost, within(1e-9));
        }
    }

    /** Gallego's notes, section 1.5: from c m μ − σ √(h p) to c m μ, or from nothing if demand is too uncertain. */
    @Test
    void profitBoundsNeedOnlyTwoMoments() {
        var item = NewsvendorProblem.builder().unitCost(5).price(8).salvageValue(4);

        NewsvendorSolution steady =
                new NewsvendorSolver().solve(item.demand(Normal.of(100, 20)).build());
        NewsvendorSolution erratic =
                new NewsvendorSolver().solve(item.demand(Lognormal.of(207, 459)).build());

        assertThat(steady.profitBounds().lower()).isCloseTo(300 - 20 * Math.sqrt(3), within(1e-9));
        assertThat(steady.profitBounds().upper()).isEqualTo(300);
        assertThat(erratic.profitBounds()).isEqualTo(new Range(0, 621));
        assertThat(List.of(steady, erratic))
                .allSatisfy(best -> assertThat(best.measures().expectedProfit())
                        .isBetween(
                                best.profitBounds().lower(), best.profitBounds().upper()));
    }
}
