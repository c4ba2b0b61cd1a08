package dev.inventory.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.api.forecast.History;
import dev.inventory.distributions.Poisson;
import dev.inventory.planning.forecast.StationaryForecaster;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A tree of locations with Poisson demand, played by period on one fixed path under any rule. Sources come before their stores. */
record SteadyChain(List<Place> places, double shortageCost, boolean lostSales, int periods) {
    private static final int WARM_UP = 20;

    /** {@code source} is -1 for the one that buys. */
    record Place(int source, int leadTime, double holdingCost, double rate) {}

    /** Gives each location's order from its stock on hand, and what is due at it by period. */
    interface Rule {
        double[] orders(double[] onHand, double[][] due);
    }

    /** Returns the planner's rule, for a history that has each rate as its mean and its variance. */
    Rule planned(UnaryOperator<Item.Builder> settings) {
        Planner planner =
                Planner.builder().forecaster(new StationaryForecaster()).build();
        List<History> histories =
                IntStream.range(0, places.size()).mapToObj(this::history).toList();
        Forecaster.Model model = planner.learn(planner.sample());
        return (onHand, due) -> planner
                .analyzeNetwork(
                        IntStream.range(0, places.size())
                                .mapToObj(i -> settings.apply(Item.builder("at" + i)
                                                .history(histories.get(i))
                                                .suppliedBy(i == 0 ? List.of() : List.of("at" + places.get(i).source))
                                                .leadTime(places.get(i).leadTime)
                                                .holdingCost(places.get(i).holdingCost)
                                                .shortageCost(shortageCost)
                                                .lostSales(lostSales)
                                                .onHand(onHand[i])
                                                .arrivals(due[i]))
                                        .build())
                                .toList(),
                        List.of(),
                        model)
                .stream()
                .mapToDouble(analysis -> analysis.plan().advice().orderNow())
                .toArray();
    }

    /** Returns echelon base stock. A short source sends each unit to the location that is furthest below its level, in sds. */
    Rule levels(double... levels) {
        return (onHand, due) -> {
            double[] lacking = levels.clone();
            for (int i = 0; i < levels.length; i++) {
                for (int above = i; above >= 0; above = places.get(above).source) {
                    lacking[above] -= onHand[i] + Arrays.stream(due[i]).sum();
                }
            }
            double[] orders =
                    Arrays.stream(lacking).map(units -> Math.max(0, units)).toArray();
            for (int source = 0; source < levels.length; source++) {
                double left = onHand[source] + due[source][0];
                int from = source;
                int[] stores = IntStream.range(0, levels.length)
                        .filter(i -> places.get(i).source == from)
                        .toArray();
                for (double over = Arrays.stream(stores)
                                        .mapToDouble(i -> orders[i])
                                        .sum()
                                - left;
                        stores.length > 0 && over > 0;
                        over--) {
                    int least = -1;
                    for (int i : stores) {
                        if (orders[i] > 0
                                && (least < 0
                                        || depth(i, lacking[i] - orders[i])
                                                < depth(least, lacking[least] - orders[least]))) {
                            least = i;
                        }
                    }
                    orders[least]--;
                }
            }
            return orders;
        };
    }

    /** Returns the least cost of any levels that a search from some finds, one unit at a time. */
    double searched(double... start) {
        double[] levels = start.clone();
        double least = play(levels(levels)).cost;
        for (boolean improved = true; improved; ) {
            improved = false;
            for (int move = 0; move < 2 * levels.length; move++) {
                double[] tried = levels.clone();
                tried[move / 2] += move % 2 == 0 ? 1 : -1;
                double cost = play(levels(tried)).cost;
                if (cost < least) {
                    least = cost;
                    levels = tried;
                    improved = true;
                }
            }
        }
        return least;
    }

    /** {@code unaccounted} is what was bought and is neither sold, on hand nor on its way. */
    record Result(double cost, double fillRate, double unaccounted) {}

    /** Fails if a source sends more than it has. */
    Result play(Rule rule) {
        var random = new SplittableRandom(7);
        double[] onHand = new double[places.size()];
        double[][] due =
                places.stream().map(place -> new double[place.leadTime]).toArray(double[][]::new);
        List<Demand> demands =
                places.stream().<Demand>map(place -> Poisson.of(place.rate)).toList();
        double cost = 0;
        double asked = 0;
        double served = 0;
        double balance = 0;
        for (int period = -WARM_UP; period < periods; period++) {
            double[] orders = rule.orders(onHand, due);
            balance += orders[0];
            for (int i = 0; i < orders.length; i++) {
                onHand[i] += due[i][0];
                System.arraycopy(due[i], 1, due[i], 0, due[i].length - 1);
                due[i][due[i].length - 1] = orders[i];
                if (i > 0) {
                    onHand[places.get(i).source] -= orders[i];
                    assertThat(orders[i] == 0 || onHand[places.get(i).source] >= 0)
                            .isTrue();
                }
            }
            for (int i = 0; i < orders.length; i++) {
                double units = demands.get(i).sample(random);
                double met = Math.max(0, Math.min(units, onHand[i]));
                onHand[i] -= lostSales ? met : units;
                balance -= lostSales ? met : units;
                if (period >= 0) {
                    asked += units;
                    served += met;
                    cost += places.get(i).holdingCost * Math.max(0, onHand[i])
                            + shortageCost * (lostSales ? units - met : Math.max(0, -onHand[i]));
                }
            }
        }
        return new Result(
                cost / periods,
                served / asked,
                balance
                        - Arrays.stream(onHand).sum()
                        - Arrays.stream(due).flatMapToDouble(Arrays::stream).sum());
    }

    private double depth(int place, double units) {
        return (units + 0.5) / Math.sqrt(Math.max(1, places.get(place).rate));
    }

    /** Evenly spread quantiles, in an order of each location's own. */
    private History history(int place) {
        Demand demand = Poisson.of(places.get(place).rate);
        List<Double> sales = IntStream.range(0, 200)
                .mapToObj(k -> demand.quantile((k + 0.5) / 200))
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(sales, new Random(place));
        return History.of(sales.stream().mapToDouble(units -> units).toArray());
    }
}
