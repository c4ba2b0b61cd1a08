package dev.inventory.planning.standing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inventory.distributions.Constant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PositionChainTest {
    @Test
    void eachWeekdayHasItsOwnPosition() {
        List<ReviewDays.Day> week = IntStream.of(2, 2, 2, 2, 2, 50, 2)
                .mapToObj(Constant::of)
                .map(own -> new ReviewDays.Day(0, own, own, own))
                .toList();

        var chain = new PositionChain(week, 47, true, true);

        // By hand: Saturday's 50 bring the week's one order, up to 47 on Sunday, and each other day takes 2.
        double[] heights = IntStream.range(0, 7)
                .mapToDouble(day -> chain.mean(day, 0, height -> height))
                .toArray();
        assertThat(heights).containsExactly(new double[] {45, 43, 41, 39, 37, 35, 47}, within(1e-6));
        assertThat(chain.orders()).isCloseTo(1.0 / 7, within(1e-6));
    }
}
