package dev.inventory.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import com.google.inject.Module;
import com.google.inject.multibindings.Multibinder;
import dev.inventory.api.diagnostic.Place;
import dev.inventory.io.export.Export;
import dev.inventory.io.export.ExportLayout;
import dev.inventory.io.export.Site;
import dev.inventory.io.output.TableFormat;
import dev.inventory.io.output.TableWriter;
import dev.inventory.io.table.Grid;
import dev.inventory.io.table.GridReader;
import dev.inventory.io.table.Row;
import dev.inventory.planning.StandingRule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands know a reader, a writer or an export only by its interface. */
class SeamsTest {
    /** Two periods of exactly 10 need a level of 20. */
    private static final String COSTS =
            "--holding-cost 1 --shortage-cost 9 --lead-time 1 --forecast stationary --distribution constant";

    @TempDir
    Path folder;

    private Path sales;

    @BeforeEach
    void writeSales() throws IOException {
        sales = Files.writeString(folder.resolve("sales.csv"), "sku,2024-01,2024-02\ntea,10,10\n");
    }

    @Test
    void anotherReaderComesBeforePlainText() throws IOException {
        Grid grid = mock(Grid.class);
        when(grid.place()).thenReturn(Place.ofFile("lake"));
        when(grid.format()).thenReturn("columnar");
        when(grid.rows())
                .thenAnswer(call -> Stream.of(
                        Row.of(1, List.of("sku", "2024-01", "2024-02")), Row.of(2, List.of("jam", "7", "7"))));
        GridReader reader = mock(GridReader.class);
        when(reader.reads("50415231")).thenReturn(true);
        when(reader.read(any())).thenAnswer(call -> List.of(grid));

        Run run = Run.withBindings(
                adding(GridReader.class, reader), "plan", Files.writeString(folder.resolve("lake"), "PAR1"), COSTS);

        assertThat(run.column("order_up_to")).containsExactly("14");
        assertThat(run.err()).contains("lake (columnar)");
    }

    @Test
    void aWriterThatFailsLeavesNoFile() throws IOException {
        TableWriter writer = mock(TableWriter.class);
        doThrow(new IOException("No space left on device")).when(writer).finish();
        TableFormat format = mock(TableFormat.class);
        when(format.extensions()).thenReturn(List.of(".orc"));
        when(format.open(any(), any())).thenReturn(writer);

        Run run = Run.withBindings(
                adding(TableFormat.class, format), "plan", sales, COSTS, "-o", folder.resolve("plan.orc"));

        verify(writer).row(any());
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("plan.orc: No space left");
        assertThat(folder.toFile().list()).containsExactly("sales.csv");
    }

    @Test
    void anExportGetsEachItemAndThenFinishes() {
        Export export = mock(Export.class);
        when(export.header()).thenReturn(List.of("code"));
        ExportLayout layout = mock(ExportLayout.class);
        when(layout.system()).thenReturn("acme");
        when(export.ordering()).thenReturn(StandingRule.Kind.MIN_MAX);
        when(layout.start(new Site(-1, Set.of("Main")), Optional.empty())).thenReturn(export);

        Run run = Run.withBindings(
                adding(ExportLayout.class, layout), "plan", sales, COSTS, "--export acme --warehouse Main");

        var order = inOrder(export);
        order.verify(export).add(eq(List.of("tea")), any(), any());
        order.verify(export).finish(any());

        assertThat(run.out()).isEqualTo("code\n");
    }

    @Test
    void theClockSaysWhetherTheLastPeriodIsOver() throws IOException {
        Files.writeString(sales, "sku,2024-01,2024-02,2024-03\ntea,10,10,1\n");
        Clock clock = mock(Clock.class);
        when(clock.getZone()).thenReturn(ZoneOffset.UTC);
        when(clock.instant()).thenReturn(Instant.parse("2024-03-04T12:00:00Z"));

        Run run = Run.withBindings(binder -> binder.bind(Clock.class).toInstance(clock), "plan", sales, COSTS);

        assertThat(run.column("order_up_to")).containsExactly("20");
        assertThat(run.err()).contains("this machine's date, 2024-03-04");
        assertThat(Run.of("plan", sales, COSTS).column("order_up_to")).containsExactly("14");
    }

    private static <T> Module adding(Class<T> seam, T implementation) {
        return binder -> Multibinder.newSetBinder(binder, seam).addBinding().toInstance(implementation);
    }
}
