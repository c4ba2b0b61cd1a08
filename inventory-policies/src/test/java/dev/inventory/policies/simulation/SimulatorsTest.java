package dev.inventory.policies.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Named.named;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.DiscreteDemand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.simulation.Estimate;
import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.TraceStep;
import dev.inventory.distributions.CompoundPoisson;
import dev.inventory.distributions.Constant;
import dev.inventory.distributions.Gamma;
import dev.inventory.distributions.Lognormal;
import dev.inventory.distributions.NegativeBinomial;
import dev.inventory.distributions.Normal;
import dev.inventory.distributions.Poisson;
import dev.inventory.distributions.Uniform;
import dev.inventory.policies.LeadTime;
import dev.inventory.policies.Refusals;
import dev.inventory.policies.Review;
import dev.inventory.policies.basestock.BaseStockPolicy;
import dev.inventory.policies.basestock.BaseStockProblem;
import dev.inventory.policies.eoq.EoqProblem;
import dev.inventory.policies.finitehorizon.FiniteHorizonProblem;
import dev.inventory.policies.finitehorizon.TerminalCost;
import dev.inventory.policies.newsvendor.NewsvendorProblem;
import dev.inventory.policies.rq.RqPolicy;
import dev.inventory.policies.rq.RqProblem;
import dev.inventory.policies.ss.SsProblem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The solvers and the simulators check each other. */
class SimulatorsTest {
    private static final SimulationSettings SETTINGS =
            SimulationSettings.defaults().withPeriods(60_000);
    private static final Demand LUMPY = CompoundPoisson.of(1.5, ProbabilityTable.of(1, new double[] {5, 3, 0, 0, 2}));
    private static final Demand PACKS = CompoundPoisson.of(2, ProbabilityTable.of(4, new double[] {1, 0, 0, 0, 1}));
    private static final LeadTime UNRELIABLE = LeadTime.of(ProbabilityTable.of(1, new double[] {3, 0, 0, 1}));

    /** As a plugin would write it: probabilities only. */
    private static final Demand GEOMETRIC = new DiscreteDemand() {
        @Override
        public double probability(long units) {
            return 0.25 * Math.pow(0.75, (double) units);
        }
    };

    private static Function<SimulationSettings, Simulation> ss(Demand demand, LeadTime leadTime) {
        var problem = SsProblem.builder()
                .demand(demand)
                .leadTime(leadTime)
                .holdingCost(1)
                .shortageCost(6)
                .fixedCost(25)
                .build();
        return settings -> new SsSimulator().simulate(problem, settings);
    }

    private static Function<SimulationSettings, Simulation> rq(
            Demand demand, LeadTime leadTime, UnaryOperator<RqProblem.Builder> change) {
        var problem = change.apply(RqProblem.builder()
                        .demand(demand)
                        .leadTime(leadTime)
                        .holdingCost(1)
                        .shortageCost(6)
                        .fixedCost(25))
                .build();
        return settings -> new RqSimulator().simulate(problem, settings);
    }

    private static Function<SimulationSettings, Simulation> baseStock(Demand demand, Review review) {
        var problem = BaseStockProblem.builder()
                .demand(demand)
                .leadTime(2)
                .review(review)
                .holdingCost(1)
                .fillRate(0.9)
                .build();
        return settings -> new BaseStockSimulator().simulate(problem, settings);
    }

    private static Function<SimulationSettings, Simulation> horizon(Demand... demands) {
        var problem = FiniteHorizonProblem.builder()
                .demands(List.of(demands))
                .leadTime(1)
                .holdingCost(1, 2, 1)
                .shortageCost(7)
                .unitCost(1, 2, 1.5)
                .fixedCost(15)
                .discountFactor(0.9)
                .initialInventory(6)
                .terminal(new TerminalCost(-0.5, 2))
                .build();
        return settings -> new FiniteHorizonSimulator().simulate(problem, settings);
    }

    static Stream<Named<Function<SimulationSettings, Simulation>>> runs() {
        var season = NewsvendorProblem.builder()
                .demand(Gamma.of(25, 9))
                .unitCost(5)
                .price(9)
                .salvageValue(6)
                .goodwillCost(1)
                .salvageDemand(Uniform.of(0, 12))
                .build();
        var eoq = EoqProblem.builder()
                .demandRate(7.3)
                .holdingCost(1)
                .shortageCost(4)
                .fixedCost(31)
                .build();
        return Stream.of(
                named("s-s, Poisson", ss(Poisson.of(6), LeadTime.of(0))),
                named("s-s, part of a period", ss(NegativeBinomial.of(5, 4), LeadTime.of(1.3))),
                named("s-s, plugin with a random lead time", ss(GEOMETRIC, UNRELIABLE)),
                named("s-s, gamma", ss(Gamma.of(5, 4), LeadTime.of(2))),
                named("base-stock, periodic", baseStock(Lognormal.of(5, 3), Review.PERIODIC)),
                named("base-stock, continuous", baseStock(LUMPY, Review.CONTINUOUS)),
                named("base-stock, flowing", baseStock(Gamma.of(5, 3), Review.CONTINUOUS)),
                named("r-q, Poisson", rq(Poisson.of(4), LeadTime.of(1.7), same -> same)),
                named("r-q, lumpy with a random lead time", rq(LUMPY, UNRELIABLE, same -> same)),
                named("r-q, part packs", rq(PACKS, LeadTime.of(1), item -> item.policy(new RqPolicy(7, 10)))),
                named("r-q, normal", rq(Normal.of(20, 6), LeadTime.of(0.7), same -> same)),
                named("r-q, uniform", rq(Uniform.of(2, 9), LeadTime.of(2), same -> same)),
                named("r-q, steady", rq(Constant.of(2.3), LeadTime.of(1.5), same -> same)),
                named("r-q, no demand", rq(Poisson.of(0), LeadTime.of(1), same -> same)),
                named("horizon, counts", horizon(Poisson.of(3), GEOMETRIC, Poisson.of(12), LUMPY)),
                named(
                        "horizon, continuous",
                        horizon(Gamma.of(3, 2), Normal.of(8, 3), Uniform.of(5, 15), Poisson.of(4))),
                named("newsvendor", settings -> new NewsvendorSimulator().simulate(season, settings)),
                named("eoq", settings -> new EoqSimulator().simulate(eoq, settings)));
    }

    /** Twice the half-width is about four standard errors. */
    @ParameterizedTest
    @MethodSource("runs")
    void everyMeasureAgreesWithTheSolver(Function<SimulationSettings, Simulation> run) {
        Simulation simulation = run.apply(SETTINGS);
        simulation
                .measures()
                .forEach((name, estimate) -> assertThat(estimate.mean())
                        .as(name)
                        .isCloseTo(estimate.analytic(), within(2 * estimate.halfWidth() + 1e-9)));
        Estimate cost = simulation.measures().get("expectedCost");
        assertThat(cost.halfWidth()).isLessThanOrEqualTo(0.04 * Math.abs(cost.mean()));
    }

    @ParameterizedTest
    @MethodSource("runs")
    void lostSalesNeverLeaveABacklogAndASeedRepeatsItsRun(Function<SimulationSettings, Simulation> run) {
        List<TraceStep> steps = new ArrayList<>();
        SimulationSettings settings = SETTINGS.withPeriods(300).withLostSales(true);
        assertThat(run.apply(settings.withTrace(steps::add))).isEqualTo(run.apply(settings));
        assertThat(steps)
                .allMatch(step -> step.netStock() >= 0)
                .isSortedAccordingTo(Comparator.comparingDouble(TraceStep::time));
    }

    @ParameterizedTest
    @MethodSource("runs")
    void anOpeningStockIsSoldOffFromTheFirstStep(Function<SimulationSettings, Simulation> run) {
        List<TraceStep> steps = new ArrayList<>();

        Simulation simulation =
                run.apply(SETTINGS.withPeriods(100).withOpeningStock(500).withTrace(steps::add));

        assertThat(simulation.measures().get("holdingCost").mean()).isNotZero();

        // Without demand there is no event to trace.
        assertThat(steps.stream().limit(1)).allSatisfy(first -> {
            assertThat(first.ordered()).isZero();
            assertThat(first.netStock() + first.demand()).isCloseTo(500, within(1e-9));
        });
    }

    @Test
    void anOpeningBacklogIsOrderedAtOnceAndCounted() {
        var problem = BaseStockProblem.builder()
                .demand(Constant.of(1))
                .leadTime(2)
                .holdingCost(1)
                .shortageCost(9)
                .build();
        SimulationSettings settings = SETTINGS.withPeriods(100).withOpeningStock(-10);

        // 11 and then 12 units are owed until the first order arrives.
        assertThat(new BaseStockSimulator()
                        .simulate(problem, settings)
                        .measures()
                        .get("backorders")
                        .mean())
                .isCloseTo(0.23, within(1e-12));
        Refusals.assertNames(
                "openingStock", () -> new BaseStockSimulator().simulate(problem, settings.withLostSales(true)));
    }

    @Test
    void lostSalesUnderBaseStockFollowErlangsLossFormula() {
        var problem = BaseStockProblem.builder()
                .demand(Poisson.of(1))
                .leadTime(2)
                .review(Review.CONTINUOUS)
                .holdingCost(1)
                .policy(new BaseStockPolicy(3))
                .build();
        Estimate served = new BaseStockSimulator()
                .simulate(problem, SETTINGS.withLostSales(true))
                .measures()
                .get("fillRate");
        // (8 / 6) / (1 + 2 + 2 + 8 / 6) of the customers find the shelf empty.
        assertThat(served.mean()).isCloseTo(1 - 4.0 / 19, within(2 * served.halfWidth()));
        assertThat(served.analytic()).isNull();
    }

    @Test
    void aboutNineteenIntervalsInTwentyHoldTheTruth() {
        var run = ss(Poisson.of(6), LeadTime.of(1));
        long holding = LongStream.range(0, 300)
                .mapToObj(seed -> run.apply(SETTINGS.withPeriods(3000).withSeed(seed))
                        .measures()
                        .get("expectedCost"))
                .filter(cost -> Math.abs(cost.mean() - cost.analytic()) <= cost.halfWidth())
                .count();
        assertThat(holding).isBetween(273L, 297L);
    }

    @Test
    void aRunThatSeesFewOrdersSaysSo() {
        assertThat(ss(Poisson.of(1e-6), LeadTime.of(0)).apply(SETTINGS).warnings())
                .singleElement()
                .asString()
                .contains("few order cycles");
    }

    @Test
    void roundingNoiseIsNoBackorder() {
        var problem = BaseStockProblem.builder()
                .demand(Constant.of(0.3))
                .leadTime(2)
                .holdingCost(1)
                .shortageCost(9)
                .build();
        assertThat(new BaseStockSimulator()
                        .simulate(problem, SETTINGS)
                        .measures()
                        .get("serviceLevel")
                        .mean())
                .isEqualTo(1);
    }

    @Test
    void aRunWithTooManyCustomersIsRefused() {
        var problem = RqProblem.builder()
                .demand(Poisson.of(1e6))
                .holdingCost(1)
                .shortageCost(6)
                .fixedCost(25)
                .build();
        Refusals.assertNames("periods", () -> new RqSimulator().simulate(problem, SETTINGS));
    }
}
