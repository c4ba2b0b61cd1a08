package dev.inventory.policies.perishable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.solver.Gap;
import dev.inventory.distributions.Constant;
import dev.inventory.distributions.Poisson;
import dev.inventory.distributions.Uniform;
import dev.inventory.policies.PlainMdp;
import dev.inventory.policies.Refusals;
import dev.inventory.policies.StateOrder;
import dev.inventory.policies.lostsales.LostSalesBaseStock;
import dev.inventory.policies.lostsales.LostSalesProblem;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PerishableTest {
    private final PerishableSolver solver = new PerishableSolver();

    private static PerishableProblem.Builder item(Demand demand) {
        return PerishableProblem.builder()
                .demand(demand)
                .shelfLife(2)
                .leadTime(1)
                .holdingCost(0.3)
                .shortageCost(9)
                .wasteCost(2)
                .unitCost(1);
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "1, 2", "2, 0", "2, 1", "2, 2", "3, 0", "3, 1"})
    void bothMethodsAgreeWithPlainValueIteration(int shelfLife, int leadTime) {
        var random = new Random(10L * shelfLife + leadTime);
        for (Issue issue : Issue.values()) {
            ProbabilityTable demand = PlainMdp.drawDemand(random);
            var plain = new PlainMdp(demand, leadTime, shelfLife, issue == Issue.LIFO, 0, 1, 0.3, 9, 2);
            var problem = item(demand).shelfLife(shelfLife).leadTime(leadTime).issue(issue);
            assertThat(solver.solve(problem.build()).expectedCost())
                    .isCloseTo(plain.leastCost(state -> IntStream.rangeClosed(0, 3 * shelfLife)), within(1e-8));
            problem.maxOrder(2);
            assertThat(solver.solve(problem.build()).expectedCost())
                    .isCloseTo(plain.leastCost(state -> IntStream.rangeClosed(0, 2)), within(1e-8));
            double bestLevel = IntStream.range(0, 12)
                    .mapToDouble(level ->
                            plain.leastCost(state -> IntStream.of(Math.min(2, level - PlainMdp.position(state)))))
                    .min()
                    .orElseThrow();
            assertThat(new PerishableBaseStock().solve(problem.build()).expectedCost())
                    .isCloseTo(bestLevel, within(1e-8));
        }
    }

    @Test
    void whatIsBoughtIsSoldOrWasted() {
        PerishableMeasures measures =
                solver.solve(item(Poisson.of(4)).issue(Issue.LIFO).build()).measures();
        assertThat(measures.purchaseCost()).isCloseTo(4 - measures.lostSales() + measures.waste(), within(1e-9));
    }

    @Test
    void theLimitOnAnOrderNeedNotBeAWholePack() {
        // Ten units a period cover all but 2 of a demand of 12.
        var problem = item(Constant.of(12))
                .maxOrder(10)
                .states(List.of(List.of(0.0, 10.0)))
                .build();
        PerishableSolution best = solver.solve(problem);
        assertThat(best.expectedCost()).isCloseTo(10 + 2 * 9, within(1e-9));
        assertThat(best.orders()).containsExactly(new StateOrder(List.of(0.0, 10.0), 10));
    }

    @Test
    void aLevelBeyondTheChainsReachIsStillPlayedInFull() {
        // 6,001 arrive each period and 6,000 sell.
        var problem = item(Constant.of(6000)).shelfLife(1).maxOrder(6001).policy(PerishablePolicy.baseStock(20_000));
        assertThat(solver.solve(problem.build()).expectedCost()).isCloseTo(6001 + 2, within(1e-6));
    }

    @Test
    void pastItsLimitTheExactMethodNamesOneThatAnswers() {
        var problem = item(Poisson.of(20)).shelfLife(9).build();
        assertThatThrownBy(() -> solver.solve(problem)).hasMessageContaining("base-stock");
        // Nothing lasts nine periods here, so the level is that of goods that keep, whose lost sale saves its purchase.
        var keeps = LostSalesProblem.builder()
                .demand(Poisson.of(20))
                .leadTime(1)
                .holdingCost(0.3)
                .shortageCost(8)
                .build();
        assertThat(new PerishableBaseStock().solve(problem).policy().baseStockLevel())
                .isCloseTo(new LostSalesBaseStock().solve(keeps).policy().baseStockLevel(), within(1.0));
    }

    @Test
    void namesTheInputAtFault() {
        Refusals.assertNames("shelfLife", () -> item(Poisson.of(1)).shelfLife(0).build());
        Refusals.assertNames(
                "wasteCost",
                () -> item(Poisson.of(1))
                        .holdingCost(0)
                        .unitCost(0)
                        .wasteCost(0)
                        .build());
    }

    @Test
    void aLifeOfOnePeriodIsANewsvendorAtAnyLeadTime() {
        // The odds are 8 to 3, so the order is 8: on average 64 / 22 are wasted and 9 / 22 lost.
        var problem = item(Uniform.of(0, 11)).shelfLife(1).leadTime(8);
        PerishableSolution best = solver.solve(problem.build());
        assertThat(best.exact()).isTrue();
        assertThat(best.expectedCost()).isCloseTo(8 + 2 * 64 / 22.0 + 9 * 9 / 22.0, within(1e-12));
        assertThat(best.orders().get(0).orderQuantity()).isEqualTo(8);
    }

    @Test
    void aCapComesCloseWhereAPlainLevelDoesNot() {
        var problem = item(Poisson.of(5))
                .shelfLife(1)
                .leadTime(8)
                .unitCost(0)
                .wasteCost(3)
                .build();
        double least = IntStream.range(0, 20)
                .mapToDouble(q ->
                        3 * Poisson.of(5).expectedExcess(q) + 9 * Poisson.of(5).expectedShortage(q))
                .min()
                .orElseThrow();
        assertThat(new PerishableCappedBaseStock().solve(problem).expectedCost())
                .isCloseTo(least, within(0.05));
        assertThat(new PerishableBaseStock().solve(problem).warnings()).anyMatch(text -> text.contains("capped"));
    }

    @Test
    void certainDemandIsOrderedJustInTime() {
        var problem = item(Constant.of(5)).shelfLife(7).leadTime(2).unitCost(0).build();
        assertThat(solver.solve(problem).expectedCost()).isZero();
        assertThat(new PerishableBaseStock().solve(problem).gap()).isEqualTo(new Gap(0, 0));
    }
}
