package dev.inventory.app.serve.job;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inventory.app.serve.http.Exchange;
import io.javalin.http.Context;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.function.Function;
import java.util.function.Supplier;

/** Answers the problem in a request's body, within the server's bounds. */
public final class ProblemJobs {
    private final Workers workers;

    @Inject
    ProblemJobs(@Named(Workers.PROBLEMS) Workers workers) {
        this.workers = workers;
    }

    public ObjectNode answer(Context context, Function<Supplier<JsonNode>, ObjectNode> service) {
        try (Workers.Place place = workers.reserve()) {
            byte[] body = Exchange.body(context);
            return place.start(progress -> service.apply(() -> Exchange.parse(body)))
                    .await(() -> Exchange.isAbandoned(context));
        }
    }
}
