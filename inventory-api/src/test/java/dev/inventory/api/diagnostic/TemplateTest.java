package dev.inventory.api.diagnostic;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TemplateTest {
    @ParameterizedTest
    @ValueSource(strings = {"Rate {x:.2f}.", "Rate {x."})
    void aSlipIsRefusedWhenItIsDeclared(String template) {
        assertThatThrownBy(() -> DiagnosticType.note("rate", template, ""))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("{x");
    }
}
