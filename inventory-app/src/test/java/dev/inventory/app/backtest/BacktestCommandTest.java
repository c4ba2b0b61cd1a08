package dev.inventory.app.backtest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inventory.app.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BacktestCommandTest {
    private static final String COSTS = "--periods 4 --holding-cost 1 --forecast stationary";

    @TempDir
    Path folder;

    private Path sales;

    /** Item a is the case that the planning module's BacktestTest works out. */
    @BeforeEach
    void writeSales() throws IOException {
        sales = Files.writeString(folder.resolve("sales.csv"), """
                sku,lead_time,current_min,current_max,2024-01,2024-02,2024-03,2024-04,2024-05,2024-06,2024-07,2024-08
                a,1,5,12,4,4,4,4,4,10,1,6
                b,1,,,2,3,2,3,2,3,2,3
                """);
    }

    @Test
    void printsEachRulesTotalsAndSaysWhichCoverFewerItems() {
        Run run = Run.of("backtest", sales, COSTS, "--shortage-cost 5");

        assertThat(run.status()).isZero();
        assertThat(run.out())
                .contains("The last 4 periods of 2 items", "This plan", "Textbook normal", "Periods of cover")
                .containsPattern("Current min and max \\(1 item\\) +36 +64.7% +66.7% +2 +2 ")
                .doesNotContain("promised");
    }

    @Test
    void writesARowForEachItem() {
        Run run = Run.of("backtest", sales, COSTS, "--shortage-cost 5 --cover 2 --output -");

        assertThat(run.column("sku")).containsExactly("a", "b");
        assertThat(run.column("current_cost")).containsExactly("36", "");
        assertThat(run.column("cover_cost").get(0)).isEqualTo("48");
    }

    @Test
    void showsATargetBesideWhatWasAchieved() {
        assertThat(Run.of("backtest", sales, COSTS, "--fill-rate 0.9").out())
                .containsPattern("Fill rate: promised 90.0%, achieved \\d");
        assertThat(Run.of("backtest", sales, COSTS, "--service-level 0.8").out())
                .contains("Service level: promised 80.0%");
    }

    @Test
    void anItemThatFailsLeavesTheOthers() throws IOException {
        Files.writeString(sales, "c,9,,,1,1,1,1,1,1,1,1\n", StandardOpenOption.APPEND);

        Run run = Run.of("backtest", sales, COSTS, "--shortage-cost 5 --output -");

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.column("status")).containsExactly("ok", "ok", "error");
        assertThat(run.err()).contains("1 item could not be replayed", "lead time of 9");
    }

    @ParameterizedTest
    @CsvSource({"--periods 0, Give 1 or more", "--periods 2000000000, Replay fewer", "--cover -1, above zero"})
    void anUnusableCallWritesNothing(String option, String remedy) {
        Path output = folder.resolve("out.csv");

        Run run = Run.of("backtest", sales, "--holding-cost 1 --shortage-cost 5", option, "--output", output);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(remedy);
        assertThat(output).doesNotExist();
    }
}
