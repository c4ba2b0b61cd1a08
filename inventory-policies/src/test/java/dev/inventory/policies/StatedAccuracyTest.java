package dev.inventory.policies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hipparchus.special.Gamma.logGamma;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.solver.Solution;
import dev.inventory.distributions.Gamma;
import dev.inventory.distributions.Uniform;
import dev.inventory.policies.finitehorizon.FiniteHorizonMyopic;
import dev.inventory.policies.finitehorizon.FiniteHorizonPolicy;
import dev.inventory.policies.finitehorizon.FiniteHorizonProblem;
import dev.inventory.policies.finitehorizon.FiniteHorizonSolver;
import dev.inventory.policies.ss.SsProblem;
import dev.inventory.policies.ss.SsSolution;
import dev.inventory.policies.ss.ZhengFedergruen;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.distribution.continuous.GammaDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figure in "right to about x%" is read from the warning, and held against a closed form or a quadrature. */
class StatedAccuracyTest {
    private static final int PANELS = 2000;

    private static void assertAsStated(Solution answer, double truth) {
        Matcher stated = Pattern.compile("right to about ([0-9.]+)%").matcher(String.join(" ", answer.warnings()));
        assertThat(stated.find()).isTrue();
        assertThat(answer.expectedCost()).isCloseTo(truth, withinPercentage(Double.parseDouble(stated.group(1))));
    }

    /** The renewal density of gamma demand is the sum of the densities of n periods. */
    @ParameterizedTest
    @CsvSource({"1, 9, 40, 0", "4, 9999, 10, 1", "25, 1, 150, 2", "900, 19, 60, 0"})
    void theCostOfAnSsPolicyOnAGrid(int shape, double shortageCost, double fixedCost, int leadTime) {
        double scale = 10.0 / shape;
        SsSolution best = new ZhengFedergruen()
                .solve(SsProblem.builder()
                        .demand(Gamma.of(10, 10 / Math.sqrt(shape)))
                        .holdingCost(1)
                        .shortageCost(shortageCost)
                        .fixedCost(fixedCost)
                        .leadTime(leadTime)
                        .build());
        double level = best.policy().orderUpToLevel();
        double span = level - best.policy().reorderPoint();
        DoubleUnaryOperator periodCost = gammaCost(shape * (leadTime + 1), scale, shortageCost);
        DoubleUnaryOperator density = x -> {
            double sum = 0;
            for (int n = 1; n < 40; n++) {
                sum += Math.exp((n * shape - 1) * Math.log(Math.max(x, 1e-300) / scale)
                                - x / scale
                                - logGamma(n * shape))
                        / scale;
            }
            return sum;
        };

        double cycleCost = fixedCost
                + periodCost.applyAsDouble(level)
                + simpson(x -> density.applyAsDouble(x) * periodCost.applyAsDouble(level - x), 0, span);

        assertAsStated(best, cycleCost / (1 + simpson(density, 0, span)));
    }

    /** Steady demand with no fixed cost repeats the newsvendor, whose cost for uniform demand on (0, b) is b p / 2 (1 + p). */
    @ParameterizedTest
    @CsvSource({"100, 10000, 2", "7.3, 1e6, 5", "1000, 3, 4"})
    void boundedDemandWithAHighShortageCost(double max, double shortageCost, int periods) {
        var problem = steady(Uniform.of(0, max), periods, shortageCost).build();

        Solution best = new FiniteHorizonSolver().solve(problem);

        assertAsStated(best, periods * max * shortageCost / (2 * (1 + shortageCost)));
        assertThat(best.expectedCost())
                .isLessThanOrEqualTo(new FiniteHorizonMyopic().solve(problem).expectedCost() * (1 + 1e-9));
    }

    /** Two periods of uniform demand on (0, 1) are triangular, with a shortage of (2 − y)³ / 6 above the mean. */
    @ParameterizedTest
    @CsvSource({"3, 9", "200, 9", "200, 999"})
    void aHorizonWhoseTotalsAreOnAGrid(int periods, double shortageCost) {
        double above = Math.sqrt(2 / (1 + shortageCost));

        Solution best = new FiniteHorizonSolver()
                .solve(steady(Uniform.of(0, 1), periods, shortageCost)
                        .leadTime(1)
                        .build());

        assertAsStated(best, (periods - 1) * (1 - above + (1 + shortageCost) * Math.pow(above, 3) / 6));
    }

    /** The first order is the limit. The second depends on one demand, which is integrated out. */
    @ParameterizedTest
    @CsvSource({"12, 8, 17", "9, 5, 20", "15, 14, 16"})
    void aHorizonWithALimitAndAFixedCost(double limit, double reorderPoint, double level) {
        DoubleUnaryOperator periodCost = gammaCost(4, 2.5, 9);
        var demand = new GammaDistribution(4, 2.5);
        Solution given = new FiniteHorizonSolver()
                .solve(steady(Gamma.of(10, 5), 2, 9)
                        .fixedCost(6)
                        .maxOrder(limit)
                        .policy(new FiniteHorizonPolicy(List.of(level, level), List.of(reorderPoint, reorderPoint)))
                        .build());
        double orders = Math.max(0, limit - reorderPoint);

        double second = simpson(d -> demand.density(d) * periodCost.applyAsDouble(limit - d), 0, orders)
                + simpson(
                        d -> demand.density(d) * (6 + periodCost.applyAsDouble(Math.min(level, 2 * limit - d))),
                        orders,
                        100);

        assertAsStated(given, 6 + periodCost.applyAsDouble(limit) + second);
    }

    private static FiniteHorizonProblem.Builder steady(Demand demand, int periods, double shortageCost) {
        return FiniteHorizonProblem.builder()
                .demands(Collections.nCopies(periods, demand))
                .holdingCost(1)
                .shortageCost(shortageCost);
    }

    private static DoubleUnaryOperator gammaCost(double shape, double scale, double shortageCost) {
        var law = new GammaDistribution(shape, scale);
        var sizeBiased = new GammaDistribution(shape + 1, scale);
        return y -> {
            double onHand = y * law.cumulativeProbability(y) - shape * scale * sizeBiased.cumulativeProbability(y);
            return onHand + shortageCost * (onHand - y + shape * scale);
        };
    }

    private static double simpson(DoubleUnaryOperator f, double from, double to) {
        double width = (to - from) / PANELS;
        double sum = f.applyAsDouble(from) + f.applyAsDouble(to);
        for (int i = 1; i < PANELS; i++) {
            sum += (i % 2 == 0 ? 2 : 4) * f.applyAsDouble(from + i * width);
        }
        return sum * width / 3;
    }
}
