package dev.inventory.app.serve.http;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** Sends results that are in files. */
public final class Downloads {
    private static final Map<String, String> TYPES = Map.of(
            "csv", "text/csv; charset=utf-8",
            "xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
            "html", "text/html; charset=utf-8");

    private Downloads() {}

    /** Sends a file that the server named, to be saved under that name. */
    public static void send(Context context, Path file) throws IOException {
        String name = String.valueOf(file.getFileName());
        context.contentType(TYPES.getOrDefault(name.substring(name.lastIndexOf('.') + 1), Exchange.JSON));
        context.header("Content-Disposition", "attachment; filename=\"" + name + "\"");
        Files.copy(file, context.outputStream());
    }

    /** Sends an object, and as more of its fields the lines of some JSON Lines files, without holding them in memory. */
    public static void sendWithLists(Context context, ObjectNode summary, Map<String, Path> lists) throws IOException {
        String head = summary.toString();
        Writer out = new OutputStreamWriter(context.contentType(Exchange.JSON).outputStream(), StandardCharsets.UTF_8);
        out.append(head, 0, head.length() - 1);
        for (var list : new TreeMap<>(lists).entrySet()) {
            out.append(",\"").append(list.getKey()).append("\":[");
            try (BufferedReader lines = Files.newBufferedReader(list.getValue())) {
                String separator = "\n";
                for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                    out.append(separator).append(line);
                    separator = ",\n";
                }
            }
            out.append(']');
        }
        out.append("}\n").flush();
    }
}
