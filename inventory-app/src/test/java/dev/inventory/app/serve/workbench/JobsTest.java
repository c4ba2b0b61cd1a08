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

class JobsTest {
    @Test
    void aRunThatIsLeftForTwoHoursIsDiscarded() {
        Clock clock = mock(Clock.class);
        Uploads uploads = mock(Uploads.class);
        var jobs = new Jobs(uploads, clock);
        var run = new Uploads.Started<Path>(null, Path.of("job"));
        String id = jobs.add(run);

        when(clock.millis()).thenReturn(Duration.ofMinutes(119).toMillis());
        jobs.dropExpired();
        verify(uploads, never()).discard(run);

        when(clock.millis()).thenReturn(Duration.ofMinutes(121).toMillis());
        jobs.dropExpired();
        verify(uploads).discard(run);
        assertThatThrownBy(() -> jobs.get(id)).hasMessageContaining("Run it again");
    }
}
