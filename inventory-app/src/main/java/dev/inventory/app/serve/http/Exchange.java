package dev.inventory.app.serve.http;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.io.ByteStreams;
import io.javalin.http.Context;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.util.BufferUtil;

/** Reads requests and writes responses. */
public final class Exchange {
    static final String JSON = "application/json";
    private static final int MOST_PROBLEM_BYTES = 1 << 20;
    private static final long MOST_SKIPPED_BYTES = 1 << 30;

    // NaN is let through so that the error can name its field.
    private static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                    .streamReadConstraints(
                            StreamReadConstraints.builder().maxNestingDepth(64).build())
                    .build())
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private Exchange() {}

    /** Reads a body of JSON, whether or not its length was declared. */
    public static byte[] body(Context context) {
        try {
            byte[] body = context.req().getInputStream().readNBytes(MOST_PROBLEM_BYTES + 1);
            if (body.length > MOST_PROBLEM_BYTES) {
                throw new Refusal(
                        413, "", "The body is over the limit of 1 MB. Solve a problem that large on the command line.");
            }
            return body;
        } catch (IOException cutShort) {
            throw Refusal.badRequest("", "The request ended too soon. Send it again.");
        }
    }

    /** Discards a refused body, up to a bound. Many clients read no answer until they have sent it all. */
    static void skipBody(Context context) {
        if (context.header("Expect") != null) {
            return;
        }
        try {
            ByteStreams.exhaust(ByteStreams.limit(context.req().getInputStream(), MOST_SKIPPED_BYTES));
        } catch (IOException | IllegalStateException unreadable) {
            context.header("Connection", "close");
        }
    }

    public static JsonNode parse(byte[] body) {
        try {
            return MAPPER.readTree(body);
        } catch (IOException malformed) {
            String reason = malformed instanceof JsonProcessingException json ? json.getOriginalMessage() : "not text";
            throw Refusal.badRequest(
                    "", "The body is not one JSON value: " + reason.replaceAll("\\s*\\(start marker.*", "") + ".");
        }
    }

    public static JsonNode tree(Object value) {
        return MAPPER.valueToTree(value);
    }

    /** Refuses a query parameter that the route would otherwise ignore. */
    public static void allowQuery(Context context, String... names) {
        for (String name : context.queryParamMap().keySet()) {
            if (!List.of(names).contains(name)) {
                throw names.length == 0
                        ? Refusal.badRequest(name, "This route takes no query parameters. Put its inputs in the body.")
                        : Refusal.unknown(name, "a query parameter", List.of(names));
            }
        }
    }

    public static void send(Context context, JsonNode json) {
        context.contentType(JSON).result((json + "\n").getBytes(StandardCharsets.UTF_8));
    }

    /**
     * Returns whether the client has hung up. Jetty does not watch a connection while its request is being handled, so
     * this reads from it. Call it only once the body has been read.
     */
    public static boolean isAbandoned(Context context) {
        try {
            int read = ServletContextRequest.getServletContextRequest(context.req())
                    .getConnectionMetaData()
                    .getConnection()
                    .getEndPoint()
                    .fill(BufferUtil.allocate(1));
            if (read > 0) {
                // That byte was of a pipelined request, which a client sends again when the connection closes.
                context.header("Connection", "close");
            }
            return read < 0;
        } catch (IOException reset) {
            return true;
        }
    }
}
