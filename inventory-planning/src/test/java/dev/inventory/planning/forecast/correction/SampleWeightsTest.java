package dev.inventory.planning.forecast.correction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SampleWeightsTest {
    @Test
    void samplesWeighWhatIsAtStakeWhereThatLeavesEnough() {
        SampleWeights weights = weights(i -> i % 2 == 0 ? 1 : 4);

        assertThat(weights.values[1] / weights.values[0]).isEqualTo(4);
        // (1 + 4)² / (2 × (1 + 16)) of the samples.
        assertThat(weights.independent).isCloseTo(10_000 * 25 / 34.0, within(1e-6));
    }

    @Test
    void aFewLargeItemsAreCappedUntilTheRestCount() {
        SampleWeights weights = weights(i -> 10_000.0 / (i + 1));

        assertThat(weights.independent).isBetween(3000.0, 3020.0);
        assertThat(weights.values[4999] / weights.values[9999]).isCloseTo(2, within(1e-9));
    }

    private static SampleWeights weights(IntToDoubleFunction sd) {
        return SampleWeights.of(IntStream.range(0, 10_000)
                .mapToObj(i -> new TrainingSample(
                        new HorizonForecast(sd.applyAsDouble(i), 1, 1, new double[0]), 1, 0.9, 1, 1, 1))
                .toList());
    }
}
