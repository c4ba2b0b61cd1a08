package dev.inventory.distributions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inventory.api.demand.Demand;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Solvers share work between equal demands, so two that differ in anything must not be equal. */
class EqualDemandsTest {
    @Test
    void demandsAreEqualOnlyWithTheSameFamilyAndParameters() {
        List<Demand> demands = demands();
        List<Demand> again = demands();

        for (int i = 0; i < demands.size(); i++) {
            assertThat(again).filteredOn(demands.get(i)::equals).containsExactly(again.get(i));
            assertThat(demands.get(i)).hasSameHashCodeAs(again.get(i));
        }
    }

    private static List<Demand> demands() {
        return List.of(
                Normal.of(9, 4),
                Normal.of(9, 5),
                Normal.of(8, 4),
                Gamma.of(9, 4),
                Lognormal.of(9, 4),
                Poisson.of(9),
                Poisson.of(8),
                NegativeBinomial.of(9, 4),
                NegativeBinomial.of(9, 5));
    }
}
