package dev.inventory.api.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inventory.api.Require;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DiagnosticTest {
    private static final DiagnosticType BAD = DiagnosticType.error(
            "bad", "{place}: {value:quoted} is in {count:#row}.", "Give {--decimal comma} or {other:setting}.");

    @Test
    void eachFrontEndNamesTheSettingsItsOwnWay() {
        Diagnostic bad =
                BAD.at(Place.ofFile("a.xlsx").withSheet("Q1").withLine(4).withColumn("Qty"), "x", 1200, "blank");

        assertThat(bad.message())
                .isEqualTo(
                        "a.xlsx, sheet \"Q1\", row 4, column \"Qty\": \"x\" is in 1,200 rows. Give --decimal comma or --blank.");
        assertThat(bad.remedy((setting, value) -> "[" + setting + "]")).isEqualTo("Give [decimal] or [blank].");
        assertThat(bad.settings()).containsExactly("decimal", "blank");
        assertThat(bad.values()).isEqualTo(Map.of("value", "x", "count", 1200, "other", "blank"));
    }

    @Test
    void aUsersTextIsNeverTakenForATemplateOrASetting() {
        Diagnostic bad = BAD.at(Place.ofFile("{count} --key.csv"), "{--period} --date", 1, "blank");

        assertThat(bad.message((setting, value) -> "?"))
                .startsWith("{count} --key.csv: \"{--period} --date\" is in 1 row.");
        assertThat(bad.settings()).containsExactly("decimal", "blank");
    }

    @Test
    void aLongListIsCutInTheMessageAndWholeInTheValues() {
        Diagnostic keys = DiagnosticType.note("keys", "{keys}.", "")
                .of(IntStream.rangeClosed(1, 10).boxed().toList());

        assertThat(keys.message()).isEqualTo("1, 2, 3, 4, 5, 6, 7, 8 and 2 more.");
        assertThat((List<?>) keys.values().get("keys")).hasSize(10);
    }

    @Test
    void aRangeChecksRemedyNeedsNoParsing() {
        Diagnostic refusal = Require.refusal("cost", -1.5, "Give zero or more.")
                .within("item")
                .diagnostic();

        assertThat(refusal.code()).isEqualTo("out-of-range");
        assertThat(refusal.remedy(SettingNames.FLAGS)).isEqualTo("Give zero or more.");
    }
}
