package dev.inventory.io.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.Place;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.PlanSummary;
import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import dev.inventory.planning.ItemPlan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanRunTest {
    @TempDir
    Path folder;

    @Test
    void aFileIsPlannedAndWrittenWithNoApp() throws IOException {
        PlanSummary summary = PlanRun.open(request()).write(folder.resolve("plan.csv"));

        // Two periods of a Poisson with mean 10: its 90% point is 26.
        assertThat(folder.resolve("plan.csv")).content().contains("\ntea,ok,25,26,21,");
        assertThat(summary)
                .extracting(
                        PlanSummary::items,
                        PlanSummary::orders,
                        PlanSummary::warnings,
                        PlanSummary::errors,
                        PlanSummary::diagnostics)
                .containsExactly(2L, 1L, 0L, 1L, List.of());
    }

    @Test
    void aBadCellIsDataWithItsPlace() throws IOException {
        List<ItemPlan> plans = new ArrayList<>();
        PlanRun.open(request()).forEach(analysis -> plans.add(analysis.plan()));

        Diagnostic fault = plans.get(1).diagnostics().get(0);
        assertThat(fault.code()).isEqualTo("bad-quantity");
        assertThat(fault.place())
                .isEqualTo(Place.ofFile("sales.csv")
                        .withLine(3)
                        .withColumn("2024-02")
                        .withItem(List.of("jam")));
        assertThat(fault.values()).containsEntry("value", "ten");
    }

    @Test
    void aWordAmongADriversAmountsIsRefused() throws IOException {
        Path weather = Files.writeString(
                folder.resolve("weather.csv"), "date,temperature\n2024-01-01,4.5\n2024-02-01,6\n2024-03-01,1O\n");
        PlanRequest request = request().with(Setting.DRIVERS, weather);

        assertThatThrownBy(() -> PlanRun.open(request)).hasMessageContainingAll("line 4", "\"1O\" is not a number");
    }

    @Test
    void anExportSaysWhichItemsItLacks() throws IOException {
        PlanSummary summary =
                PlanRun.open(request().with(Setting.EXPORT, "erpnext")).write(folder.resolve("rules.csv"));

        assertThat(summary.diagnostics())
                .map(Diagnostic::code)
                .containsExactly("not-exported", "no-warehouse", "rules-replaced");
    }

    @ParameterizedTest
    @CsvSource({
        "LEAD_TIME, soon, bad-duration",
        "FORECAST, magic, unknown-name",
        "KEY, code, unknown-name",
        "THREADS, 0, bad-setting",
        "PERIOD, year, bad-setting",
        "HOLDING_COST, -1, out-of-range"
    })
    void aBadSettingIsNamedAsThePlace(Setting setting, String value, String code) throws IOException {
        PlanRequest request = request();

        Diagnostic fault = catchThrowableOfType(
                        UnusableException.class, () -> PlanRun.open(request.with(setting, value)))
                .diagnostic();

        assertThat(fault.code()).isEqualTo(code);
        assertThat(fault.place()).isEqualTo(setting.place());
    }

    @Test
    void aColumnMayHoldTheHoldingRate() throws IOException {
        Path sales =
                Files.writeString(folder.resolve("sales.csv"), "sku,unit_cost,Carry,2024-01,2024-02\ntea,24,50%,1,1\n");
        List<Double> costs = new ArrayList<>();

        PlanRun.open(PlanRequest.of(sales)
                        .with(Setting.COLUMN, "holding_rate=Carry")
                        .with(Setting.FILL_RATE, 0.9))
                .forEach(analysis -> costs.add(analysis.item().orElseThrow().holdingCost()));

        assertThat(costs).containsExactly(24 * 0.5 / 12);
    }

    private PlanRequest request() throws IOException {
        return PlanRequest.of(Files.writeString(
                        folder.resolve("sales.csv"), "sku,on_hand,2024-01,2024-02\ntea,5,10,10\njam,5,10,ten\n"))
                .with(Setting.LEAD_TIME, 1)
                .with(Setting.HOLDING_COST, 1)
                .with(Setting.SHORTAGE_COST, 9)
                .with(Setting.FORECAST, "stationary")
                .with(Setting.DISTRIBUTION, "poisson");
    }
}
