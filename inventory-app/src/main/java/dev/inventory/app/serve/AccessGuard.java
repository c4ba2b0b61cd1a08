package dev.inventory.app.serve;

import dev.inventory.app.serve.http.Refusal;
import dev.inventory.app.serve.http.ServerSettings;
import dev.inventory.app.serve.workbench.Pages;
import io.javalin.http.Context;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides who is served, before any route sees a request. */
final class AccessGuard {
    private static final Set<String> LOOPBACK_NAMES = Set.of("localhost", "127.0.0.1", "[::1]");
    private static final String BEARER = "Bearer ";
    private static final String CONTENT_POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
                    + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private final ServerSettings settings;

    @Inject
    AccessGuard(ServerSettings settings) {
        this.settings = settings;
    }

    void check(Context context) {
        context.header("Content-Security-Policy", CONTENT_POLICY)
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "same-origin")
                .header("Cache-Control", "no-store");
        String host = Objects.toString(context.header("Host"), "").toLowerCase(Locale.ROOT);
        checkHost(host);
        checkOrigin(context.header("Origin"), host);
        if (!settings.token().isEmpty() && !Pages.isPage(context.path())) {
            checkToken(context);
        }
    }

    /** Another site's name may resolve to loopback. Elsewhere our own names are unknown, and the token does this job. */
    private void checkHost(String host) {
        String name = host.replaceFirst(":\\d+$", "");
        if (settings.address().isLoopbackAddress() && !LOOPBACK_NAMES.contains(name) && !name.equals(settings.host())) {
            throw new Refusal(403, "Host", "This server answers only to its loopback address. Use localhost.");
        }
    }

    private static void checkOrigin(@Nullable String origin, String host) {
        if (origin != null
                && !origin.equalsIgnoreCase("http://" + host)
                && !origin.equalsIgnoreCase("https://" + host)) {
            throw new Refusal(403, "Origin", "Pages of other sites may not call this server. Call it from a program.");
        }
    }

    private void checkToken(Context context) {
        String header = Objects.toString(context.header("Authorization"), "");
        boolean bearer = header.regionMatches(true, 0, BEARER, 0, BEARER.length());
        if (!bearer || !MessageDigest.isEqual(bytes(header.substring(BEARER.length())), bytes(settings.token()))) {
            context.header("WWW-Authenticate", "Bearer");
            throw new Refusal(
                    401, "Authorization", "The token is missing or wrong. Send \"Authorization: Bearer TOKEN\".");
        }
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
