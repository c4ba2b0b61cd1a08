package dev.inventory.policies.rq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.inventory.api.demand.Customers;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.distributions.CompoundPoisson;
import dev.inventory.distributions.Constant;
import dev.inventory.distributions.Discrete;
import dev.inventory.distributions.Gamma;
import dev.inventory.distributions.Normal;
import dev.inventory.distributions.Poisson;
import dev.inventory.policies.Refusals;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FedergruenZhengTest {
    private final FedergruenZheng solver = new FedergruenZheng();

    static IntStream seeds() {
        return IntStream.range(0, 18);
    }

    private static RqProblem.Builder item(Demand demand) {
        return RqProblem.builder().demand(demand).holdingCost(1).fixedCost(10).leadTime(1.5);
    }

    /** Cost (7) of the theory, term by term, with the service level and the fill rate. */
    private record Plain(double cost, double serviceLevel, double fillRate) {
        static Plain of(RqProblem problem, double shortageCost, int reorderPoint, int quantity) {
            Customers customers = problem.demand().customers().orElseThrow();
            ProbabilityTable sizes = customers.size().table();
            ProbabilityTable lead =
                    problem.demand().over(problem.leadTime().mean()).table().truncate(1e-14);
            double cost = 0;
            double inStock = 0;
            double served = 0;
            for (int y = reorderPoint + 1; y <= reorderPoint + quantity; y++) {
                cost += problem.fixedCost() * customers.rate() * sizes.survival(y - reorderPoint - 1);
                for (long d = lead.first(); d <= lead.last(); d++) {
                    double net = (double) (y - d);
                    cost += lead.probability(d) * Math.max(problem.holdingCost() * net, -shortageCost * net);
                    inStock += net >= 0 ? lead.probability(d) : 0;
                    served += lead.probability(d) * (1 - sizes.expectedShortage(Math.max(0, net)) / sizes.mean());
                }
            }
            return new Plain(cost / quantity, inStock / quantity, served / quantity);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noPolicyIsCheaperUnderACostOrATarget(int seed) {
        var random = new SplittableRandom(seed);
        double rate = random.nextDouble(0.05, 1.5);
        Demand demand = seed % 2 == 0
                ? Poisson.of(3 * rate)
                : CompoundPoisson.of(
                        rate, ProbabilityTable.of(1, random.doubles(4).toArray()));
        double shortageCost = seed % 3 == 0 ? random.nextDouble(0.5, 20) : 0;
        double target = random.nextDouble(0.6, 0.99);
        var builder = item(demand).fixedCost(random.nextDouble(15));
        switch (seed % 3) {
            case 0 -> builder.shortageCost(shortageCost);
            case 1 -> builder.serviceLevel(target);
            default -> builder.fillRate(target);
        }
        RqProblem problem = builder.build();
        double[] cheapest = new double[31];
        Arrays.setAll(
                cheapest,
                quantity -> quantity == 0
                        ? Double.POSITIVE_INFINITY
                        : IntStream.range(-22, 25)
                                .mapToObj(r -> Plain.of(problem, shortageCost, r, quantity))
                                .filter(plain -> shortageCost > 0
                                        || (seed % 3 == 1 ? plain.serviceLevel() : plain.fillRate()) >= target)
                                .mapToDouble(Plain::cost)
                                .min()
                                .orElseThrow());
        RqSolution best =
                solver.solve(builder.sensitivity(List.of(1.0, 7.0, 20.0)).build());
        assertThat(best.exact()).isTrue();
        assertThat(best.expectedCost()).isCloseTo(Arrays.stream(cheapest).min().orElseThrow(), within(1e-9));
        assertThat(best.sensitivity())
                .hasSize(3)
                .allSatisfy(point -> assertThat(point.expectedCost())
                        .isCloseTo(cheapest[(int) point.orderQuantity()], within(1e-9)));
        assertThat(solver.solve(builder.orderQuantity(4).build()).expectedCost())
                .isCloseTo(cheapest[4], within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theContinuousModelKeepsItsBoundsAndGuarantees(int seed) {
        var random = new SplittableRandom(seed);
        double sd = random.nextDouble(1, 80);
        double shortageCost = Math.exp(random.nextDouble(-1, 5));
        var builder = item(seed % 2 == 0 ? Normal.of(100, sd) : Gamma.of(100, sd))
                .shortageCost(shortageCost)
                .fixedCost(Math.exp(random.nextDouble(-4, 7)));
        RqSolution best =
                solver.solve(builder.sensitivity(List.of(3.0, 50.0, 700.0)).build());
        double quantity = best.policy().orderQuantity();
        RqBounds bounds = best.continuousBounds();
        assertThat(best.expectedCost())
                .isBetween(bounds.expectedCost().lower(), bounds.expectedCost().upper());
        assertThat(quantity)
                .isBetween(
                        bounds.orderQuantity().lower(), bounds.orderQuantity().upper());
        assertThat(best.stockoutProbability()).isCloseTo(1 / (1 + shortageCost), within(1e-9));
        for (RqCost point : best.sensitivity()) {
            double ratio = point.orderQuantity() / quantity;
            assertThat(point.expectedCost() / best.expectedCost()).isBetween(1.0, (ratio + 1 / ratio) / 2);
        }
        assertThat(new RqSqrt2Eoq().solve(builder.build()).gap().share()).isBetween(0.0, 0.061);
        assertThat(new RqGallego().solve(builder.build()).gap().share()).isBetween(0.0, 0.061);
        assertThat(new RqEoq().solve(builder.build()).policy().orderQuantity())
                .isCloseTo(Math.sqrt(2 * builder.build().fixedCost() * 100 * (1 + 1 / shortageCost)), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.9, 0.99})
    void aContinuousTargetIsJustMetAndNoOtherBatchIsCheaper(double target) {
        var builder = item(Gamma.of(40, 25)).fillRate(target);
        RqSolution best = solver.solve(builder.build());
        double quantity = best.policy().orderQuantity();
        assertThat(best.measures().fillRate()).isCloseTo(target, within(1e-10));
        var others = DoubleStream.of(0.2, 0.999, 1.001, 4)
                .mapToObj(factor -> factor * quantity)
                .toList();
        assertThat(solver.solve(builder.sensitivity(others).build()).sensitivity())
                .allMatch(point -> point.expectedCost() > best.expectedCost());
    }

    @Test
    void theContinuousBoundsCanFailInWholeUnits() {
        RqSolution best = solver.solve(
                item(Poisson.of(0.1)).leadTime(0.1).shortageCost(9).fixedCost(2).build());
        assertThat(best.expectedCost()).isCloseTo(0.29, within(0.005));
        assertThat(best.continuousBounds().expectedCost().lower()).isCloseTo(0.607, within(0.0005));
    }

    @Test
    void certainDemandGivesTheEconomicOrderQuantity() {
        // H = 0.75, so Q = √(2 × 15 × 2.5 / 0.75) = 10, and a quarter of it is backordered.
        RqSolution best = solver.solve(
                item(Constant.of(2.5)).leadTime(1).shortageCost(3).fixedCost(15).build());
        assertThat(best.policy().orderQuantity()).isCloseTo(10, within(1e-9));
        assertThat(best.policy().reorderPoint()).isCloseTo(0, within(1e-9));
        assertThat(best.expectedCost()).isCloseTo(7.5, within(1e-9));
    }

    @Test
    void customersWhoBuyPacksAreServedInPacks() {
        RqSolution packs = solver.solve(
                item(CompoundPoisson.of(2, Constant.of(6))).shortageCost(9).build());
        RqSolution units =
                solver.solve(item(Poisson.of(2)).holdingCost(6).shortageCost(54).build());
        assertThat(packs.expectedCost()).isCloseTo(units.expectedCost(), within(1e-9));
        assertThat(packs.policy().orderQuantity()).isEqualTo(6 * units.policy().orderQuantity());
        assertThat(packs.warnings()).singleElement().asString().contains("multiples of 6");
    }

    @Test
    void aHugeBatchIsRoundedAndSaysSo() {
        RqSolution best = solver.solve(
                item(Poisson.of(1e6)).shortageCost(1).fixedCost(1e8).build());
        assertThat(best.exact()).isFalse();
        assertThat(best.expectedCost()).isCloseTo(1e7, withinPercentage(1e-4));
    }

    @Test
    void aRareHugeDemandDoesNotCostExactness() {
        Demand outlier = Discrete.of(new double[] {1, 1e12}, new double[] {1 - 1e-12, 1e-12});
        RqSolution best = solver.solve(item(outlier).leadTime(1).shortageCost(9).build());
        assertThat(best.exact()).isTrue();
        assertThat(best.policy().orderQuantity()).isBetween(6.0, 7.0);
    }

    @Test
    void refusalsNameTheField() {
        Map<String, RqProblem.Builder> faults = Map.of(
                "holdingCost", item(Poisson.of(5)).holdingCost(0).shortageCost(1),
                "shortageCost", item(Poisson.of(5)),
                "orderQuantity", item(Poisson.of(5)).shortageCost(1).orderQuantity(2.5),
                "sensitivity", item(Poisson.of(5)).shortageCost(1).sensitivity(List.of(Double.NaN)),
                "policy.orderQuantity", item(Normal.of(5, 1)).policy(new RqPolicy(3, 0)));
        faults.forEach((field, builder) -> Refusals.assertNames(field, () -> solver.solve(builder.build())));
    }

    @Test
    void zhengsBoundHoldsAndIsTightForCertainDemand() {
        var item = RqProblem.builder()
                .holdingCost(1)
                .shortageCost(9)
                .fixedCost(2)
                .leadTime(0.1)
                .sensitivity(List.of(1.0, 2.0, 5.0, 40.0));

        for (Demand demand : List.of(Poisson.of(0.1), Poisson.of(30), Normal.of(30, 9))) {
            assertThat(new FedergruenZheng().solve(item.demand(demand).build()).sensitivity())
                    .hasSize(4)
                    .allSatisfy(point -> assertThat(point.expectedCost()).isLessThanOrEqualTo(point.costBound()));
        }
        // The EOQ with backorders costs K λ / Q + H Q / 2, with H = 0.9.
        assertThat(new FedergruenZheng()
                        .solve(item.demand(Constant.of(2.5)).build())
                        .sensitivity())
                .allSatisfy(point -> assertThat(point.costBound())
                        .isCloseTo(5 / point.orderQuantity() + 0.45 * point.orderQuantity(), within(1e-6)));
    }
}
