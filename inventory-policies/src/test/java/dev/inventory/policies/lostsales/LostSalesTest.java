package dev.inventory.policies.lostsales;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.distributions.Constant;
import dev.inventory.distributions.Discrete;
import dev.inventory.distributions.Normal;
import dev.inventory.distributions.Poisson;
import dev.inventory.policies.PlainMdp;
import dev.inventory.policies.Refusals;
import dev.inventory.policies.StateOrder;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LostSalesTest {
    private final LostSalesSolver solver = new LostSalesSolver();

    private static LostSalesProblem.Builder item(Demand demand) {
        return LostSalesProblem.builder()
                .demand(demand)
                .leadTime(2)
                .holdingCost(1)
                .shortageCost(9);
    }

    @Test
    void everyMethodAgreesWithPlainValueIteration() {
        var random = new Random(4);
        for (int trial = 0; trial < 24; trial++) {
            ProbabilityTable demand = PlainMdp.drawDemand(random);
            int leadTime = trial % 3;
            double fixedCost = trial % 2 * random.nextDouble(0, 15);
            double shortageCost = Math.exp(random.nextDouble(0, 3.5));
            var plain = new PlainMdp(demand, leadTime, 0, false, fixedCost, 0, 1, shortageCost, 0);
            var problem = item(demand)
                    .leadTime(leadTime)
                    .fixedCost(fixedCost)
                    .shortageCost(shortageCost)
                    .build();
            LostSalesSolution best = solver.solve(problem);
            assertThat(best.exact()).isTrue();
            assertThat(best.expectedCost())
                    .as("%s", problem)
                    .isCloseTo(
                            plain.leastCost(state -> IntStream.rangeClosed(0, 24 - PlainMdp.position(state))),
                            within(1e-8));
            double bestLevel = IntStream.range(0, 12)
                    .mapToDouble(level -> plain.leastCost(state -> IntStream.of(level - PlainMdp.position(state))))
                    .min()
                    .orElseThrow();
            LostSalesSolution baseStock = new LostSalesBaseStock().solve(problem);
            assertThat(baseStock.expectedCost()).as("%s", problem).isCloseTo(bestLevel, within(1e-8));
            assertThat(baseStock.gap().optimalCost()).isCloseTo(best.expectedCost(), within(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 4", "0, 19", "12, 9"})
    void twoParameterSearchesFindTheBestPair(double fixedCost, double shortageCost) {
        var problem = item(Poisson.of(2)).fixedCost(fixedCost).shortageCost(shortageCost);
        LostSalesSolution found =
                (fixedCost == 0 ? new LostSalesCappedBaseStock() : new LostSalesSs()).solve(problem.build());
        double least = Double.POSITIVE_INFINITY;
        for (int level = 1; level < 18; level++) {
            for (int other = 0; other <= level; other++) {
                var policy = new LostSalesPolicy(
                        LostSalesPolicy.Rule.BASE_STOCK,
                        (double) level,
                        fixedCost == 0 ? null : (double) other,
                        fixedCost == 0 ? (Double) (double) other : null);
                least = Math.min(
                        least, solver.solve(problem.policy(policy).build()).expectedCost());
            }
        }
        assertThat(found.expectedCost()).isCloseTo(least, within(1e-8));
        assertThat(found.exact()).isFalse();
    }

    @Test
    void theMyopicOrderIsTheNewsvendorsForItsPeriodOfArrival() {
        // From 4 on hand and 1 due, the order meets D₃ less the ((4 − D₁)⁺ + 1 − D₂)⁺ units that are left.
        ProbabilityTable demand = Poisson.of(2).table();
        int order = -1;
        for (double covered = 0; covered < 0.9; ) {
            order++;
            covered = 0;
            for (int first = 0; first < 30; first++) {
                for (int second = 0; second < 30; second++) {
                    covered += demand.probability(first)
                            * demand.probability(second)
                            * demand.cdf(order + Math.max(0, Math.max(0, 4 - first) + 1 - second));
                }
            }
        }
        var problem = item(demand).states(List.of(List.of(4.0, 1.0))).build();
        assertThat(new LostSalesMyopic().solve(problem).orders())
                .containsExactly(new StateOrder(List.of(4.0, 1.0), order));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 2.5, 1e9})
    void pointMassesAreSolvedOnTheirOwnLattice(double unit) {
        double[] probabilities = {0.5, 0.3, 0.2};
        double inUnits = solver.solve(item(Discrete.of(new double[] {0, 2, 7}, probabilities))
                        .fixedCost(6)
                        .build())
                .expectedCost();
        LostSalesSolution scaled =
                solver.solve(item(Discrete.of(new double[] {0, 2 * unit, Math.round(70 * unit) / 10.0}, probabilities))
                        .fixedCost(6 * unit)
                        .build());
        assertThat(scaled.exact()).isTrue();
        assertThat(scaled.expectedCost() / unit).isCloseTo(inUnits, within(1e-8));
    }

    @Test
    void certainDemandIsOrderedInWholePeriods() {
        // Three periods' demand at a time: (20 + 10 + 5) / 3.
        assertThat(solver.solve(item(Constant.of(5)).fixedCost(20).build()).expectedCost())
                .isCloseTo(35 / 3.0, within(1e-9));
        assertThat(solver.solve(item(Constant.of(0)).build()).expectedCost()).isZero();
    }

    @Test
    void aSimulatedCostIsWithinItsStatedInterval() {
        // With no lead time, the optimum is the newsvendor's: (h + p) σ φ(z) at z = 1.28155.
        LostSalesSolution best =
                solver.solve(item(Normal.of(100, 10)).leadTime(0).build());
        String stated = String.join(" ", best.warnings()).replaceAll(".* within (\\S+) .*", "$1");
        assertThat(best.exact()).isFalse();
        assertThat(best.expectedCost()).isCloseTo(17.5498, within(Double.parseDouble(stated)));
    }

    @Test
    void pastItsLimitTheExactMethodNamesOneThatAnswers() {
        var problem = item(Poisson.of(5)).leadTime(12).build();
        assertThatThrownBy(() -> solver.solve(problem)).hasMessageContaining("capped-base-stock");
        LostSalesSolution capped = new LostSalesCappedBaseStock().solve(problem);
        assertThat(capped.gap()).isNull();
        assertThat(capped.expectedCost())
                .isLessThan(new LostSalesBaseStock().solve(problem).expectedCost());
    }

    @Test
    void namesTheInputAtFault() {
        Refusals.assertNames("leadTime", () -> item(Poisson.of(1)).leadTime(-1).build());
        Refusals.assertNames(
                "states[0]",
                () -> item(Poisson.of(1)).states(List.of(List.of(1.0))).build());
        Refusals.assertNames("rule", () -> new LostSalesPolicy(LostSalesPolicy.Rule.MYOPIC, 3.0, null, null));
    }
}
