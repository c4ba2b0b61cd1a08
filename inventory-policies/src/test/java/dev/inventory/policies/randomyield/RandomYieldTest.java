package dev.inventory.policies.randomyield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.distributions.Constant;
import dev.inventory.distributions.Discrete;
import dev.inventory.distributions.Gamma;
import dev.inventory.distributions.Normal;
import dev.inventory.distributions.Poisson;
import dev.inventory.distributions.Uniform;
import dev.inventory.policies.Refusals;
import dev.inventory.policies.eoq.EoqSolution;
import dev.inventory.policies.newsvendor.NewsvendorProblem;
import dev.inventory.policies.newsvendor.NewsvendorSolution;
import dev.inventory.policies.newsvendor.NewsvendorSolver;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The examples are from chapter 9 of Snyder and Shen (2019), with the answers that Stockpyl's manual gives. */
class RandomYieldTest {
    private final NewsvendorYieldSolver newsvendor = new NewsvendorYieldSolver();

    private static EoqYieldProblem.Builder steady() {
        return EoqYieldProblem.builder().demandRate(75000).fixedCost(18500).holdingCost(0.06);
    }

    private static NewsvendorYieldProblem.Builder season(Demand demand) {
        return NewsvendorYieldProblem.builder().demand(demand).holdingCost(15).shortageCost(75);
    }

    @Test
    void solvesTheBatchExamples() {
        EoqSolution additive = new EoqYieldSolver()
                .solve(steady().yieldLoss(Normal.of(15000, 9000)).build());
        assertThat(additive.policy().orderQuantity()).isCloseTo(230246.37046881882, within(1e-6));
        assertThat(additive.expectedCost()).isCloseTo(12914.78222812913, within(1e-7));
        EoqSolution proportional = new EoqYieldSolver()
                .solve(steady().yieldShare(Gamma.of(0.8333, Math.sqrt(0.0198))).build());
        assertThat(proportional.policy().orderQuantity()).isCloseTo(254477.46130342316, within(1e-6));
        assertThat(proportional.expectedCost()).isCloseTo(13086.16169098594, within(1e-7));
    }

    @Test
    void solvesTheNewsvendorExample() {
        // The book's yield runs from −500,000 to 500,000, so its order of 1,833,333 is 500,000 less.
        NewsvendorYieldSolution best = newsvendor.solve(
                season(Constant.of(1.5e6)).yieldLoss(Uniform.of(0, 1e6)).build());
        assertThat(best.policy().orderQuantity()).isEqualTo(2_333_333);
        assertThat(best.expectedCost()).isCloseTo(6_250_000, within(1e-3));
    }

    @Test
    void aNormalLossAddsToNormalDemand() {
        NewsvendorYieldSolution best = newsvendor.solve(
                season(Normal.of(100, 4)).yieldLoss(Normal.of(30, 3)).build());
        NewsvendorSolution sum = new NewsvendorSolver()
                .solve(NewsvendorProblem.builder()
                        .demand(Normal.of(130, 5))
                        .holdingCost(15)
                        .shortageCost(75)
                        .build());
        assertThat(best.policy().orderQuantity()).isCloseTo(sum.policy().orderQuantity(), within(1e-8));
        assertThat(best.expectedCost()).isCloseTo(sum.expectedCost(), within(1e-8));
        assertThat(best.measures().serviceLevel()).isCloseTo(75 / 90.0, within(1e-9));
    }

    @Test
    void noWholeOrderBeatsTheOneForARandomShare() {
        ProbabilityTable demand = Poisson.of(20).table();
        double least = Double.POSITIVE_INFINITY;
        for (int quantity = 20; quantity < 50; quantity++) {
            double cost = 4 * quantity;
            for (int cell = 0; cell < 2000; cell++) {
                double received = quantity * (0.5 + (cell + 0.5) / 4000);
                cost += (15 * demand.expectedExcess(received) + 75 * demand.expectedShortage(received)) / 2000;
            }
            least = Math.min(least, cost);
        }
        assertThat(newsvendor
                        .solve(season(demand)
                                .unitCost(4)
                                .yieldShare(Uniform.of(0.5, 1))
                                .build())
                        .expectedCost())
                .isCloseTo(least, within(1e-4));
    }

    @Test
    void noOrderBeatsTheOneForLossesThatCanWipeItOut() {
        var random = new Random(1);
        for (int trial = 0; trial < 60; trial++) {
            double[] losses = {random.nextInt(4), random.nextDouble(5, 40), random.nextDouble(41, 120)};
            double[] chances = {random.nextDouble(0.3, 0.8), random.nextDouble(0.01, 0.19), 0};
            chances[2] = 1 - chances[0] - chances[1];
            Demand loss = Discrete.of(losses, chances);
            Demand demand =
                    List.of(Poisson.of(12), Constant.of(7.5), Gamma.of(10, 4)).get(trial % 3);
            double unitCost = trial % 2 * random.nextDouble(20);
            double fixedCost = Math.exp(random.nextDouble(-2, 6));
            double leastOnce = Double.POSITIVE_INFINITY;
            double leastSteady = Double.POSITIVE_INFINITY;
            for (int step = 0; step < 4000; step++) {
                double quantity = step / 20.0;
                double cost = unitCost * quantity;
                double perCycle = fixedCost * 10;
                double mean = 0;
                for (int i = 0; i < 3; i++) {
                    double usable = Math.max(0, quantity - losses[i]);
                    cost += chances[i] * (15 * demand.expectedExcess(usable) + 75 * demand.expectedShortage(usable));
                    perCycle += chances[i] * usable * usable / 2;
                    mean += chances[i] * usable;
                }
                leastOnce = demand.isDiscrete() && step % 20 != 0 ? leastOnce : Math.min(leastOnce, cost);
                leastSteady = Math.min(leastSteady, perCycle / mean);
            }
            NewsvendorYieldSolution once = newsvendor.solve(
                    season(demand).unitCost(unitCost).yieldLoss(loss).build());
            EoqSolution steady = new EoqYieldSolver()
                    .solve(steady().demandRate(10)
                            .holdingCost(1)
                            .fixedCost(fixedCost)
                            .yieldLoss(loss)
                            .build());
            assertThat(once.exact() && steady.exact()).isTrue();
            assertThat(once.expectedCost()).isBetween(0.99 * leastOnce, leastOnce + 1e-9);
            assertThat(steady.expectedCost()).isBetween(0.99 * leastSteady, leastSteady + 1e-9);
        }
    }

    @Test
    void aContinuousLossIsSearchedToo() {
        // With a loss on (0, 100) and Q above 10, the slope is (15 (Q − 10) − 75 × 10) / 100 + c. It is zero at Q = 40.
        NewsvendorYieldSolution best = newsvendor.solve(season(Constant.of(10))
                .unitCost(3)
                .yieldLoss(Uniform.of(0, 100))
                .build());
        assertThat(best.policy().orderQuantity()).isEqualTo(40);
        // The cost is 200 K λ / Q² + h Q / 3, which is least at Q³ = 1200 K λ / h.
        EoqSolution steady = new EoqYieldSolver()
                .solve(steady().demandRate(10)
                        .holdingCost(12)
                        .fixedCost(1)
                        .yieldLoss(Uniform.of(0, 100))
                        .build());
        assertThat(steady.policy().orderQuantity()).isCloseTo(10, within(1e-8));
    }

    @Test
    void aVanishingOrderIsFlagged() {
        var problem = steady().demandRate(1).fixedCost(1e-4).yieldLoss(Normal.of(15, 9));
        assertThat(new EoqYieldSolver().solve(problem.build()).exact()).isFalse();
    }

    @Test
    void needsOneKindOfYield() {
        Refusals.assertNames("yieldShare", () -> steady().build());
        Refusals.assertNames(
                "yieldLoss",
                () -> steady().yieldShare(Constant.of(1))
                        .yieldLoss(Constant.of(1))
                        .build());
    }
}
