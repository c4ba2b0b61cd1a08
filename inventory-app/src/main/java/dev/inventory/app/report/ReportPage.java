package dev.inventory.app.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a report as one HTML file that needs nothing else. */
public final class ReportPage {
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");
    private static final Pattern IMPORT = Pattern.compile("from \"\\./([a-z-]+\\.js)\"");
    private static final List<String> STYLES = List.of("uplot/uplot.css", "report/base.css", "report/report.css");

    private ReportPage() {}

    /** Writes the page in UTF-8, and leaves the stream open. */
    public static void write(JsonNode report, OutputStream out) throws IOException {
        ObjectNode importMap = Figures.object();
        addModule("standalone.js", importMap.putObject("imports"));
        Map<String, String> parts = Map.of(
                "icon", dataUrl("image/svg+xml", Assets.text("report/icon.svg")),
                "styles", STYLES.stream().map(Assets::text).collect(Collectors.joining("\n")),
                "license", Assets.text("uplot/license.txt"),
                "charts", dataUrl("text/javascript", Assets.text("uplot/uplot.js")),
                "modules", importMap.toString(),
                // With no "<" left in it, no text in the data can end its element or open a comment.
                "data", report.toString().replace("<", "\\u003c"));
        String template = Assets.text("report/page.html");
        Writer page = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        int done = 0;
        for (Matcher slot = SLOT.matcher(template); slot.find(); done = slot.end()) {
            page.append(template, done, slot.start()).append(parts.get(slot.group(1)));
        }
        page.append(template, done, template.length()).flush();
    }

    /** Adds a module and all that it imports. A data URL has no neighbours, so they are imported by bare name. */
    private static void addModule(String name, ObjectNode imports) {
        if (!imports.has(name)) {
            Matcher source = IMPORT.matcher(Assets.text("report/" + name));
            imports.put(name, dataUrl("text/javascript", source.replaceAll("from \"$1\"")));
            source.reset().results().forEach(imported -> addModule(imported.group(1), imports));
        }
    }

    private static String dataUrl(String type, String text) {
        return "data:" + type + ";base64," + Base64.getEncoder().encodeToString(text.getBytes(StandardCharsets.UTF_8));
    }
}
