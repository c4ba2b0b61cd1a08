package dev.inventory.app.serve.http;

import com.google.common.base.Throwables;
import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.SettingNames;
import dev.inventory.app.console.Console;
import dev.inventory.app.workspace.WorkspaceException;
import dev.inventory.io.UnusableException;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import jakarta.inject.Inject;
import java.util.concurrent.CancellationException;

/** Turns whatever went wrong into an error for the client. Our own faults are told in full only on standard error. */
public final class ErrorResponses {
    /** Java has no type for it, so these are the words of Linux and macOS, and of Windows. */
    private static final String DISK_FULL = "(?s).*(No space left on device|not enough space on the disk).*";

    private final Console console;

    @Inject
    ErrorResponses(Console console) {
        this.console = console;
    }

    public void send(Throwable failure, Context context, SettingNames names) {
        Refusal refusal = explain(failure);
        if (refusal.status() == 429) {
            context.header("Retry-After", "5");
        }
        if (refusal.status() == 413 || refusal.status() == 429) {
            Exchange.skipBody(context);
        }
        Exchange.send(context.status(refusal.status()), refusal.json(names));
    }

    private Refusal explain(Throwable failure) {
        if (failure instanceof Refusal refusal) {
            return refusal;
        } else if (failure instanceof InvalidInputException invalid) {
            return new Refusal(400, invalid.field(), invalid.diagnostic());
        } else if (failure instanceof UnusableException unusable) {
            return Refusal.of(unusable);
        } else if (failure instanceof WorkspaceException refused) {
            int status = switch (refused.reason()) {
                case CONFLICT -> 409;
                case NOT_FOUND -> 404;
                case STORAGE -> 507;
            };
            return new Refusal(status, "", refused.getMessage());
        } else if (String.valueOf(Throwables.getRootCause(failure).getMessage()).matches(DISK_FULL)) {
            return new Refusal(
                    507, "", "The server's disk is full, and nothing was changed. Make room, and try again.");
        } else if (failure instanceof CancellationException) {
            return new Refusal(409, "", "The work was cancelled.");
        } else if (failure instanceof HttpResponseException unrouted) {
            return new Refusal(unrouted.getStatus(), "", unrouted.getMessage() + ". See /api/v1/openapi.json.");
        }
        failure.printStackTrace(console.err());
        console.err().flush();
        return new Refusal(500, "", "Inventory failed, through no fault of yours. The server's output says how.");
    }
}
