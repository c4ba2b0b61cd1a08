package dev.inventory.echelon.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AllocationTest {
    @Test
    void equalsBruteForceWhenThePacksAreAlike() {
        var random = new SplittableRandom(3);
        for (int trial = 0; trial < 200; trial++) {
            int pack = 1 + random.nextInt(3);
            List<Claim> claims = IntStream.range(0, 3)
                    .mapToObj(i -> {
                        double slope = random.nextDouble(3);
                        double bend = random.nextDouble(1);
                        return new Claim(
                                pack * random.nextInt(7), pack, pack, fewer -> slope * fewer + bend * fewer * fewer);
                    })
                    .toList();
            int stock = random.nextInt(15 * pack);

            double[] sent = Allocation.of(claims, stock);

            assertThat(Arrays.stream(sent).sum()).isLessThanOrEqualTo(stock);
            assertThat(Arrays.stream(sent)).allMatch(units -> units % pack == 0);
            assertThat(IntStream.range(0, 3)
                            .mapToDouble(i -> cost(claims.get(i), sent[i]))
                            .sum())
                    .isCloseTo(least(claims, stock), within(1e-4));
        }
    }

    @Test
    void sendsNoLessThanTheSmallestShipment() {
        var large = new Claim(12, 1, 10, fewer -> 5 * fewer);
        var small = new Claim(4, 1, 1, fewer -> fewer);

        assertThat(Allocation.of(List.of(large, small), 7)).containsExactly(0, 4);
    }

    @Test
    void cutsLikeClaimsAlike() {
        var claim = new Claim(100, 1, 1, fewer -> fewer);

        assertThat(Allocation.of(List.of(claim, claim), 60)).containsExactly(30, 30);
    }

    private static double cost(Claim claim, double sent) {
        return claim.cost().applyAsDouble(claim.wanted() - sent);
    }

    private static double least(List<Claim> claims, double stock) {
        if (claims.isEmpty()) {
            return 0;
        }
        Claim first = claims.get(0);
        return DoubleStream.iterate(0, units -> units <= Math.min(stock, first.wanted()), units -> units + first.step())
                .map(units -> cost(first, units) + least(claims.subList(1, claims.size()), stock - units))
                .min()
                .orElseThrow();
    }
}
