package dev.inventory.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.forecast.DemandFitter;
import dev.inventory.api.forecast.Fit;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.api.forecast.ForecastRequest;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.distributions.NegativeBinomial;
import dev.inventory.distributions.Poisson;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How a promise is set against the catalogue's past. */
class PromiseTest {
    private static final Planner PLANNER = Planner.builder().build();

    /** The forecaster is sure of a Poisson, and demand has four times that variance. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPromiseIsKeptThoughTheForecastsAreTooNarrow(boolean overall) {
        var random = new SplittableRandom(4);
        Demand truth = NegativeBinomial.of(20, 9);
        Planner planner = Planner.builder()
                .forecaster(new Told(Poisson.of(20), Poisson.of(20)))
                .goal(CatalogueGoal.fillRate(0.9))
                .build();
        List<Item> items = IntStream.range(0, 100)
                .mapToObj(i ->
                        Catalogues.target(
                                        i,
                                        DoubleStream.generate(() -> truth.sample(random))
                                                .limit(100)
                                                .toArray())
                                .toBuilder()
                                .leadTime(0))
                .map(item -> (overall ? item.sharedGoal() : item.fillRate(0.9)).build())
                .toList();

        Advice advice = planner.plan(items).get(0).advice();

        assertThat(1 - truth.expectedShortage(advice.orderUpTo()) / 20).isCloseTo(0.91, within(0.015));
        assertThat(advice.fillRate()).isCloseTo(1 - truth.expectedShortage(advice.orderUpTo()) / 20, within(0.02));
    }

    /** A third of the items may hold only half a week's sales. The forecasts are right, or too narrow. */
    @ParameterizedTest
    @ValueSource(doubles = {9, 6})
    void aUsersMaximumMovesNoOtherLevel(double forecastSd) {
        Demand truth = NegativeBinomial.of(20, 9);
        Demand told = NegativeBinomial.of(20, forecastSd);
        List<Item> items = new ArrayList<>();
        for (Item item : drawn(truth, 105)) {
            Item.Builder own = item.toBuilder().fillRate(0.95);
            items.add((items.size() % 3 == 2 ? own.maxStock(10) : own).build());
        }

        List<ItemPlan> plans =
                Planner.builder().forecaster(new Told(told, told)).build().plan(items);

        assertThat(1 - truth.expectedShortage(plans.get(0).advice().orderUpTo()) / 20)
                .isBetween(0.945, 0.965);
    }

    /** The whole catalogue sells about 100,000 in the year that is replayed, and is predicted to miss 5,000. */
    @ParameterizedTest
    @CsvSource({"false, 26000", "true, 26000", "false, 1e6", "true, 1e6"})
    void oneFreakOrderNeitherHalvesNorRaisesTheOthersShortfall(boolean overall, double order) {
        Demand truth = NegativeBinomial.of(20, 20);
        Planner planner = Planner.builder()
                .forecaster(new Told(truth, truth))
                .goal(CatalogueGoal.fillRate(0.95))
                .build();
        DoubleUnaryOperator shortfall = freak -> {
            List<Item> items = new ArrayList<>(drawn(truth, 105));
            double[] sales = items.get(99).history().observations();
            for (int week = 80; week < 84; week++) {
                sales[week] += freak / 4;
            }
            items.set(
                    99,
                    items.get(99).toBuilder().history(Catalogues.weekly(sales)).build());
            items.replaceAll(
                    item -> overall ? item : item.toBuilder().fillRate(0.95).build());
            return truth.expectedShortage(planner.plan(items).get(0).advice().orderUpTo()) / 20;
        };

        assertThat(shortfall.applyAsDouble(0)).isBetween(0.04, 0.05);
        assertThat(shortfall.applyAsDouble(order)).isBetween(0.025, 0.05);
    }

    /** In the last 13 weeks the steady item sells 130, and the late one 20 and then 50. */
    @ParameterizedTest
    @CsvSource({"55, true, 10%", "55, false,", "40, true,"})
    void aPromiseSaysThatItLeavesOutFirstSales(int firstSale, boolean unsoldItem, String share) {
        List<Item> items = Stream.<IntToDoubleFunction>of(
                        week -> 10, week -> week == firstSale ? 20 : week == 58 ? 50 : 0, week -> 0)
                .limit(unsoldItem ? 3 : 2)
                .map(sales -> IntStream.range(0, 60).mapToDouble(sales).toArray())
                .map(sales -> Catalogues.target(Arrays.toString(sales), sales))
                .toList();

        assertThat(PLANNER.diagnostics(PLANNER.learn(Catalogues.sample(PLANNER, items))))
                .filteredOn(said -> said.code().equals("first-sales"))
                .hasSize(share == null ? 0 : 1)
                .allMatch(said -> said.message().contains(" " + share + " of demand"));
    }

    @Test
    void aShortHistoryCannotCheckAPromise() {
        assertThat(PLANNER.diagnostics(PLANNER.learn(Catalogues.sample(
                        PLANNER, List.of(Catalogues.target("young", new double[] {4, 6, 5, 7}))))))
                .map(Diagnostic::code)
                .containsExactly("promise-unchecked");
    }

    @ParameterizedTest
    @CsvSource({"40, 1, 0.04, 0.046", "53, 1, 0.04, 0.046", "99, 1, 0.047, 0.053", "104, 0, 0.047, 0.053"})
    void aHistoryOfUnderTwoYearsGetsAMargin(int weeks, int notes, double least, double most) {
        Demand truth = Poisson.of(400);
        Planner planner = Planner.builder()
                .forecaster(new Told(truth, truth))
                .goal(CatalogueGoal.fillRate(0.95))
                .build();
        List<Item> items = drawn(truth, weeks);

        assertThat(planner.diagnostics(planner.learn(Catalogues.sample(planner, items))))
                .filteredOn(said -> said.code().equals("seasons-unseen"))
                .hasSize(notes);
        assertThat(truth.expectedShortage(planner.plan(items).get(0).advice().orderUpTo()) / 400)
                .isBetween(least, most);
    }

    /** The past had an sd of 20, and a shortfall of 1%. At one price it grows with the sd, until it is half as large again. */
    @ParameterizedTest
    @CsvSource({"26, 0.013", "60, 0.015"})
    void anUncertainWeekKeepsThePriceOfTheOthers(double sd, double shortfall) {
        Demand today = NegativeBinomial.of(400, sd);
        Planner planner = Planner.builder()
                .forecaster(new Told(Poisson.of(400), today))
                .goal(CatalogueGoal.fillRate(0.99))
                .build();

        double level = planner.plan(drawn(Poisson.of(400), 105)).get(0).advice().orderUpTo();

        assertThat(today.expectedShortage(level) / 400).isCloseTo(shortfall, within(0.0015));
    }

    private static List<Item> drawn(Demand truth, int weeks) {
        var random = new SplittableRandom(7);
        return IntStream.range(0, 100)
                .mapToObj(i ->
                        Catalogues.target(
                                        i,
                                        DoubleStream.generate(() -> truth.sample(random))
                                                .limit(weeks)
                                                .toArray())
                                .toBuilder()
                                .leadTime(0)
                                .sharedGoal()
                                .build())
                .toList();
    }

    /** Forecasts one demand for every past period and another for today, whatever the history. */
    private record Told(Demand past, Demand today) implements Forecaster, Forecaster.Model {

        @Override
        public String name() {
            return "told";
        }

        @Override
        public String description() {
            return "The given demand.";
        }

        @Override
        public int sampleSize() {
            return 100;
        }

        @Override
        public Forecaster.Model learn(List<ForecastRequest> sample) {
            return this;
        }

        @Override
        public Forecast forecast(ForecastRequest request, DemandFitter fitter) {
            return Forecast.stationary(new Fit("given", today));
        }

        @Override
        public void hindcast(ForecastRequest request, DemandFitter fitter, int from, ObjIntConsumer<Forecast> each) {
            IntStream.range(from, request.history().length())
                    .forEach(period -> each.accept(Forecast.stationary(new Fit("given", past)), period));
        }
    }
}
