package dev.inventory.app.serve.http;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inventory.api.Require;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.diagnostic.SettingNames;
import dev.inventory.app.report.DiagnosticJson;
import dev.inventory.io.UnusableException;
import java.util.Collection;

/** A request that is not served: the status to answer with, the field at fault, and what to do. */
public final class Refusal extends RuntimeException {
    private static final DiagnosticType REQUEST_REFUSED = DiagnosticType.error("request-refused", "{reason}", "");

    private static final long serialVersionUID = 1L;

    private final int status;
    private final String field;
    private final Diagnostic diagnostic;

    public Refusal(int status, String field, Diagnostic diagnostic) {
        super(diagnostic.message());
        this.status = status;
        this.field = field;
        this.diagnostic = diagnostic;
    }

    /** Refuses for a reason that lies in HTTP itself, which the status tells apart. */
    public Refusal(int status, String field, String message) {
        this(status, field, REQUEST_REFUSED.of(message));
    }

    public static Refusal badRequest(String field, String message) {
        return new Refusal(400, field, message);
    }

    /** Blames the first setting that a failure mentions, if any. */
    public static Refusal of(UnusableException failure) {
        return new Refusal(
                400, failure.diagnostic().settings().stream().findFirst().orElse(""), failure.diagnostic());
    }

    /** Refuses a name that is not among the known ones. */
    public static Refusal unknown(String name, String kind, Collection<String> known) {
        return new Refusal(400, name, Require.unknown(name, name, kind, known).diagnostic());
    }

    int status() {
        return status;
    }

    /** Returns the error in the shape that {@code solve --format json} gives it, with its diagnostic's fields added. */
    public ObjectNode json(SettingNames names) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        json.putObject("error").put("field", field).setAll(DiagnosticJson.of(diagnostic, names));
        return json;
    }
}
