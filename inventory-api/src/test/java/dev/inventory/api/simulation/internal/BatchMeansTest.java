package dev.inventory.api.simulation.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inventory.api.simulation.Estimate;
import org.junit.jupiter.api.Test;

class BatchMeansTest {
    @Test
    void equalBatchesGiveStudentsInterval() {
        var means = new BatchMeans();
        for (int batch = 0; batch < 30; batch++) {
            means.add(batch, batch % 2 == 0 ? 4 : 8, 2);
        }

        Estimate estimate = means.estimate(null, 0);

        // Thirty values of 3 ± 1 have a standard error of 1 / √29, and the tables give t = 2.045.
        assertThat(estimate.mean()).isEqualTo(3);
        assertThat(estimate.halfWidth()).isCloseTo(2.045 / Math.sqrt(29), within(1e-4));
    }
}
