package dev.inventory.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.Severity;
import dev.inventory.api.forecast.History;
import dev.inventory.distributions.Constant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlausibilityTest {

    @ParameterizedTest
    @CsvSource({
        "52, 0, 10, ''",
        "52, 0, 40, beyond-history",
        "26, 26, 10, long-silent",
        "26, 20, 10, sales-faded",
        "26, 10, 10, ''",
        "2, 5, 10, few-sales",
        "2, 0, 10, ''"
    })
    void anOrderThatABuyerWouldQueryIsAWarning(int selling, int silent, double forecast, String code) {
        History sales = Catalogues.weekly(IntStream.range(0, selling + silent)
                .mapToDouble(week -> week < selling ? 10 : 0)
                .toArray());
        Item.Builder item = Catalogues.item("a", sales);
        ItemPlan ordering = Catalogues.plan(item.onHand(0), week -> Constant.of(forecast));

        assertThat(ordering.diagnostics())
                .filteredOn(each -> each.severity() == Severity.WARNING)
                .map(Diagnostic::code)
                .isEqualTo(code.isEmpty() ? List.of() : List.of(code));
        assertThat(Catalogues.plan(item.onHand(200), week -> Constant.of(forecast))
                        .status())
                .isEqualTo(ItemPlan.Status.OK);
    }

    /** It sold 30 a week, and has sold 1 a week for the last 30 weeks. If it was on sale a year before, it was as quiet then. */
    @ParameterizedTest
    @CsvSource({"52, 0, 10, true", "52, 0, 5, false", "104, 0, 10, false", "104, 52, 10, true"})
    void aLevelThatRestsOnOldSalesIsAWarningUnlessTheyAreSeasonal(
            int weeks, int launch, double forecast, boolean warned) {
        History sales = Catalogues.weekly(IntStream.range(0, weeks)
                .mapToDouble(week -> week < launch ? 0 : week % 52 < 22 ? 30 : 1)
                .toArray());

        ItemPlan plan = Catalogues.plan(Catalogues.item("a", sales).onHand(0), week -> Constant.of(forecast));

        assertThat(Catalogues.codes(plan).contains("sales-faded")).isEqualTo(warned);
        assertThat(plan.status()).isEqualTo(warned ? ItemPlan.Status.WARNING : ItemPlan.Status.OK);
    }

    /** It sold 120 every third week, four times, and has been silent for 18 weeks. */
    @Test
    void aSilenceIsJudgedByThePaceBeforeIt() {
        History sales = Catalogues.weekly(IntStream.range(0, 28)
                .mapToDouble(week -> week < 10 && week % 3 == 0 ? 120 : 0)
                .toArray());

        assertThat(Catalogues.codes(Catalogues.plan(Catalogues.item("a", sales).onHand(0), week -> Constant.of(40))))
                .contains("sales-faded");
    }

    /** It sold 30 a week, and has sold 1 a week for 15 weeks. */
    @Test
    void aQuietQuarterIsEnoughForAnItemThatSoldEveryWeek() {
        History sales = Catalogues.weekly(
                IntStream.range(0, 52).mapToDouble(week -> week < 37 ? 30 : 1).toArray());

        ItemPlan plan = Catalogues.plan(Catalogues.item("a", sales).onHand(0), week -> Constant.of(10));

        assertThat(plan.diagnostics())
                .filteredOn(each -> each.code().equals("sales-faded"))
                .singleElement()
                .satisfies(each -> assertThat(each.message()).contains("last 13 periods", "is 3"));
    }
}
