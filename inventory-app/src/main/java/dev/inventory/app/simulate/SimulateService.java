package dev.inventory.app.simulate;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inventory.api.Providers;
import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.Simulator;
import dev.inventory.app.binding.Binder;
import dev.inventory.app.solve.AnswerJson;
import dev.inventory.app.solve.SolveService;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.function.Supplier;

/** Answers one problem in JSON with a simulation of its policy. */
@Singleton
public final class SimulateService {
    private final Providers providers;
    private final Binder binder;
    private final SolveService solver;
    private final AnswerJson answers;

    @Inject
    SimulateService(Providers providers, Binder binder, SolveService solver, AnswerJson answers) {
        this.providers = providers;
        this.binder = binder;
        this.solver = solver;
        this.answers = answers;
    }

    /** Returns the answer, which has an {@code error} in place of measures if the problem cannot be played. */
    public ObjectNode answer(Supplier<JsonNode> source, SimulationSettings settings) {
        return SolveService.answering(source, problem -> {
            Simulator<?> simulator = providers.simulator(binder.text(problem, "model", null));
            return JsonNodeFactory.instance
                    .objectNode()
                    .put("model", simulator.model())
                    .put("periods", settings.periods())
                    .put("seed", settings.seed())
                    .put("lostSales", settings.lostSales())
                    .setAll(answers.of(play(simulator, withMethodsPolicy(problem), settings)));
        });
    }

    /** A simulator finds the optimal policy by itself. Any other method's policy is found here and handed over. */
    private ObjectNode withMethodsPolicy(ObjectNode problem) {
        if (binder.text(problem, "method", "exact").equals("exact")) {
            return problem;
        }
        return problem.deepCopy().set("policy", solver.solve(problem).get("policy"));
    }

    private <P extends Record> Simulation play(Simulator<P> simulator, JsonNode problem, SimulationSettings settings) {
        return simulator.simulate(binder.bind(problem, simulator.problemType(), SolveService.ENVELOPE), settings);
    }
}
