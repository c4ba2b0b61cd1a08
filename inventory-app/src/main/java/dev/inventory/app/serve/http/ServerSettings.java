package dev.inventory.app.serve.http;

import dev.inventory.io.UnusableException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;

/**
 * Where the server listens, and what it allows. An unsafe combination cannot be made.
 *
 * @param token empty for none
 */
public record ServerSettings(
        InetAddress address, int port, String token, Duration solveTime, Duration planTime, int uploadMegabytes) {
    public static final String TOKEN_VARIABLE = "INVENTORY_TOKEN";

    public ServerSettings {
        if (port < 0 || port > 65_535) {
            throw new UnusableException("--port is " + port + ". Give 0 to 65535.");
        }
        if (token.isEmpty() && !address.isLoopbackAddress()) {
            throw new UnusableException("Other machines could reach " + address.getHostAddress()
                    + ", so it needs a token. Set " + TOKEN_VARIABLE + " or --token, or leave out --host.");
        }
        if (!token.matches("[!-~]*")) {
            throw new UnusableException(
                    "The token has a character that a header cannot carry. Use ASCII, with no spaces.");
        }
        requirePositive("--time-limit", solveTime.toSeconds());
        requirePositive("--plan-time-limit", planTime.toSeconds());
        requirePositive("--max-upload", uploadMegabytes);
    }

    public static InetAddress address(String host) {
        try {
            return InetAddress.getByName(host);
        } catch (UnknownHostException unknown) {
            throw new UnusableException(
                    "--host is \"" + host + "\", which is not known. Give an address of this machine.");
        }
    }

    /** Returns the address as a URL has it. */
    public String host() {
        String text = address.getHostAddress();
        return text.contains(":") ? "[" + text + "]" : text;
    }

    public long uploadBytes() {
        return (long) uploadMegabytes << 20;
    }

    private static void requirePositive(String flag, long value) {
        if (value < 1) {
            throw new UnusableException(flag + " is " + value + ". Give 1 or more.");
        }
    }
}
