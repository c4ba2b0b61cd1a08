package dev.inventory.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inventory.api.forecast.History;
import dev.inventory.api.forecast.Period;
import dev.inventory.distributions.Constant;
import dev.inventory.distributions.Poisson;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An item sells 10 on each open day, and today's order arrives in two. */
class ClosedArrivalTest {

    /** Closed days add no demand, so the level is that of a shop that stays open. */
    @ParameterizedTest
    @CsvSource({"false, false, 1", "false, true, 2", "true, false, 2", "true, true, 1"})
    void anOrderThatArrivesOnAClosedDayIsForTheNextOpenOne(boolean overall, boolean lostSales, int closedDays) {
        Item.Builder item = item().lostSales(lostSales);
        Item planned = (overall ? item.sharedGoal() : item.fillRate(0.95)).build();

        ItemPlan closed = plan(planned, day -> day >= 2 && day < 2 + closedDays ? 0 : 10);

        assertThat(closed.status()).isEqualTo(ItemPlan.Status.OK);
        assertThat(Catalogues.codes(closed)).contains("closed-arrival");
        assertThat(closed.advice().orderUpTo())
                .isGreaterThan(25)
                .isEqualTo(plan(planned, day -> 10).advice().orderUpTo());
    }

    /** The 95% quantile of a Poisson with a mean of 20 is 28. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void beforeALongClosureTheLevelCoversTheDaysThatAreLeft(boolean overall) {
        ItemPlan plan = plan((overall ? item().sharedGoal() : item().fillRate(0.95)).build(), day -> day < 2 ? 10 : 0);

        assertThat(plan.advice().orderUpTo()).isEqualTo(28);
        assertThat(Catalogues.codes(plan)).contains("nothing-to-fill");
    }

    /** It never sold over 3 in a like span, so the level stops just above the 20 expected. A Poisson is within 21 with a chance of 0.6437. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLevelThatItsSalesDoNotBearOutStatesTheChanceThatItReallyHas(boolean overall) {
        Item.Builder item = item().history(
                        History.of(DoubleStream.generate(() -> 1).limit(60).toArray())
                                .withCalendar(Period.DAY, Catalogues.MONDAY));

        ItemPlan plan = plan((overall ? item.sharedGoal() : item.fillRate(0.95)).build(), day -> day < 2 ? 10 : 0);

        assertThat(plan.advice().orderUpTo()).isEqualTo(21);
        assertThat(Catalogues.codes(plan)).contains("target-capped");
        assertThat(plan.diagnostics()).anyMatch(note -> note.message().contains("has a 64.4% chance"));
    }

    private static Item.Builder item() {
        History sales = History.of(DoubleStream.generate(() -> 10).limit(60).toArray())
                .withCalendar(Period.DAY, Catalogues.MONDAY);
        return Catalogues.item("a", sales).onHand(20);
    }

    private static ItemPlan plan(Item item, IntToDoubleFunction rate) {
        return Catalogues.knowing(
                        Planner.builder().goal(CatalogueGoal.fillRate(0.95)),
                        (history, day) ->
                                rate.applyAsDouble(day) == 0 ? Constant.of(0) : Poisson.of(rate.applyAsDouble(day)))
                .plan(List.of(item))
                .get(0);
    }
}
