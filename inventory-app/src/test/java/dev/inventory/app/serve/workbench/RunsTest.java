package dev.inventory.app.serve.workbench;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import dev.inventory.app.serve.upload.Uploads;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class RunsTest {
    @Test
    void aRunThatIsLeftForTwoHoursIsDiscarded() {
        Clock clock = mock(Clock.class);
        Uploads uploads = mock(Uploads.class);
        var runs = new Runs(uploads, clock);
        var run = new Uploads.Started<Path>(null, Path.of("job"));
        String id = runs.add(run);

        when(clock.millis()).thenReturn(Duration.ofMinutes(119).toMillis());
        runs.dropExpired();
        verify(uploads, never()).discard(run);

        when(clock.millis()).thenReturn(Duration.ofMinutes(121).toMillis());
        runs.dropExpired();
        verify(uploads).discard(run);
        assertThatThrownBy(() -> runs.get(id)).hasMessageContaining("Run it again");
    }
}
