package dev.inventory.app.serve;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** A request that is not served: the status to answer with, the field at fault, and what to do. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final String field;

    Refusal(int status, String field, String message) {
        super(message);
        this.status = status;
        this.field = field;
    }

    static Refusal badRequest(String field, String message) {
        return new Refusal(400, field, message);
    }

    int status() {
        return status;
    }

    /** Returns the error in the shape that {@code solve --format json} gives it. */
    ObjectNode json() {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        json.putObject("error").put("field", field).put("message", getMessage());
        return json;
    }
}
