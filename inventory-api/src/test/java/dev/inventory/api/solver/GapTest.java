package dev.inventory.api.solver;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GapTest {
    @Test
    void allOfACostIsExcessWhenTheOptimumIsFree() {
        assertThat(Gap.between(5, 4).share()).isEqualTo(0.25);
        assertThat(Gap.between(5, 0).share()).isEqualTo(1);
        assertThat(Gap.between(0, 0).share()).isZero();
    }
}
