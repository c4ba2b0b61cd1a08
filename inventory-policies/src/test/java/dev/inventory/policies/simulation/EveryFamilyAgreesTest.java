package dev.inventory.policies.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inventory.api.Providers;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.DemandDistribution;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.simulation.Estimate;
import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.SimulationSettings;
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
import dev.inventory.policies.LeadTime;
import dev.inventory.policies.Review;
import dev.inventory.policies.basestock.BaseStockProblem;
import dev.inventory.policies.finitehorizon.FiniteHorizonProblem;
import dev.inventory.policies.newsvendor.NewsvendorProblem;
import dev.inventory.policies.rq.RqProblem;
import dev.inventory.policies.ss.SsProblem;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every model's measures, for seeded random problems of every demand family, against its simulator. */
class EveryFamilyAgreesTest {
    private static final int ROUNDS = 1;
    private static final int PERIODS = 18_000;

    /** In half-widths: about five standard errors, which none of the thousand comparisons should reach by chance. */
    private static final double REACH = 2.5;

    /** An interval cannot show a part cycle of certain demand, nor an event too rare to occur in the run. */
    private static final double PART_CYCLE = 20.0 / PERIODS;

    private record Family(String type, String kind, Function<SplittableRandom, Demand> draw) {
        @Override
        public String toString() {
            return type + " " + kind;
        }
    }

    private static final double[] CHANCES = {0.5, 0.3, 0.2};

    private static final List<Family> FAMILIES = List.of(
            new Family("poisson", "", random -> Poisson.of(random.nextDouble(0.4, 6))),
            new Family("negative-binomial", "", random -> NegativeBinomial.of(random.nextDouble(1, 5), 3.5)),
            new Family(
                    "compound-poisson",
                    "lumpy",
                    random -> CompoundPoisson.of(random.nextDouble(0.3, 2), Empirical.of(1, 2, 7))),
            new Family(
                    "compound-poisson",
                    "in packs",
                    random -> CompoundPoisson.of(random.nextDouble(0.3, 2), Empirical.of(6, 12))),
            new Family("discrete", "in packs", random -> Empirical.of(0, 0, random.nextInt(2, 9))),
            new Family(
                    "discrete",
                    "fractional",
                    random -> Discrete.of(new double[] {0, 2.5, random.nextInt(30, 90) / 10.0}, CHANCES)),
            new Family(
                    "discrete", "huge", random -> Discrete.of(new double[] {0, 1e6, 2e6 + random.nextInt(9)}, CHANCES)),
            new Family(
                    "discrete",
                    "irrational",
                    random -> Discrete.of(new double[] {1, Math.PI, random.nextDouble(4, 9)}, CHANCES)),
            new Family(
                    "empirical",
                    "whole",
                    random ->
                            Empirical.of(random.ints(12, 0, 15).asDoubleStream().toArray())),
            new Family(
                    "empirical",
                    "fractional",
                    random -> Empirical.of(
                            random.ints(12, 0, 99).mapToDouble(k -> k / 10.0).toArray())),
            new Family("constant", "whole", random -> Constant.of(random.nextInt(1, 8))),
            new Family("constant", "fractional", random -> Constant.of(random.nextInt(9) + 0.3)),
            new Family("normal", "", random -> Normal.of(20, random.nextDouble(1, 4))),
            new Family("gamma", "", random -> Gamma.of(5, random.nextDouble(1, 6))),
            new Family("lognormal", "", random -> Lognormal.of(5, random.nextDouble(1, 3))),
            new Family("uniform", "", random -> Uniform.of(random.nextDouble(3), 9)));

    private enum Model {
        NEWSVENDOR,
        PERIODIC_BASE_STOCK,
        LIMITED_BASE_STOCK,
        CONTINUOUS_BASE_STOCK,
        S_S,
        R_Q,
        FINITE_HORIZON
    }

    static Stream<Arguments> cases() {
        return IntStream.range(0, ROUNDS * FAMILIES.size() * Model.values().length)
                .mapToObj(seed -> Arguments.of(
                        Model.values()[seed % Model.values().length],
                        FAMILIES.get(seed / Model.values().length % FAMILIES.size()),
                        seed));
    }

    @Test
    void everyFamilyIsListed() {
        assertThat(FAMILIES.stream().map(Family::type))
                .containsAll(Providers.discover().distributions().stream()
                        .map(DemandDistribution::name)
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void measuresAgree(Model model, Family family, int seed) {
        var random = new SplittableRandom(seed);
        Demand demand = family.draw.apply(random);

        Simulation run = simulate(
                model,
                demand,
                random,
                SimulationSettings.defaults().withPeriods(PERIODS).withSeed(seed));

        run.measures()
                .forEach((name, estimate) -> assertThat(estimate.mean())
                        .as("%s of %s, %s, under %s", name, model, demand, run.policy())
                        .isCloseTo(estimate.analytic(), within(allowance(estimate, demand))));
    }

    private static double allowance(Estimate estimate, Demand demand) {
        double share = demand.variance() == 0 || estimate.halfWidth() < 1e-12 ? PART_CYCLE : 1e-9;
        return REACH * estimate.halfWidth() + share * Math.abs(estimate.mean()) + 1e-9 * demand.mean();
    }

    private static Simulation simulate(
            Model model, Demand demand, SplittableRandom random, SimulationSettings settings) {
        return switch (model) {
            case NEWSVENDOR ->
                new NewsvendorSimulator()
                        .simulate(
                                NewsvendorProblem.builder()
                                        .demand(demand)
                                        .unitCost(3)
                                        .price(random.nextDouble(4, 9))
                                        .salvageValue(1)
                                        .build(),
                                settings);
            case PERIODIC_BASE_STOCK, LIMITED_BASE_STOCK, CONTINUOUS_BASE_STOCK ->
                new BaseStockSimulator().simulate(baseStock(model, demand, random), settings);
            case S_S -> {
                var problem = SsProblem.builder()
                        .demand(demand)
                        .holdingCost(1)
                        .fixedCost(fixedCost(demand, random))
                        .leadTime(leadTime(demand, random, 0))
                        .reviewPeriod(random.nextInt(1, 4));
                goal(random, problem::shortageCost, problem::serviceLevel, problem::fillRate);
                yield new SsSimulator().simulate(problem.build(), settings);
            }
            case R_Q -> {
                var problem = RqProblem.builder()
                        .demand(demand)
                        .holdingCost(1)
                        .fixedCost(fixedCost(demand, random))
                        .leadTime(leadTime(demand, random, 1));
                goal(random, problem::shortageCost, problem::serviceLevel, problem::fillRate);
                yield new RqSimulator().simulate(problem.build(), settings);
            }
            case FINITE_HORIZON -> new FiniteHorizonSimulator().simulate(horizon(demand, random), settings);
        };
    }

    private static BaseStockProblem baseStock(Model model, Demand demand, SplittableRandom random) {
        var problem = BaseStockProblem.builder().demand(demand).holdingCost(1);
        goal(random, problem::shortageCost, problem::serviceLevel, problem::fillRate);
        if (model == Model.CONTINUOUS_BASE_STOCK) {
            return problem.review(Review.CONTINUOUS)
                    .leadTime(leadTime(demand, random, 1))
                    .build();
        }
        int reviewPeriod = random.nextInt(1, 4);
        if (model == Model.LIMITED_BASE_STOCK) {
            problem.maxOrder(Math.ceil(reviewPeriod * demand.mean() + demand.sd()));
        }
        return problem.reviewPeriod(reviewPeriod)
                .leadTime(leadTime(demand, random, 0))
                .build();
    }

    private static FiniteHorizonProblem horizon(Demand demand, SplittableRandom random) {
        var problem = FiniteHorizonProblem.builder()
                .demands(Collections.nCopies(4, demand))
                .leadTime(random.nextInt(2))
                .holdingCost(1)
                .shortageCost(random.nextDouble(2, 5))
                .unitCost(0.5)
                .fixedCost(random.doubles(4, 0, 3 * demand.mean()).toArray())
                .discountFactor(0.95);
        return (random.nextBoolean() ? problem : problem.maxOrder(Math.ceil(1.7 * demand.mean()))).build();
    }

    private static double fixedCost(Demand demand, SplittableRandom random) {
        return random.nextDouble(1, 6) * demand.mean();
    }

    /** Shortages stay common, since an interval says nothing of an event that a run never sees. */
    private static void goal(
            SplittableRandom random, DoubleConsumer cost, DoubleConsumer service, DoubleConsumer fill) {
        switch (random.nextInt(3)) {
            case 0 -> cost.accept(random.nextDouble(2, 8));
            case 1 -> service.accept(random.nextDouble(0.7, 0.9));
            default -> fill.accept(random.nextDouble(0.7, 0.9));
        }
    }

    private static LeadTime leadTime(Demand demand, SplittableRandom random, int least) {
        return switch (random.nextInt(3)) {
            case 0 -> LeadTime.of(ProbabilityTable.of(least, new double[] {2, 1, 0, 1}));
            case 1 -> LeadTime.of(least + (demand.isDivisible() ? 0.5 : 0));
            default -> LeadTime.of(2);
        };
    }
}
