package dev.inventory.distributions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inventory.api.Providers;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.Parameters;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Tails and losses against 40-digit sums and integrals; tails.py beside the data says how they were made. */
class ReferenceTailsTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/tails.csv", numLinesToSkip = 1)
    void matchesToNineDigits(
            String family, double mean, double sd, double level, double survival, double shortage, double secondOrder) {
        Demand demand = Providers.discover()
                .distribution(family)
                .create(Parameters.none().with("mean", mean).with("sd", sd));

        assertThat(demand.survival(level)).isCloseTo(survival, within(1e-9 * survival));
        assertThat(demand.expectedShortage(level)).isCloseTo(shortage, within(1e-9 * shortage));
        assertThat(demand.secondOrderShortage(level)).isCloseTo(secondOrder, within(1e-9 * secondOrder));
    }
}
