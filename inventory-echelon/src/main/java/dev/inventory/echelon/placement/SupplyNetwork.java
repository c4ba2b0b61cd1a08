package dev.inventory.echelon.placement;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.Quadrature;
import dev.inventory.api.demand.internal.Quantiles;
import dev.inventory.api.internal.Search;
import dev.inventory.api.text.internal.Words;
import dev.inventory.echelon.internal.StageGraph;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;

/** A placement problem with demand carried up to every stage. It prices service times. */
final class SupplyNetwork {
    private final List<PlacementStage> stages;
    private final StageGraph graph;
    private final double safetyFactor;
    private final double[] safetyFactors;
    private final double[] means;
    private final double[] variances;

    SupplyNetwork(PlacementProblem problem) {
        stages = problem.stages();
        graph = StageGraph.of(stages, PlacementStage::id, problem.arcs());
        safetyFactor = normalQuantile(problem.serviceLevel());
        Map<Double, Double> quantiles = new HashMap<>();
        safetyFactors = stages.stream()
                .mapToDouble(stage ->
                        quantiles.computeIfAbsent(problem.serviceLevelOf(stage), SupplyNetwork::normalQuantile))
                .toArray();
        means = new double[graph.size()];
        variances = new double[graph.size()];
        for (int j = 0; j < graph.size(); j++) {
            Demand demand = stages.get(j).demand();
            if (demand != null) {
                carryUpstream(j, demand);
            }
        }
        for (int j = 0; j < graph.size(); j++) {
            if (!(variances[j] < 1e200 && Math.abs(means[j]) < 1e100)) {
                throw new InvalidInputException(
                        "stages[" + j + "]",
                        "The demand on stage \"" + graph.id(j)
                                + "\" is over 1e100 units. Check the units on the arcs after it.");
            }
        }
    }

    StageGraph graph() {
        return graph;
    }

    double leadTime(int stage) {
        return stages.get(stage).leadTime();
    }

    double outsideServiceTime(int stage) {
        return stages.get(stage).inboundServiceTime();
    }

    /** Returns the longest that any of a stage's suppliers quotes, the outside one included. */
    double inboundServiceTime(int stage, double[] serviceTimes) {
        double longest = outsideServiceTime(stage);
        for (int arc : graph.inbound(stage)) {
            longest = Math.max(longest, serviceTimes[graph.from(arc)]);
        }
        return longest;
    }

    /** Returns the longest service time that a stage may quote, which may be infinite. */
    double maxServiceTime(int stage) {
        double byDefault = stages.get(stage).demand() == null ? Double.POSITIVE_INFINITY : 0;
        return Objects.requireNonNullElse(stages.get(stage).maxServiceTime(), byDefault);
    }

    /** Returns the cost of safety stock for a net lead time of one period. */
    double costRate(int stage) {
        return stages.get(stage).holdingCost() * safetyFactors[stage] * Math.sqrt(variances[stage]);
    }

    PricedPlacement evaluate(PlacementPolicy given) {
        double[] times = new double[graph.size()];
        for (int j = 0; j < times.length; j++) {
            times[j] = Objects.requireNonNull(given.serviceTimes().get(graph.id(j)));
            if (times[j] > maxServiceTime(j) * (1 + Quantiles.TIE)) {
                throw Require.refusal(
                        "policy.serviceTimes." + graph.id(j),
                        times[j],
                        "Give at most the stage's maxServiceTime, " + Words.number(maxServiceTime(j)) + ".");
            }
        }
        PricedPlacement placement = place(times);
        given.safetyStocks().forEach((id, stock) -> {
            double implied =
                    Objects.requireNonNull(placement.policy().safetyStocks().get(id));
            if (!(Math.abs(stock - implied) <= 1e-5 * implied)) {
                throw Require.refusal(
                        "policy.safetyStocks." + id,
                        stock,
                        "The service times call for " + Words.number(implied, 9) + ". Leave safetyStocks out.");
            }
        });
        return placement;
    }

    PricedPlacement place(double[] serviceTimes) {
        Map<String, Double> times = new LinkedHashMap<>();
        Map<String, Double> stocks = new LinkedHashMap<>();
        Map<String, Coverage> coverage = new LinkedHashMap<>();
        double cost = 0;
        for (int j = 0; j < graph.size(); j++) {
            double inbound = inboundServiceTime(j, serviceTimes);
            double ready = inbound + leadTime(j);
            // The square root would magnify the rounding error of fractional times.
            double net = ready <= serviceTimes[j] * (1 + Quantiles.TIE) ? 0 : ready - serviceTimes[j];
            double stock = safetyFactors[j] * Math.sqrt(variances[j] * net);
            double holding = stages.get(j).holdingCost() * stock;
            times.put(graph.id(j), serviceTimes[j]);
            stocks.put(graph.id(j), stock);
            coverage.put(
                    graph.id(j),
                    new Coverage(inbound, net, means[j], Math.sqrt(variances[j]), means[j] * net + stock, holding));
            cost += holding;
        }
        return new PricedPlacement(
                new PlacementPolicy(times, stocks), new PlacementMeasures(safetyFactor, coverage), cost);
    }

    /** All paths to one demand carry the same randomness, so their usage is added before it is squared. */
    private void carryUpstream(int stage, Demand demand) {
        Search.stopIfCancelled();
        double[] usage = new double[graph.size()];
        usage[stage] = 1;
        graph.addUsage(usage);
        double mean = demand.mean();
        double variance = demand.variance();
        for (int j = 0; j < usage.length; j++) {
            means[j] += usage[j] * mean;
            variances[j] += usage[j] * usage[j] * variance;
        }
    }

    /** The demand families are another module's, so z comes from the density. Beyond 12 deviations nothing is left. */
    private static double normalQuantile(double probability) {
        if (probability == 0.5) {
            return 0;
        }
        double target = Math.log((1 - probability) * Math.sqrt(2 * Math.PI));
        DoubleUnaryOperator logTail = z -> Math.log(Quadrature.integrate(x -> Math.exp(-x * x / 2), z, z + 12));
        return Math.max(0, Search.crossing(z -> target - logTail.applyAsDouble(z), 1.5, 1, 1e-14));
    }
}
