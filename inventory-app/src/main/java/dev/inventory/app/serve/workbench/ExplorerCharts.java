package dev.inventory.app.serve.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.TraceStep;
import dev.inventory.app.serve.http.Exchange;
import dev.inventory.app.simulate.SimulateService;
import dev.inventory.app.solve.SolveService;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** The data behind the model explorer's charts. Each takes a problem that has its policy in it. */
final class ExplorerCharts {
    private static final int STEPS_EACH_WAY = 10;
    private static final long PATIENCE_NANOS = 2_000_000_000L;
    private static final int PERIODS_SHOWN = 40;
    private static final int MOST_STEPS = 5_000;

    private final SolveService solver;
    private final SimulateService simulator;

    @Inject
    ExplorerCharts(SolveService solver, SimulateService simulator) {
        this.solver = solver;
        this.simulator = simulator;
    }

    /** Returns the cost on either side of each number in the policy, with the others held. */
    ObjectNode costCurves(ObjectNode problem) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        ArrayNode curves = json.putArray("curves");
        JsonNode policy = problem.path("policy");
        boolean whole = policy.valueStream().allMatch(JsonNode::isIntegralNumber);
        policy.forEachEntry((name, value) -> {
            if (value.isNumber()) {
                curves.addObject().put("name", name).set("points", curve(problem, name, value.doubleValue(), whole));
            }
        });
        return json;
    }

    /** Returns a simulation with the first steps of its path. */
    ObjectNode simulation(ObjectNode problem, long periods) {
        List<TraceStep> path = new ArrayList<>();
        var settings = SimulationSettings.defaults().withPeriods(periods).withTrace(step -> {
            if (path.isEmpty()
                    || (path.size() < MOST_STEPS && step.time() <= path.get(0).time() + PERIODS_SHOWN)) {
                path.add(step);
            }
        });
        return simulator.answer(() -> problem, settings).set("path", Exchange.tree(path));
    }

    /** Works outwards, so that a slow model still gets the points nearest its answer. */
    private ArrayNode curve(ObjectNode problem, String name, double centre, boolean whole) {
        double reach = Math.max(Math.abs(centre) * 0.6, whole ? 4 : 0.01);
        long deadline = System.nanoTime() + PATIENCE_NANOS;
        SortedMap<Double, JsonNode> costs = new TreeMap<>();
        for (int step = 0; step <= STEPS_EACH_WAY && System.nanoTime() - deadline < 0; step++) {
            double away = whole ? Math.rint(reach * step / STEPS_EACH_WAY) : reach * step / STEPS_EACH_WAY;
            for (double level : new double[] {centre - away, centre + away}) {
                costs.computeIfAbsent(level, unused -> cost(problem, name, level));
            }
        }
        ArrayNode points = JsonNodeFactory.instance.arrayNode();
        costs.forEach((level, cost) -> points.addArray().add(level).add(cost));
        return points;
    }

    /** Returns null for a level that the model does not allow. */
    private @Nullable JsonNode cost(ObjectNode problem, String name, double level) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        ObjectNode moved = problem.deepCopy();
        moved.withObjectProperty("policy").put(name, level);
        return solver.answer(() -> moved).get("expectedCost");
    }
}
