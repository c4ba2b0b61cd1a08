package dev.inventory.app.solve;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Providers;
import dev.inventory.api.solver.PolicySolver;
import dev.inventory.app.binding.Binder;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Answers one problem in JSON with its solution in JSON, through whichever solver the problem names. */
@Singleton
public final class SolveService {
    /** The fields that every problem may have, whatever its model. */
    public static final List<String> ENVELOPE = List.of("id", "model", "method", "$schema");

    private final Providers providers;
    private final Binder binder;
    private final AnswerJson answers;

    @Inject
    public SolveService(Providers providers, Binder binder, AnswerJson answers) {
        this.providers = providers;
        this.binder = binder;
        this.answers = answers;
    }

    /** Returns the answer, which has an {@code error} in place of a solution if the problem has none. */
    public ObjectNode answer(Supplier<JsonNode> source) {
        return answering(source, this::solve);
    }

    /** Returns a problem's model, method and solution, or throws {@link InvalidInputException}. */
    public ObjectNode solve(ObjectNode problem) {
        PolicySolver<?, ?> solver =
                providers.solver(binder.text(problem, "model", null), binder.text(problem, "method", "exact"));
        return JsonNodeFactory.instance
                .objectNode()
                .put("model", solver.model())
                .put("method", solver.method())
                .setAll(answers.of(solve(solver, problem)));
    }

    /** Returns a problem's id, and then either the result of the work or the error that it met. */
    public static ObjectNode answering(Supplier<JsonNode> source, UnaryOperator<ObjectNode> work) {
        ObjectNode answer = JsonNodeFactory.instance.objectNode().putNull("id");
        try {
            if (!(source.get() instanceof ObjectNode problem)) {
                throw new InvalidInputException("", "A problem is an object with a \"model\" and its inputs.");
            }
            answer.set("id", problem.get("id"));
            answer.setAll(work.apply(problem));
        } catch (InvalidInputException refusal) {
            answer.putObject("error").put("field", refusal.field()).put("message", refusal.getMessage());
        }
        return answer;
    }

    private <P extends Record> Record solve(PolicySolver<P, ?> solver, JsonNode problem) {
        return solver.solve(binder.bind(problem, solver.problemType(), ENVELOPE));
    }
}
