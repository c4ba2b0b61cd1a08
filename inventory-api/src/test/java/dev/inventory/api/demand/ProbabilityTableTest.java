package dev.inventory.api.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ProbabilityTableTest {
    private final ProbabilityTable die = ProbabilityTable.of(1, new double[] {1, 1, 1, 1, 1, 1});

    @Test
    void lossesOfADie() {
        assertThat(die.expectedShortage(4)).isCloseTo((1 + 2) / 6.0, within(1e-15));
        assertThat(die.expectedShortage(4.5)).isCloseTo((0.5 + 1.5) / 6, within(1e-15));
        assertThat(die.expectedShortage(-2)).isCloseTo(5.5, within(1e-15));
        assertThat(die.expectedExcess(3)).isCloseTo((2 + 1) / 6.0, within(1e-15));
        assertThat(die.secondOrderShortage(4)).isCloseTo((1 + 4) / 12.0, within(1e-15));
        assertThat(die.variance()).isCloseTo(35 / 12.0, within(1e-14));
    }

    @Test
    void threeDiceMakeTenIn27Of216Ways() {
        assertThat(die.over(3).probability(10)).isCloseTo(27 / 216.0, within(1e-15));
    }

    @Test
    void longTablesConvolveToATriangle() {
        double[] flat = new double[20_000];
        Arrays.fill(flat, 1);
        ProbabilityTable sum = ProbabilityTable.of(0, flat).over(2);

        for (int k : new int[] {0, 777, 19_999}) {
            assertThat(sum.probability(k)).isCloseTo((k + 1) / 4e8, within(1e-15));
        }
    }

    @Test
    void truncationDropsNoMoreThanTheStatedMass() {
        ProbabilityTable cut =
                ProbabilityTable.of(0, new double[] {0.01, 0.02, 0.93, 0.04}).truncate(0.025);

        assertThat(cut.first()).isEqualTo(1);
        assertThat(cut.last()).isEqualTo(3);
    }

    @Test
    void aTieInRoundedProbabilitiesTakesTheSmallerValue() {
        assertThat(ProbabilityTable.of(0, new double[] {0.1, 0.7, 0.2}).quantile(0.8))
                .isEqualTo(1);
    }

    @Test
    void probabilitiesThatDoNotSumToOneAreRefused() {
        Demand heavy = new DiscreteDemand() {
            @Override
            public double probability(long units) {
                return 0.4;
            }
        };
        assertThatThrownBy(heavy::mean).hasMessageContaining("must sum to 1");
        assertThatThrownBy(() -> ProbabilityTable.of(0, new double[] {Double.NaN}))
                .hasMessageContaining("NaN");
    }
}
