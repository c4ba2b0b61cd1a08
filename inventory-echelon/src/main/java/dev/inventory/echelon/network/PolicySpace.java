package dev.inventory.echelon.network;

import dev.inventory.echelon.internal.StageGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The policies that are searched, as points of whole ticks. Stage j has its order-up-to level at 2j, and then the
 * distance down to its reorder point. A stage without a fixed cost keeps a base stock and does not use the second.
 */
final class PolicySpace {
    private final StageGraph graph;
    private final List<StageScale> scales;

    PolicySpace(List<NetworkStage> stages, StageGraph graph) {
        this.graph = graph;
        scales = StageScale.of(stages, graph);
    }

    long[] start() {
        long[] point = new long[2 * scales.size()];
        for (int j = 0; j < scales.size(); j++) {
            StageScale scale = scales.get(j);
            point[2 * j] = Math.round(scale.ticks().toSteps(scale.level() + scale.lot() / 2));
            point[2 * j + 1] = Math.round(scale.ticks().toSteps(scale.lot()));
        }
        return point;
    }

    List<OrderRule> rules(long[] point) {
        return IntStream.range(0, scales.size())
                .mapToObj(j -> {
                    StageScale scale = scales.get(j);
                    double level = scale.ticks().toUnits((double) point[2 * j]);
                    double reorderPoint =
                            scale.ticks().toUnits((double) (point[2 * j] - Math.max(1, point[2 * j + 1])));
                    return scale.lot() == 0 ? OrderRule.baseStock(level) : OrderRule.orderUpTo(reorderPoint, level);
                })
                .toList();
    }

    /**
     * Returns the directions to search, each about one spread long. Stock at neighbouring stages is a substitute, and an
     * assembly's parts are complements, so moving one stage at a time would stall in the valleys that those make.
     */
    List<double[]> directions() {
        List<double[]> directions = new ArrayList<>();
        for (int j = 0; j < scales.size(); j++) {
            double spread = scales.get(j).spread();
            directions.add(raised(new double[2 * scales.size()], j, spread));
            if (scales.get(j).lot() > 0) {
                directions.add(widened(new double[2 * scales.size()], j, spread));
                directions.add(widened(raised(new double[2 * scales.size()], j, spread), j, spread));
            }
            if (graph.inbound(j).length > 0) {
                directions.add(raised(partsFor(j, -spread), j, spread));
            }
            if (graph.inbound(j).length > 1) {
                directions.add(partsFor(j, spread));
            }
            if (graph.outbound(j).length > 1 && scales.get(j).flow() > 0) {
                directions.add(pushedDownstream(j, spread));
            }
        }
        return directions;
    }

    /** Returns the moves that lengthen a stage's order cycle by one period. Steady demand has a local minimum at each length. */
    List<double[]> jumps() {
        return IntStream.range(0, scales.size())
                .filter(j -> scales.get(j).lot() > 0)
                .mapToObj(j -> {
                    double flow = scales.get(j).flow();
                    return widened(raised(new double[2 * scales.size()], j, flow), j, flow);
                })
                .toList();
    }

    private double[] partsFor(int stage, double units) {
        double[] direction = new double[2 * scales.size()];
        Arrays.stream(graph.inbound(stage))
                .forEach(arc -> raised(direction, graph.from(arc), graph.units(arc) * units));
        return direction;
    }

    private double[] pushedDownstream(int stage, double units) {
        double[] direction = raised(new double[2 * scales.size()], stage, -units);
        for (int arc : graph.outbound(stage)) {
            int user = graph.to(arc);
            raised(
                    direction,
                    user,
                    units * scales.get(user).flow() / scales.get(stage).flow());
        }
        return direction;
    }

    private double[] raised(double[] direction, int stage, double units) {
        direction[2 * stage] += units / scales.get(stage).ticks().step();
        return direction;
    }

    private double[] widened(double[] direction, int stage, double units) {
        direction[2 * stage + 1] += units / scales.get(stage).ticks().step();
        return direction;
    }
}
