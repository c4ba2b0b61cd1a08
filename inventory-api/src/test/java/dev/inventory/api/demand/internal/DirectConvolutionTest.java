package dev.inventory.api.demand.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class DirectConvolutionTest {
    /** The sizes straddle the limits of the plain loop and of a tile, and the ranges reach past both ends. */
    @Test
    void everySumHasTheBitsOfItsDefinition() {
        var random = new Random(1);
        for (int round = 0; round < 200; round++) {
            double share = round % 5 == 0 ? 0.1 : 1;
            double[] weights = random.doubles(1 + random.nextInt(80))
                    .map(weight -> weight < share ? weight : 0)
                    .toArray();
            double[] values = random.doubles(1 + random.nextInt(round % 2 == 0 ? 70 : 1400), -1, 1)
                    .toArray();
            int first = random.nextInt(values.length + weights.length + 20) - 40;
            double[] expected = new double[1 + random.nextInt(values.length + 120)];
            for (int k = 0; k < expected.length; k++) {
                for (int i = 0; i < weights.length; i++) {
                    int j = first + k - i;
                    expected[k] += j >= 0 && j < values.length ? weights[i] * values[j] : 0;
                }
            }

            assertThat(DirectConvolution.of(weights, values, first, expected.length))
                    .isEqualTo(expected);
        }
    }
}
