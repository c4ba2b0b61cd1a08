package dev.inventory.app.simulate;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inventory.app.solve.AnswerText;
import dev.inventory.io.text.Text;

/** Lays out a simulation for a person to read: each measure and its interval beside the solver's value. */
final class SimulationText {
    private static final String ROW = "  %-26s %12s  %-14s %12s";

    private SimulationText() {}

    static String of(String place, JsonNode answer) {
        if (answer.has("error")) {
            return AnswerText.of(place, answer);
        }
        var text = new StringBuilder(AnswerText.title(place, answer))
                .append(": ")
                .append(answer.path("model").asText())
                .append(", ")
                .append(Text.count(answer.path("periods").asLong(), "period"))
                .append(", seed ")
                .append(answer.path("seed").asLong())
                .append(answer.path("lostSales").asBoolean() ? ", lost sales\n" : "\n");
        AnswerText.append(text, "  ", "policy", answer.path("policy"));
        text.append(ROW.formatted("measure", "simulated", "95% interval", "analytic"))
                .append('\n');
        for (var measure : answer.path("measures").properties()) {
            JsonNode estimate = measure.getValue();
            String row = ROW.formatted(
                    Text.printable(measure.getKey()),
                    Text.number(estimate.path("mean").asDouble(), 6),
                    "± " + Text.number(estimate.path("halfWidth").asDouble(), 2),
                    estimate.has("analytic")
                            ? Text.number(estimate.path("analytic").asDouble(), 6)
                            : "");
            text.append(row.stripTrailing()).append('\n');
        }
        return AnswerText.withWarnings(text, answer);
    }
}
