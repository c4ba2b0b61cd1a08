package dev.inventory.planning.goal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PriceSearchTest {
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void moreServiceCostsMoreThoughNearRungsSayOtherwise(boolean stockFalls) {
        List<Ladder.Rung> rungs = IntStream.range(0, 100)
                .mapToObj(k -> {
                    double stock = k >= 35 && k <= 65 ? 50 - (k - 50) / 100.0 : k;
                    return new Ladder.Rung(k, 0.9 + k / 1000.0, stockFalls ? stock : k, stock / 10);
                })
                .toList();

        Ladder.Rung more = new PriceSearch(rungs, Weights.UNITS).marginal(rungs.get(50));

        assertThat(Math.round(more.stock())).isEqualTo(10);
        assertThat(Math.round(more.holdingCost())).isEqualTo(1);
    }
}
