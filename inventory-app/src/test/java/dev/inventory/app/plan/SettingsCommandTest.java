package dev.inventory.app.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inventory.app.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsCommandTest {
    private static final String COSTS = "--holding-rate 0.25 --fill-rate 0.98";

    @TempDir
    Path folder;

    private Path settings;
    private Path plan;

    @BeforeEach
    void saveARun() throws IOException {
        Path sales = Files.copy(Run.EXAMPLES.resolve("shop/sales.csv"), folder.resolve("sales.csv"));
        Path items = Files.copy(Run.EXAMPLES.resolve("shop/items.csv"), folder.resolve("items.csv"));
        settings = folder.resolve("weekly.yaml");
        plan = folder.resolve("plan.csv");
        assertThat(Run.of(
                                "plan",
                                sales,
                                "--items",
                                items,
                                COSTS,
                                "--forecast stationary --lost-sales -o",
                                plan,
                                "--save-settings",
                                settings)
                        .status())
                .isZero();
    }

    @Test
    void theSavedRunRepeatsFromAnotherFolder(@TempDir Path elsewhere) throws IOException {
        for (String name : List.of("sales.csv", "items.csv", "weekly.yaml")) {
            Files.move(folder.resolve(name), elsewhere.resolve(name));
        }

        assertThat(Run.of("plan --settings", elsewhere.resolve("weekly.yaml")).status())
                .isZero();
        assertThat(elsewhere.resolve("plan.csv")).hasSameBinaryContentAs(plan);
    }

    @Test
    void flagsOverrideTheFile() {
        Run overridden = Run.of("plan --settings", settings, "--service-level 0.8 --lost-sales=false -o -");

        assertThat(overridden.out())
                .isNotEmpty()
                .isEqualTo(Run.of(
                                "plan",
                                folder.resolve("sales.csv"),
                                "--items",
                                folder.resolve("items.csv"),
                                "--holding-rate 0.25 --service-level 0.8 --forecast stationary")
                        .out());
    }

    @Test
    void aBacktestLeavesThePlanAloneAndKeepsItsSetting() throws IOException {
        String before = Files.readString(plan);

        assertThat(Run.of("backtest --periods 12 --settings", settings, "--save-settings", settings)
                        .status())
                .isZero();

        assertThat(plan).hasContent(before);
        assertThat(settings).content().contains("output: plan.csv", "periods: 12");
    }

    @Test
    void settingsReplaceNoOtherFileNorAreReplaced() throws IOException {
        String before = Files.readString(settings);
        Files.delete(plan);

        assertThat(Run.of("plan --settings", settings, "-o", settings).status()).isEqualTo(2);
        for (Path target : List.of(folder.resolve("items.csv"), plan, folder.resolve("missing/weekly.yaml"))) {
            assertThat(Run.of("plan --settings", settings, "--save-settings", target)
                            .status())
                    .isEqualTo(2);
        }
        assertThat(settings).hasContent(before);
        assertThat(plan).doesNotExist();
    }

    @Test
    void withNoHistoryItSaysHowToGiveOne() {
        Run run = Run.of("plan", COSTS);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("no sales history");
    }
}
