package dev.inventory.app.desk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inventory.app.console.Console;
import dev.inventory.app.report.Assets;
import dev.inventory.app.workspace.Json;
import dev.inventory.app.workspace.Setup;
import dev.inventory.app.workspace.StoredFile;
import dev.inventory.app.workspace.Workspace;
import dev.inventory.io.layout.FileKinds;
import dev.inventory.io.table.StandardReader;
import dev.inventory.io.table.TableReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntakeTest {
    private static final TableReader READER =
            new TableReader(Set.of(StandardReader.values()), InputStream.nullInputStream());
    private static final Intake INTAKE = new Intake(new FileKinds(READER), new Copier(READER, mock(Console.class)));

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            history     | sku,2026-01,2026-02¶tea,4,0
            history     | sku,2026-01,2026-02,2026-03¶rare,0,1,0
            history     | Date,SKU,Quantity¶2026-01-05,tea,4
            items       | SKU,On hand¶tea,4
            items       | SKU,Supplier,Unit cost,Lead time¶tea,North,2,3
            suppliers   | Supplier,Lead time,Min order value¶North,3,400
            locations   | location,supplied_by,lead_time¶Leeds,Central,1w
            open-orders | PO,SKU,Quantity,Received,Due date¶1,tea,4,0,2026-01-05
            receipts    | Supplier,Date ordered,Date received¶North,2026-01-05,2026-01-12
            in-stock    | sku,2026-01,2026-02¶tea,true,false
            drivers     | sku,start,end,promotion¶tea,2026-01-05,2026-01-11,1
            adjustments | sku,start,end,factor¶tea,2026-01-05,2026-01-11,2
            ''          | colour,shape¶red,round
            """)
    void aFilesHeadingsSayWhatItIs(String kind, String text) throws IOException {
        assertThat(drop(new Setup(0, List.of(), Map.of()), "export.csv", text).files())
                .extracting(StoredFile::kind)
                .containsExactly(kind);
    }

    @Test
    void aNewExportReplacesItsLikeWhateverItsNameAndEndsTheOldDay() throws IOException {
        Setup setup = new Setup(0, List.of(), Map.of());
        setup = drop(setup, "sales.csv", "sku,2026-01,2026-02¶tea,4,3");
        setup = drop(setup, "products.csv", "sku,supplier,unit cost¶tea,North,2");
        setup = drop(setup, "stock.csv", "sku,on hand¶tea,4");
        setup = drop(setup, "weekly.yaml", "version: 1¶today: 2026-03-02¶lead-time: 2w");

        setup = drop(setup, "count.csv", "sku,on hand¶tea,1");
        assertThat(setup.settings()).containsOnlyKeys("today", "lead-time");
        setup = drop(setup, "march.csv", "sku,2026-01,2026-02,2026-03¶tea,4,3,5");

        assertThat(setup.files())
                .extracting(StoredFile::name)
                .containsExactly("march.csv", "products.csv", "count.csv");
        assertThat(setup.settings()).containsOnlyKeys("lead-time");
    }

    @Test
    void theUsersCorrectionOfAKindHoldsNextWeek() throws IOException {
        Setup corrected = Intake.reassign(
                drop(new Setup(0, List.of(), Map.of()), "flags 1.csv", "sku,2026-01,2026-02¶tea,0,0"), 0, "in-stock");

        assertThat(drop(corrected, "flags 2.csv", "sku,2026-01,2026-02,2026-03¶tea,0,0,1")
                        .files())
                .singleElement()
                .extracting(StoredFile::kind, StoredFile::name)
                .containsExactly("in-stock", "flags 2.csv");
    }

    @Test
    void aDroppedQueryIsNeverRun() {
        assertThatThrownBy(() -> drop(
                        new Setup(0, List.of(), Map.of()),
                        "weekly.yaml",
                        "version: 1¶database: 'jdbc:sqlite::memory:'¶history: {query: select 1}"))
                .hasMessageContaining("which the server never runs");
    }

    @Test
    void everyKindOfFileHasALabel() {
        JsonNode labels = Json.parse(Assets.find("workbench/controls.json").orElseThrow());
        assertThat(Intake.inputs()).isNotEmpty().allMatch(labels::has);
    }

    private Setup drop(Setup setup, String name, String text) throws IOException {
        Path file = Files.writeString(folder.resolve(name), text.replace('¶', '\n'));
        return INTAKE.drop(
                Workspace.open(folder.resolve("workspace"), Clock.systemUTC()).files(), setup, List.of(file));
    }
}
