package dev.inventory.policies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.inventory.api.demand.ContinuousDemand;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.DiscreteDemand;
import dev.inventory.api.solver.Solution;
import dev.inventory.distributions.Discrete;
import dev.inventory.distributions.Gamma;
import dev.inventory.policies.basestock.BaseStockProblem;
import dev.inventory.policies.basestock.BaseStockSolver;
import dev.inventory.policies.finitehorizon.FiniteHorizonProblem;
import dev.inventory.policies.finitehorizon.FiniteHorizonSolver;
import dev.inventory.policies.newsvendor.NewsvendorProblem;
import dev.inventory.policies.newsvendor.NewsvendorScarf;
import dev.inventory.policies.rq.FedergruenZheng;
import dev.inventory.policies.rq.RqProblem;
import dev.inventory.policies.ss.SsProblem;
import dev.inventory.policies.ss.ZhengFedergruen;
import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Demand that gives only what a plugin must gets the same answers as the built-in family with its closed forms. */
class PluginDemandTest {
    private static final Demand EXPONENTIAL = new ContinuousDemand() {
        @Override
        public double cdf(double x) {
            return x <= 0 ? 0 : -Math.expm1(-x / 8);
        }

        @Override
        public double survival(double x) {
            return x <= 0 ? 1 : Math.exp(-x / 8);
        }
    };

    private static final Demand GEOMETRIC = new DiscreteDemand() {
        @Override
        public double probability(long units) {
            return 0.25 * Math.pow(0.75, (double) units);
        }
    };

    private static double[] costs(Demand demand) {
        return Stream.of(
                        new NewsvendorScarf()
                                .solve(NewsvendorProblem.builder()
                                        .demand(demand)
                                        .holdingCost(1)
                                        .shortageCost(7)
                                        .build()),
                        new BaseStockSolver()
                                .solve(BaseStockProblem.builder()
                                        .demand(demand)
                                        .leadTime(2)
                                        .holdingCost(1)
                                        .fillRate(0.9)
                                        .build()),
                        new ZhengFedergruen()
                                .solve(SsProblem.builder()
                                        .demand(demand)
                                        .leadTime(1)
                                        .holdingCost(1)
                                        .shortageCost(7)
                                        .fixedCost(20)
                                        .build()),
                        new FedergruenZheng()
                                .solve(RqProblem.builder()
                                        .demand(demand)
                                        .leadTime(2)
                                        .holdingCost(1)
                                        .shortageCost(7)
                                        .fixedCost(20)
                                        .build()),
                        new FiniteHorizonSolver()
                                .solve(FiniteHorizonProblem.builder()
                                        .demands(Collections.nCopies(3, demand))
                                        .leadTime(1)
                                        .holdingCost(1)
                                        .shortageCost(7)
                                        .fixedCost(20)
                                        .build()))
                .mapToDouble(Solution::expectedCost)
                .toArray();
    }

    @Test
    void twoTailsAreEnough() {
        double[] builtIn = costs(Gamma.of(8, 8));
        double[] plugin = costs(EXPONENTIAL);
        IntStream.range(0, builtIn.length)
                .forEach(i -> assertThat(plugin[i]).isCloseTo(builtIn[i], withinPercentage(1e-3)));
    }

    @Test
    void probabilitiesAreEnough() {
        double[] values = IntStream.range(0, 150).asDoubleStream().toArray();
        Demand listed = Discrete.of(
                values, Arrays.stream(values).map(k -> 0.25 * Math.pow(0.75, k)).toArray());
        assertThat(costs(GEOMETRIC)).containsExactly(costs(listed), within(1e-9));
    }
}
