package dev.inventory.app.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inventory.app.Run;
import dev.inventory.io.table.Formulas;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanOutputTest {
    /** With a mean of 6 these give Veinott and Wagner's optimum, (4, 10). */
    private static final String TEXTBOOK =
            "plan - --holding-cost 1 --shortage-cost 4 --fixed-cost 5 --forecast stationary --distribution poisson";

    @TempDir
    Path folder;

    @Test
    void aWorkbookHasTypedCellsAFrozenHeaderAndFilters() throws IOException {
        Path plan = folder.resolve("plan.XLSX");
        assertThat(Run.withInput("sku,1,2\n=1+1,5,7\n007,5,7\n", TEXTBOOK, "-o", plan)
                        .status())
                .isZero();
        try (var book = new ReadableWorkbook(plan.toFile());
                var zip = new ZipFile(plan.toFile())) {
            var rows = book.getFirstSheet().read();
            assertThat(rows.get(1).getCell(0).getType()).isEqualTo(CellType.STRING);
            assertThat(rows.get(1).getCell(0).asString()).isEqualTo("=1+1");
            assertThat(rows.get(2).getCell(0).asString()).isEqualTo("007");
            assertThat(rows.get(2).getCell(3).asNumber()).isEqualByComparingTo("10");
            assertThat(zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")))
                    .asString(StandardCharsets.UTF_8)
                    .contains("state=\"frozen\"", "<autoFilter ref=\"A1:");
        }
    }

    @Test
    void jsonLinesKeepKeysAsTextAndNumbersAsNumbers() throws IOException {
        Path plan = folder.resolve("plan.jsonl");
        Run.withInput("sku,1,2\n007,5,7\n=A1,5,7\n", TEXTBOOK, "-o", plan);
        assertThat(Files.readAllLines(plan).get(0))
                .startsWith("{\"sku\":\"007\",")
                .contains("\"order_up_to\":10,\"order_now\":null");
        assertThat(Files.readAllLines(plan).get(1)).startsWith("{\"sku\":\"=A1\",");
    }

    @Test
    void csvDisarmsFormulasAndReadsThemBack() {
        Run run = Run.withInput("sku,1,2\n=1+1,5,7\n@SUM(A1),5,7\n-A1,5,7\n", TEXTBOOK);
        assertThat(run.column("sku")).containsExactly("'=1+1", "'@SUM(A1)", "-A1");
        assertThat(Formulas.disarm("+cmd|' /C calc'!A0")).startsWith("'");
        assertThat(Run.withInput("sku,1,2\n'=1+1,5,7\n=1+1,5,7\n", TEXTBOOK).err())
                .contains("repeats 1 key: \"=1+1\"");
    }

    @ParameterizedTest
    @CsvSource({"up, 8 12 10", "nearest, 8 8 10", "down, 4 8 10"})
    void packsRoundTheChosenWay(String rounding, String orders) {
        Run run = Run.withInput(
                "sku,on hand,pack size,1,2\na,3,4,5,7\nb,1,4,5,7\nc,0,0.1,5,7\n",
                TEXTBOOK,
                "--pack-rounding",
                rounding);
        assertThat(String.join(" ", run.column("order_now"))).isEqualTo(orders);
    }

    @Test
    void unitsInHeadingsConvert() {
        String flags = "plan - --forecast stationary";
        Run plain = Run.withInput(
                "sku,holding_cost,fill_rate,lead_time,pack_size,on_hand,2024-01,2024-02\na,2,0.95,3,6,12,5,7\n", flags);
        Run worded = Run.withInput(
                "sku;Holding cost (€/year);Fill Rate %;Lead time (years);Case pack;On hand (cases);2024-01;2024-02\na;24,00 €;95;0,25;6;2;5;7\n",
                flags);
        assertThat(plain.status()).isZero();
        assertThat(worded.out()).isEqualTo(plain.out());
    }

    @Test
    void aRunThatFailsLatePrintsNothing() {
        Run run = Run.withInput(
                "sku,1,2\n"
                        + IntStream.range(0, 5000).mapToObj(i -> i + ",5,7\n").collect(Collectors.joining())
                        + "\"a,5,7\n",
                TEXTBOOK);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
    }
}
