package dev.inventory.planning;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.api.forecast.ForecastRequest;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.api.forecast.History;
import dev.inventory.api.forecast.Period;
import dev.inventory.distributions.Constant;
import dev.inventory.distributions.Poisson;
import dev.inventory.planning.forecast.StationaryForecaster;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Simulated histories, and forecasts that are given outright. */
final class Catalogues {
    static final LocalDate MONDAY = LocalDate.of(2018, 1, 1);

    private Catalogues() {}

    static double[] poisson(SplittableRandom random, int periods, IntToDoubleFunction mean) {
        return IntStream.range(0, periods)
                .mapToDouble(mean)
                .map(rate -> rate == 0 ? 0 : Poisson.of(rate).sample(random))
                .toArray();
    }

    static History weekly(double... units) {
        return History.of(units).withCalendar(Period.WEEK, MONDAY);
    }

    static Item.Builder item(Object key, History history) {
        return Item.builder(key.toString())
                .history(history)
                .leadTime(2)
                .holdingCost(1)
                .shortageCost(9);
    }

    /** Returns a weekly item with no stock and a fill rate of its own. */
    static Item target(Object key, double[] sales) {
        return item(key, weekly(sales)).fillRate(0.95).onHand(0).build();
    }

    static List<Item> items(int count, IntFunction<History> history) {
        return IntStream.range(0, count)
                .mapToObj(i -> item(i, history.apply(i)).build())
                .toList();
    }

    static CatalogueSample sample(Planner planner, List<Item> items) {
        CatalogueSample sample = planner.sample();
        items.forEach(sample::offer);
        return sample;
    }

    /** Returns the plan of an item whose coming periods are independent and have the given demands. */
    static ItemPlan plan(Item.Builder item, IntFunction<Demand> demand) {
        return Planner.builder().build().plan(item.build(), model(demand));
    }

    /** Returns a planner that knows each item's demand in each coming period. */
    static Planner knowing(BiFunction<History, Integer, Demand> demand) {
        return knowing(Planner.builder(), demand);
    }

    static Planner knowing(Planner.Builder planner, BiFunction<History, Integer, Demand> demand) {
        return planner.forecaster(new Forecaster() {
                    @Override
                    public String name() {
                        return "given";
                    }

                    @Override
                    public String description() {
                        return "The true demand.";
                    }

                    @Override
                    public Model learn(List<ForecastRequest> sample) {
                        return (request, fitter) -> model(ahead -> demand.apply(request.history(), ahead))
                                .forecast(request, fitter);
                    }
                })
                .build();
    }

    /** Returns a planner that takes every item to be a Poisson with the mean of its history. */
    static Planner poissonPlanner() {
        return Planner.builder()
                .forecaster(new StationaryForecaster())
                .distribution(new Poisson())
                .build();
    }

    static List<String> codes(ItemPlan plan) {
        return plan.diagnostics().stream().map(Diagnostic::code).toList();
    }

    static Forecaster.Model model(IntFunction<Demand> demand) {
        return (request, fitter) -> new Forecast() {
            @Override
            public Demand period(int ahead) {
                return demand.apply(ahead);
            }

            @Override
            public Demand total(double periods) {
                return IntStream.range(0, (int) Math.ceil(periods))
                        .mapToObj(ahead -> periods - ahead < 1 ? period(ahead).over(periods - ahead) : period(ahead))
                        .reduce(Demand::plus)
                        .orElse(Constant.of(0));
            }

            @Override
            public String distribution() {
                return "given";
            }
        };
    }
}
