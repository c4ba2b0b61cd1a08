package dev.inventory.app;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
    @ParameterizedTest
    @ValueSource(strings = {"plan", "solve", "simulate", "list", "schema", "check-plugin", "completion"})
    void helpHasAnExample(String command) {
        Run run = Run.of(command, "--help");

        assertThat(run.status()).isZero();
        assertThat(run.out()).containsSubsequence("Example:", "inventory " + command);
    }

    @Test
    void listShowsEachKindOfProviderWithItsParameters() {
        assertThat(Run.of("list").out())
                .containsSubsequence("compound-poisson", "rate", "s-s, exact", "fixedCost", "stationary");
    }

    @Test
    void aMistypedFlagIsUnusableAndHasNoStackTrace() {
        Run run = Run.of("plan sales.csv --holding-cots 1");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--holding-cost").doesNotContain("\tat ");
    }
}
