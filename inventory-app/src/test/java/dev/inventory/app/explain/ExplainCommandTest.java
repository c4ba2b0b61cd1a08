package dev.inventory.app.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inventory.app.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplainCommandTest {
    private static final String COSTS = "--holding-cost 1 --shortage-cost 9 --lead-time 1";

    @TempDir
    Path folder;

    private Path sales;

    @BeforeEach
    void writeSales() throws IOException {
        sales = Files.writeString(folder.resolve("sales.csv"), """
                store,sku,on_hand,2024-01,2024-02,2024-03,2024-04,2024-05,2024-06,2024-07,2024-08
                north,tea,3,14,9,12,15,11,10,13,12
                south,tea,90,2,3,2,3,2,3,2,3
                south,jam,lots,2,3,2,3,2,3,2,3
                """);
    }

    @Test
    void explainsTheOrderThatThePlanGives() {
        String order = Run.of("plan", sales, COSTS).column("order_now").get(0);

        Run run = Run.of("explain", sales, COSTS, "--item north,tea --item south,tea");

        assertThat(run.status()).isZero();
        assertThat(run.out())
                .containsSubsequence(
                        "north tea",
                        "Order " + order + " now",
                        "must cover 2 periods",
                        "Arriving",
                        "south tea",
                        "Order nothing now");
    }

    @Test
    void anItemThatFailedGetsItsReason() {
        Run run = Run.of("explain", sales, COSTS, "--item south,jam");

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.out()).contains("\"lots\"");
    }

    @Test
    void anUnknownKeyIsShownOneLikeIt() {
        Run run = Run.of("explain", sales, COSTS, "--item south,j");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("Give its store,sku, such as \"south,jam\"");
    }

    @Test
    void aDoubtfulJoinIsToldAsInThePlan() throws IOException {
        Path items = Files.writeString(folder.resolve("items.csv"), "store,sku,pack_size\nnorth,TEA,1\nsouth,jam,1\n");

        Run run = Run.of("explain", sales, COSTS, "--items", items, "--item north,tea --item south,tea");

        assertThat(run.out())
                .containsSubsequence("Joined to \"north TEA\" in items.csv.", "This item is not in items.csv.");
    }
}
