package dev.inventory.io.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsFileTest {
    @TempDir
    Path folder;

    /** This text must open, as it is, in every later release. */
    @Test
    void versionOneOpens() throws IOException {
        PlanRequest request = read("""
            version: 1
            history: exports/sales.csv  # A comment.
            key: [Store, "Item, code"]
            group-by: No,1.10
            column:
              lead_time: Days to ship
            fill-rate: 98%
            lost-sales: true
            period: Week
            sheet:
            """);

        assertThat(request)
                .isEqualTo(PlanRequest.of(folder.resolve("exports/sales.csv"))
                        .with(Setting.KEY, "Store", "Item, code")
                        .with(Setting.GROUP_BY, "No", "1.10")
                        .with(Setting.COLUMN, "lead_time=Days to ship")
                        .with(Setting.FILL_RATE, "98%")
                        .with(Setting.LOST_SALES, true)
                        .with(Setting.PERIOD, "week"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.10",
                "no",
                "~",
                "a: b",
                "# x",
                "- x",
                "'q'",
                "\"q\"",
                " padded ",
                "two\nlines",
                "*alias",
                "!!tag",
                "Größe €",
                "a=b",
                "[x]",
                "<<"
            })
    void anyHeadingComesBackAsItWas(String heading) {
        PlanRequest request = PlanRequest.EMPTY
                .with(Setting.KEY, heading)
                .with(Setting.DATE, heading)
                .with(Setting.COLUMN, "on_hand=" + heading);

        SettingsFile.write(request, folder.resolve("saved.yaml"));

        assertThat(SettingsFile.read(folder.resolve("saved.yaml"))).isEqualTo(request);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        fill-rate: 0.9                        | no-settings-version      | version: 1
        version: 2                            | unknown-settings-version | line 1
        version: 1¶fil-rate: 0.9              | unknown-name             | line 2: "fil-rate" is not a setting. Did you mean "fill-rate"?
        version: 1¶¶period: year              | bad-settings-value       | line 3: period is "year". Give one of day, week, month.
        version: 1¶date: [a, b]               | bad-settings-value       | Give it once.
        version: 1¶date: a¶date: b            | setting-repeated         | line 3
        version: 1¶date: {a: b}               | nested-setting           | line 2
        version: 1¶date: a: b                 | bad-yaml                 | line 2
        sku,sales                             | not-settings             | fill-rate: 0.98
        """)
    void aMistakeIsNamedWithItsLine(String text, String code, String words) {
        var failure = catchThrowableOfType(UnusableException.class, () -> read(text.replace('¶', '\n')));

        assertThat(failure.diagnostic().code()).isEqualTo(code);
        assertThat(failure).hasMessageContainingAll("settings.yaml", words);
    }

    @Test
    void anOverrideReplacesItsAlternativesAndSingleColumns() {
        PlanRequest saved = PlanRequest.EMPTY
                .with(Setting.SERVICE_LEVEL, 0.9)
                .with(Setting.HOLDING_RATE, 0.2)
                .with(Setting.COLUMN, "on_hand=A", "price=B");

        assertThat(saved.overriddenBy(
                        PlanRequest.EMPTY.with(Setting.FILL_RATE, 0.98).with(Setting.COLUMN, "price=C")))
                .isEqualTo(PlanRequest.EMPTY
                        .with(Setting.FILL_RATE, 0.98)
                        .with(Setting.HOLDING_RATE, 0.2)
                        .with(Setting.COLUMN, "on_hand=A", "price=C"));
    }

    @Test
    void whatThisWeeksFileShowsSettlesNextWeeks() throws IOException {
        Path sales = Files.writeString(
                folder.resolve("sales.csv"), "Artikel;Datum;Menge\ntea;30/01/2024;1,5\ntea;31/01/2024;2\n");
        PlanRequest request =
                PlanRequest.of(sales).with(Setting.HOLDING_COST, 1).with(Setting.FILL_RATE, 0.9);
        Path saved = Files.createDirectory(folder.resolve("config")).resolve("weekly.yaml");
        SettingsFile.write(PlanRun.open(request).detected(), saved);
        Files.writeString(sales, "Artikel;Datum;Menge\ntea;01/02/2024;1.234\ntea;02/02/2024;2\n");
        List<Double> sold = new ArrayList<>();

        PlanRun.open(SettingsFile.read(saved))
                .forEach(analysis -> Arrays.stream(
                                analysis.item().orElseThrow().history().observations())
                        .forEach(sold::add));

        assertThat(sold).containsExactly(1234.0, 2.0);
        assertThat(saved).content().startsWith("version: 1\nhistory: ../sales.csv\n");
        assertThatThrownBy(() -> PlanRun.open(request)).isInstanceOf(UnusableException.class);
    }

    @Test
    void aGuessIsNotSaved() throws IOException {
        Path sales = Files.writeString(folder.resolve("sales.csv"), "sku,2024-01,2024-02\ntea,1.234,2.345\n");

        assertThat(PlanRun.open(PlanRequest.of(sales)
                                .with(Setting.HOLDING_COST, 1)
                                .with(Setting.FILL_RATE, 0.9))
                        .detected()
                        .settings())
                .contains(Setting.KEY)
                .doesNotContain(Setting.DECIMAL);
    }

    private PlanRequest read(String text) throws IOException {
        return SettingsFile.read(Files.writeString(folder.resolve("settings.yaml"), text));
    }
}
