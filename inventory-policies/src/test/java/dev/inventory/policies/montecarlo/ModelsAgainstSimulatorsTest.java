package dev.inventory.policies.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.TraceStep;
import dev.inventory.distributions.CompoundPoisson;
import dev.inventory.distributions.Constant;
import dev.inventory.distributions.Discrete;
import dev.inventory.distributions.Empirical;
import dev.inventory.distributions.Gamma;
import dev.inventory.distributions.Lognormal;
import dev.inventory.distributions.NegativeBinomial;
import dev.inventory.distributions.Normal;
import dev.inventory.distributions.Poisson;
import dev.inventory.distributions.Uniform;
import dev.inventory.policies.Refusals;
import dev.inventory.policies.disruptions.BaseStockDisruptionsProblem;
import dev.inventory.policies.disruptions.BaseStockDisruptionsSimulator;
import dev.inventory.policies.disruptions.EoqDisruptionsProblem;
import dev.inventory.policies.disruptions.EoqDisruptionsSimulator;
import dev.inventory.policies.eoq.Discount;
import dev.inventory.policies.eoq.EoqProblem;
import dev.inventory.policies.eoq.PriceBreak;
import dev.inventory.policies.lostsales.LostSalesPolicy;
import dev.inventory.policies.lostsales.LostSalesProblem;
import dev.inventory.policies.lostsales.LostSalesSimulator;
import dev.inventory.policies.perishable.Issue;
import dev.inventory.policies.perishable.PerishablePolicy;
import dev.inventory.policies.perishable.PerishableProblem;
import dev.inventory.policies.perishable.PerishableSimulator;
import dev.inventory.policies.randomyield.EoqYieldProblem;
import dev.inventory.policies.randomyield.EoqYieldSimulator;
import dev.inventory.policies.randomyield.NewsvendorYieldProblem;
import dev.inventory.policies.randomyield.NewsvendorYieldSimulator;
import dev.inventory.policies.simulation.EoqSimulator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the measures of each model that plays through {@link BatchedRun} against its simulator. */
class ModelsAgainstSimulatorsTest {
    private static final SimulationSettings RUN =
            SimulationSettings.defaults().withPeriods(60_000).withSeed(11);

    /** A half-width is two standard errors, so a true value fails once in some 40,000 comparisons. */
    private static final double HALF_WIDTHS = 2.5;

    static Stream<Demand> demands() {
        return Stream.of(
                Poisson.of(3),
                NegativeBinomial.of(2, 2.5),
                CompoundPoisson.of(0.4, Discrete.of(new double[] {2, 6}, new double[] {0.7, 0.3})),
                Discrete.of(new double[] {0, 2.5, 7.3}, new double[] {0.5, 0.3, 0.2}),
                Discrete.of(new double[] {0, 3e6, 5e6}, new double[] {0.6, 0.3, 0.1}),
                Empirical.of(0, 0, 1, 0, 12, 3, 0, 6),
                Constant.of(0.3),
                Normal.of(20, 4),
                Gamma.of(5, 3),
                Lognormal.of(5, 2),
                Uniform.of(1, 7));
    }

    static Stream<Demand> shares() {
        return Stream.of(
                Uniform.of(0.5, 1),
                Normal.of(0.8, 0.3),
                Gamma.of(0.8, 0.1),
                Lognormal.of(0.8, 0.1),
                Constant.of(0.9),
                Discrete.of(new double[] {0, 0.8, 1}, new double[] {0.1, 0.3, 0.6}));
    }

    private static void assertAgrees(Simulation run) {
        assertThat(run.measures())
                .hasSizeGreaterThan(5)
                .allSatisfy((name, estimate) -> assertThat(estimate.mean())
                        .as(name)
                        .isCloseTo(
                                estimate.analytic(),
                                within(HALF_WIDTHS * estimate.halfWidth() + 1e-9 * (1 + Math.abs(estimate.mean())))));
    }

    private static LostSalesProblem.Builder lostSales(Demand demand) {
        return LostSalesProblem.builder()
                .demand(demand)
                .leadTime(1)
                .holdingCost(1)
                .shortageCost(6);
    }

    private static PerishableProblem.Builder perishable(Demand demand) {
        return PerishableProblem.builder()
                .demand(demand)
                .shelfLife(2)
                .holdingCost(0.2)
                .shortageCost(8)
                .wasteCost(1)
                .unitCost(1);
    }

    private static BaseStockDisruptionsProblem disrupted(Demand demand) {
        return BaseStockDisruptionsProblem.builder()
                .demand(demand)
                .leadTime(1)
                .holdingCost(1)
                .shortageCost(9)
                .disruptionProbability(0.2)
                .recoveryProbability(0.7)
                .build();
    }

    @ParameterizedTest
    @MethodSource("demands")
    void lostSalesAgrees(Demand demand) {
        var simulator = new LostSalesSimulator();
        assertAgrees(simulator.simulate(
                lostSales(demand).fixedCost(2 * demand.mean()).build(), RUN));
        double mean = Math.ceil(demand.mean());
        var capped = new LostSalesPolicy(LostSalesPolicy.Rule.BASE_STOCK, 4 * mean, 3 * mean, 2 * mean);
        assertAgrees(
                simulator.simulate(lostSales(demand).leadTime(2).policy(capped).build(), RUN));
    }

    @ParameterizedTest
    @MethodSource("demands")
    void perishableAgrees(Demand demand) {
        var simulator = new PerishableSimulator();
        assertAgrees(simulator.simulate(perishable(demand).build(), RUN));
        var level = PerishablePolicy.baseStock(Math.ceil(2.5 * demand.mean()));
        assertAgrees(simulator.simulate(
                perishable(demand).leadTime(1).issue(Issue.LIFO).policy(level).build(), RUN));
    }

    @ParameterizedTest
    @MethodSource("demands")
    void baseStockWithDisruptionsAgrees(Demand demand) {
        assertAgrees(new BaseStockDisruptionsSimulator().simulate(disrupted(demand), RUN));
    }

    @ParameterizedTest
    @MethodSource("demands")
    void yieldAgrees(Demand demand) {
        var season = NewsvendorYieldProblem.builder()
                .demand(demand)
                .holdingCost(1)
                .shortageCost(9)
                .unitCost(2);
        shares().forEach(share -> assertAgrees(
                new NewsvendorYieldSimulator().simulate(season.yieldShare(share).build(), RUN.withPeriods(10_000))));
        var withLoss = NewsvendorYieldProblem.builder()
                .demand(Gamma.of(9 * demand.mean(), 2 * demand.mean()))
                .yieldLoss(demand)
                .holdingCost(1)
                .shortageCost(9);
        assertAgrees(new NewsvendorYieldSimulator().simulate(withLoss.build(), RUN));
        var steady = EoqYieldProblem.builder()
                .demandRate(demand.mean())
                .holdingCost(1)
                .fixedCost(3 * demand.mean())
                .yieldLoss(demand);
        assertAgrees(new EoqYieldSimulator().simulate(steady.build(), RUN));
    }

    @ParameterizedTest
    @MethodSource("shares")
    void eoqWithARandomShareAgrees(Demand share) {
        assertAgrees(new EoqYieldSimulator()
                .simulate(
                        EoqYieldProblem.builder()
                                .demandRate(10)
                                .holdingCost(1)
                                .fixedCost(17)
                                .yieldShare(share)
                                .build(),
                        RUN));
    }

    @Test
    void eoqWithDisruptionsOrProductionOrPriceBreaksAgrees() {
        var unreliable = EoqDisruptionsProblem.builder()
                .demandRate(10)
                .holdingCost(1)
                .fixedCost(20)
                .shortageCost(8)
                .disruptionRate(0.3)
                .recoveryRate(0.9);
        assertAgrees(new EoqDisruptionsSimulator().simulate(unreliable.build(), RUN));
        var made =
                EoqProblem.builder().demandRate(10).holdingCost(1).fixedCost(23).productionRate(27);
        assertAgrees(new EoqSimulator().simulate(made.shortageCost(3).build(), RUN));
        var prices = List.of(new PriceBreak(0, 5), new PriceBreak(12, 4));
        assertAgrees(new EoqSimulator()
                .simulate(
                        EoqProblem.builder()
                                .demandRate(10)
                                .holdingRate(0.2)
                                .fixedCost(23)
                                .priceBreaks(prices)
                                .discount(Discount.INCREMENTAL)
                                .build(),
                        RUN));
    }

    static Stream<Function<SimulationSettings, Simulation>> stockedRuns() {
        return Stream.of(
                settings -> new LostSalesSimulator()
                        .simulate(lostSales(Poisson.of(3)).leadTime(2).build(), settings),
                settings -> new PerishableSimulator()
                        .simulate(perishable(Poisson.of(3)).leadTime(1).build(), settings),
                settings -> new BaseStockDisruptionsSimulator().simulate(disrupted(Poisson.of(3)), settings),
                settings -> new EoqSimulator()
                        .simulate(
                                EoqProblem.builder()
                                        .demandRate(3)
                                        .holdingCost(1)
                                        .fixedCost(9)
                                        .productionRate(7)
                                        .build(),
                                settings));
    }

    @ParameterizedTest
    @MethodSource("stockedRuns")
    void aRunStartsFromItsOpeningStockAndFollowsItsSeed(Function<SimulationSettings, Simulation> run) {
        List<TraceStep> steps = new ArrayList<>();
        SimulationSettings settings = RUN.withPeriods(100).withOpeningStock(50);
        Simulation traced = run.apply(settings.withTrace(steps::add));
        assertThat(steps.get(0).netStock()).isEqualTo(50 - steps.get(0).demand());
        assertThat(steps)
                .hasSizeGreaterThanOrEqualTo(100)
                .isSortedAccordingTo(Comparator.comparingDouble(TraceStep::time));
        assertThat(run.apply(settings)).isEqualTo(traced);
    }

    @Test
    void aSettingThatCannotBePlayedIsRefused() {
        Refusals.assertNames(
                "lostSales",
                () -> new BaseStockDisruptionsSimulator().simulate(disrupted(Poisson.of(3)), RUN.withLostSales(true)));
        Refusals.assertNames(
                "openingStock",
                () -> new LostSalesSimulator().simulate(lostSales(Poisson.of(3)).build(), RUN.withOpeningStock(-1)));
    }
}
