package dev.inventory.app.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The pages, scripts and styles in the jar, by names such as {@code report/table.js}. */
public final class Assets {
    private static final Pattern NAME = Pattern.compile("[a-z]+/[a-z-]+\\.[a-z]+");
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";
    private static final Map<String, String> LIBRARY = Map.of(
            "uplot/uplot.js", UPLOT + "dist/uPlot.iife.min.js",
            "uplot/uplot.css", UPLOT + "dist/uPlot.min.css",
            "uplot/license.txt", UPLOT + "LICENSE");

    private Assets() {}

    /** Returns an asset's text. No name can reach anything else on the class path. */
    public static Optional<String> find(String name) {
        if (!NAME.matcher(name).matches()) {
            return Optional.empty();
        }
        String resource = LIBRARY.getOrDefault(name, "/dev/inventory/app/web/" + name);
        try (InputStream in = Assets.class.getResourceAsStream(resource)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static String text(String name) {
        return find(name).orElseThrow(() -> new IllegalStateException(name + " is not in the jar"));
    }
}
