package dev.inventory.echelon.serial;

import static dev.inventory.echelon.serial.SerialTest.chain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.inventory.api.demand.Demand;
import dev.inventory.distributions.Constant;
import dev.inventory.distributions.Empirical;
import dev.inventory.distributions.Gamma;
import dev.inventory.distributions.Lognormal;
import dev.inventory.distributions.Normal;
import dev.inventory.distributions.Uniform;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each accuracy that an answer states against enumeration or quadrature. */
class SerialAccuracyTest {
    private final ClarkScarf solver = new ClarkScarf();

    static Stream<double[]> pointMasses() {
        return Stream.of(
                new double[] {0, 2.5, 7.3},
                new double[] {0.1, 0.2, 0.7},
                new double[] {0, 1.0 / 3, 2},
                new double[] {0, 1, Math.PI},
                new double[] {0, 4e8, 9e8},
                new double[] {0, 1e9, 3e9 + 1},
                new double[] {1e6, 1e6 + 0.5, 1e6 + 2});
    }

    @ParameterizedTest
    @MethodSource("pointMasses")
    void pointMassesAreSolvedExactly(double[] values) {
        SerialProblem problem = chain(Empirical.of(values), 6, 0.4, 2, 1, 1).build();
        double least = Double.POSITIVE_INFINITY;
        // The cost is linear between the sums of the values, so some optimal echelon levels are such sums.
        for (int code = 0; code < 81; code++) {
            double last = values[code % 3];
            double first = values[code / 3 % 3] + values[code / 9 % 3] + values[code / 27];
            double[] levels = {Math.max(0, first - last), last};
            least = Math.min(least, SerialTest.enumerate(problem, values, levels, 0, 0, 0));
        }

        SerialSolution best = solver.solve(problem);

        assertThat(best.exact()).isTrue();
        assertThat(best.expectedCost()).isCloseTo(least, withinPercentage(1e-9));
    }

    @ParameterizedTest
    @MethodSource("pointMasses")
    void levelsOffTheLatticeAreEvaluatedExactly(double[] values) {
        double unit = values[1] == Math.rint(values[1]) && values[1] > 1 ? 1 : Math.sqrt(2) / 1000;
        double[] levels = Stream.of(1.1, 0.9, 0.6)
                .mapToDouble(share -> unit * Math.rint(share * values[2] / unit))
                .toArray();
        SerialProblem problem = chain(Empirical.of(values), 6, 0.4, 2, 0.7, 2, 1, 1)
                .policy(SerialPolicy.ofLocal(levels))
                .build();

        SerialSolution given = solver.solve(problem);

        double cost = SerialTest.enumerate(problem, values, levels, 0, 0, 0);
        assertThat(given.exact()).isTrue();
        assertThat(given.expectedCost()).isCloseTo(cost, withinPercentage(1e-9));
        assertThat(given.measures().echelonCost()).isCloseTo(cost, withinPercentage(1e-7));
    }

    @Test
    void demandThatExactlyUsesTheStockIsNoShortage() {
        // In tenths, the first stage owes 1 with probability 1/4 and otherwise nothing, and the last sells 1 or 2.
        SerialProblem.Builder problem = chain(Empirical.of(0.1, 0.2), 9, 1, 2, 2, 1);

        assertThat(serviceLevel(problem, 0.3, 0.3)).isEqualTo(1);
        assertThat(serviceLevel(problem, 0.3, 0.2)).isCloseTo(7 / 8.0, within(1e-12));
        assertThat(serviceLevel(problem, 0.3, 0.1)).isCloseTo(3 / 8.0, within(1e-12));
        assertThat(serviceLevel(problem, 0.3, 0.0999999)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"0.3, 1, 2", "0.1, 3, 0", "0.7, 0.1, 0.2", "1e9, 0.7, 1.1"})
    void constantDemandIsAlwaysMet(double value, double first, double second) {
        SerialMeasures measures = solver.solve(
                        chain(Constant.of(value), 9, 0.5, first, 1, second).build())
                .measures();

        assertThat(measures.serviceLevel()).isEqualTo(1);
        assertThat(measures.fillRate()).isEqualTo(1);
    }

    private double serviceLevel(SerialProblem.Builder problem, double... levels) {
        return solver.solve(problem.policy(SerialPolicy.ofLocal(levels)).build())
                .measures()
                .serviceLevel();
    }

    /** At the optimum, raising every echelon level together gains nothing, so P(no customer waits) = b / (b + h′). */
    @Test
    void verySkewedDemandHasTheCriticalServiceLevel() {
        Demand skewed = Gamma.of(1, 3);
        for (double[] stages :
                new double[][] {{1, 0.01}, {0.2, 5, 1, 0.01}, {0.2, 5, 1, 0.01, 1, 0.01}, {0.2, 0.01, 1, 5}}) {
            assertThat(solver.solve(chain(skewed, 9, stages).build()).measures().serviceLevel())
                    .isCloseTo(0.9, within(1e-4));
        }
    }

    static Stream<Demand> continuous() {
        return Stream.of(
                Normal.of(20, 4),
                Gamma.of(5, 2),
                Gamma.of(1, 3),
                Lognormal.of(5, 2),
                Lognormal.of(1, 4),
                Uniform.of(2, 9));
    }

    @ParameterizedTest
    @MethodSource("continuous")
    void aGridIsAsAccurateAsItSays(Demand demand) {
        for (double shortageCost : new double[] {2, 200}) {
            SerialSolution best =
                    solver.solve(chain(demand, shortageCost, 0.4, 1, 1, 1).build());
            double first = best.policy().localLevels().get(0);
            double last = best.policy().localLevels().get(1);

            double cost = twoStageCost(demand, shortageCost, first, last);
            assertThat(best.warnings()).anyMatch(warning -> warning.contains("right to about 1e-5"));
            assertThat(best.warnings()).noneMatch(warning -> warning.contains("not settled"));
            assertThat(best.expectedCost()).isCloseTo(cost, withinPercentage(1e-3));
            assertThat(best.measures().serviceLevel())
                    .isCloseTo(overBackorders(demand, first, owed -> demand.cdf(last - owed)), within(1e-4));
            for (double move : new double[] {-0.02 * demand.sd(), 0.02 * demand.sd()}) {
                assertThat(twoStageCost(demand, shortageCost, Math.max(0, first + move), last))
                        .isGreaterThan(cost * (1 - 1e-5));
            }
        }
    }

    private static double twoStageCost(Demand demand, double shortageCost, double first, double last) {
        // E[(D − y)⁺] = E[(y − D)⁺] + μ − y keeps the integrand bounded however long the tail.
        double onHand = overBackorders(demand, first, owed -> demand.expectedExcess(last - owed));
        double backorders = onHand + demand.mean() + demand.expectedShortage(first) - last;
        return 0.4 * (demand.expectedExcess(first) + demand.mean()) + onHand + shortageCost * backorders;
    }

    /** Returns E f((D − level)⁺) for a falling f, by the midpoint rule on the probability of each of many short spans. */
    private static double overBackorders(Demand demand, double level, DoubleUnaryOperator f) {
        double reach = demand.sd();
        while (f.applyAsDouble(reach) > 1e-12) {
            reach *= 1.2;
        }
        int spans = 20_000;
        double sum = demand.cdf(level) * f.applyAsDouble(0);
        double above = demand.survival(level);
        for (int k = 1; k <= spans; k++) {
            double next = demand.survival(level + reach * k / spans);
            sum += (above - next) * f.applyAsDouble(reach * (k - 0.5) / spans);
            above = next;
        }
        return sum;
    }

    @Test
    void tooManyValuesAreRoundedWithinTheStatedBound() {
        double[] values = new SplittableRandom(3)
                .doubles(1200)
                .map(u -> Math.max(0, 900 * u * u - 50))
                .toArray();
        Demand demand = Empirical.of(values);

        SerialSolution best = solver.solve(chain(demand, 9, 0.4, 2, 1, 1).build());

        double first = best.policy().localLevels().get(0);
        double last = best.policy().localLevels().get(1);
        double cost = Arrays.stream(values)
                .flatMap(a -> Arrays.stream(values).map(b -> a + b - first))
                .map(owed -> 0.4 * (Math.max(0, -owed) + demand.mean())
                        + demand.expectedExcess(last - Math.max(0, owed))
                        + 9 * demand.expectedShortage(last - Math.max(0, owed)))
                .average()
                .orElseThrow();
        Matcher stated = Pattern.compile("off by at most ([0-9.]*[0-9])").matcher(String.join(" ", best.warnings()));
        assertThat(stated.find()).isTrue();
        assertThat(best.exact()).isFalse();
        assertThat(best.expectedCost()).isCloseTo(cost, within(Double.parseDouble(stated.group(1))));
    }
}
