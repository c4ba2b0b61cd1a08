package dev.inventory.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import dev.inventory.api.demand.DemandDistribution;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProvidersTest {
    @Test
    void aMisspeltNameGetsTheNearest() {
        var providers = Providers.of(List.of(named("poisson"), named("normal")));

        assertThatThrownBy(() -> providers.distribution("posion")).hasMessageContaining("Did you mean \"poisson\"?");
        assertThatThrownBy(() -> providers.distribution("weibull")).hasMessageContaining("normal, poisson");
    }

    @Test
    void twoProvidersCannotShareAName() {
        var twins = List.of(named("poisson"), named("poisson"));

        assertThatThrownBy(() -> Providers.of(twins)).hasMessageContaining("both named \"poisson\"");
    }

    @Test
    void anErrorGainsThePathOfWhatEnclosesIt() {
        var error = new InvalidInputException("mean", "Wrong.").within("[2]").within("demands");

        assertThat(error.field()).isEqualTo("demands[2].mean");
    }

    private static DemandDistribution named(String name) {
        DemandDistribution distribution = mock(DemandDistribution.class);
        when(distribution.name()).thenReturn(name);
        return distribution;
    }
}
