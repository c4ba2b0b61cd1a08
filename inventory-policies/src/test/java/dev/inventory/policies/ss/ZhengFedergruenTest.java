package dev.inventory.policies.ss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.distributions.Constant;
import dev.inventory.distributions.Discrete;
import dev.inventory.distributions.Gamma;
import dev.inventory.distributions.Poisson;
import dev.inventory.policies.Measures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ZhengFedergruenTest {
    private final ZhengFedergruen solver = new ZhengFedergruen();

    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noPolicyIsCheaperUnderACostOrATarget(int seed) {
        var random = new SplittableRandom(seed);
        double[] weights = random.doubles(6).map(u -> u < 0.35 ? 0 : u).toArray();
        weights[1 + random.nextInt(5)] += 0.2;
        double total = Arrays.stream(weights).sum();
        double[] pmf = Arrays.stream(weights).map(w -> w / total).toArray();
        int leadTime = random.nextInt(3);
        double fixedCost = seed % 8 == 0 ? 0 : random.nextDouble(25);
        double shortageCost = random.nextDouble(1, 30);
        double target = random.nextDouble(0.6, 0.995);
        Supplier<SsProblem.Builder> item = () -> SsProblem.builder()
                .demand(ProbabilityTable.of(0, pmf))
                .holdingCost(1)
                .fixedCost(fixedCost)
                .leadTime(leadTime);
        List<MarkovChain> all = new ArrayList<>();
        for (int level = 0; level <= 32; level++) {
            for (int reorderPoint = level - 26; reorderPoint < level; reorderPoint++) {
                all.add(MarkovChain.of(pmf, leadTime, reorderPoint, level));
            }
        }

        SsSolution priced = solver.solve(item.get().shortageCost(shortageCost).build());
        assertThat(priced.expectedCost()).isCloseTo(least(all, any -> true, fixedCost, shortageCost), within(1e-9));
        assertThat(solver.solve(item.get().fillRate(target).build()).expectedCost())
                .isCloseTo(least(all, chain -> chain.fillRate() >= target, fixedCost, 0), within(1e-9));
        assertThat(solver.solve(item.get().serviceLevel(target).build()).expectedCost())
                .isCloseTo(least(all, chain -> chain.serviceLevel() >= target, fixedCost, 0), within(1e-9));

        SsPolicy policy = priced.policy();
        MarkovChain chain = MarkovChain.of(pmf, leadTime, (int) policy.reorderPoint(), (int) policy.orderUpToLevel());
        Measures measures = solver.solve(item.get().policy(policy).build()).measures();
        assertThat(chain.cost(fixedCost, 1, shortageCost)).isCloseTo(priced.expectedCost(), within(1e-9));
        assertThat(measures.fillRate()).isCloseTo(chain.fillRate(), within(1e-9));
        assertThat(measures.serviceLevel()).isCloseTo(chain.serviceLevel(), within(1e-9));
        assertThat(measures.orderFrequency()).isCloseTo(chain.orders(), within(1e-9));
        assertThat(policy.reorderPoint())
                .isBetween(
                        priced.bounds().reorderPoint().lower(),
                        priced.bounds().reorderPoint().upper());
        assertThat(policy.orderUpToLevel())
                .isBetween(
                        priced.bounds().orderUpToLevel().lower(),
                        priced.bounds().orderUpToLevel().upper());
    }

    /** Arrow, Karlin and Scarf's closed form for exponential demand with no lead time. */
    @ParameterizedTest
    @CsvSource({"10, 9, 20", "1, 99, 400", "5000, 19, 30"})
    void exponentialDemandMatchesItsClosedForm(double mean, double shortageCost, double fixedCost) {
        double span = Math.sqrt(2 * fixedCost * mean);
        double reorderPoint = mean * Math.log((1 + shortageCost) / (1 + span / mean));
        var item = SsProblem.builder()
                .demand(Gamma.of(mean, mean))
                .holdingCost(1)
                .shortageCost(shortageCost)
                .fixedCost(fixedCost);

        SsSolution best = solver.solve(item.build());
        SsSolution evaluated = solver.solve(
                item.policy(new SsPolicy(reorderPoint, reorderPoint + span)).build());

        assertThat(best.expectedCost()).isCloseTo(reorderPoint + span, withinPercentage(1e-3));
        assertThat(evaluated.expectedCost()).isCloseTo(reorderPoint + span, withinPercentage(1e-3));
        assertThat(best.policy().reorderPoint()).isCloseTo(reorderPoint, within(0.01 * mean));
        assertThat(best.policy().orderUpToLevel()).isCloseTo(reorderPoint + span, within(0.01 * mean));
        assertThat(best.exact()).isFalse();
    }

    @Test
    void aFastMoverInPacksCostsWhatItsSmallTwinDoes() {
        double[] chances = {0.2, 0.5, 0.3};
        var item = SsProblem.builder().holdingCost(1).shortageCost(9).leadTime(1);
        double small = 1e6 * MarkovChain.of(chances, 1, 1, 8).cost(20, 1, 9);

        SsSolution large = solver.solve(item.demand(Discrete.of(new double[] {0, 1e6, 2e6}, chances))
                .fixedCost(20e6)
                .build());

        assertThat(large.exact()).isTrue();
        assertThat(large.expectedCost()).isCloseTo(small, withinPercentage(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {25, 1e5, 1e8})
    void aMillionAPeriodGetsWholeLevelsThatMeetTheTarget(double fixedCost) {
        var item = SsProblem.builder()
                .demand(Poisson.of(1e6))
                .holdingCost(1)
                .fillRate(0.98)
                .fixedCost(fixedCost)
                .leadTime(2);

        SsPolicy policy = solver.solve(item.build()).policy();

        assertThat(policy.orderUpToLevel() % 1).isZero();
        assertThat(solver.solve(item.policy(policy).build()).measures().fillRate())
                .isBetween(0.98, 0.981);
    }

    @Test
    void constantFractionalDemandOrdersWholePeriodsOfIt() {
        // Ordering n periods at a time costs 20 / n + 2.5 (n − 1) / 2, least at n = 4.
        SsSolution best = solver.solve(SsProblem.builder()
                .demand(Constant.of(2.5))
                .holdingCost(1)
                .shortageCost(50)
                .fixedCost(20)
                .build());

        assertThat(best.policy().orderUpToLevel()).isCloseTo(10, within(1e-9));
        assertThat(best.expectedCost()).isCloseTo(8.75, within(1e-9));
    }

    @Test
    void demandThatIsAlwaysZeroHoldsNothing() {
        SsSolution best = solver.solve(SsProblem.builder()
                .demand(Poisson.of(0))
                .holdingCost(1)
                .fillRate(0.9)
                .fixedCost(20)
                .build());

        assertThat(best.policy()).isEqualTo(new SsPolicy(-1, 0));
        assertThat(best.expectedCost()).isZero();
    }

    @Test
    void problemsWithoutAnOptimumNameTheField() {
        Supplier<SsProblem.Builder> item =
                () -> SsProblem.builder().demand(Poisson.of(3)).holdingCost(1).fixedCost(5);

        assertThatThrownBy(item.get()::build).hasMessageContaining("shortageCost is missing");
        assertThatThrownBy(item.get().shortageCost(4).holdingCost(0)::build).hasMessageContaining("holdingCost is 0");
        assertThatThrownBy(item.get().shortageCost(4).fillRate(0.9)::build).hasMessageContaining("Keep one");
        assertThatThrownBy(item.get().fillRate(1)::build).hasMessageContaining("fillRate is 1");
        assertThatThrownBy(item.get().shortageCost(4).fixedCost(1e30)::build).hasMessageContaining("limit");
    }

    private static double least(
            List<MarkovChain> all, Predicate<MarkovChain> allowed, double fixedCost, double shortageCost) {
        return all.stream()
                .filter(allowed)
                .mapToDouble(chain -> chain.cost(fixedCost, 1, shortageCost))
                .min()
                .orElseThrow();
    }
}
