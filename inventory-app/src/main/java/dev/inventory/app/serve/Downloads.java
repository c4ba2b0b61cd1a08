package dev.inventory.app.serve;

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

/** Sends results that are in files. */
final class Downloads {
    private static final Map<String, String> TYPES = Map.of(
            "csv", "text/csv; charset=utf-8",
            "xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
            "html", "text/html; charset=utf-8");

    private Downloads() {}

    /** Sends a file that the server named, to be saved under that name. */
    static void send(Context context, Path file) throws IOException {
        String name = String.valueOf(file.getFileName());
        context.contentType(TYPES.getOrDefault(name.substring(name.lastIndexOf('.') + 1), Exchange.JSON));
        context.header("Content-Disposition", "attachment; filename=\"" + name + "\"");
        Files.copy(file, context.outputStream());
    }

    /** Sends an object with the lines of a JSON Lines file as its {@code items}, without holding them in memory. */
    static void sendWithItems(Context context, ObjectNode summary, Path lines) throws IOException {
        String head = summary.toString();
        Writer out = new OutputStreamWriter(context.contentType(Exchange.JSON).outputStream(), StandardCharsets.UTF_8);
        out.append(head, 0, head.length() - 1).append(",\"items\":[");
        try (BufferedReader rows = Files.newBufferedReader(lines)) {
            String separator = "\n";
            for (String row = rows.readLine(); row != null; row = rows.readLine()) {
                out.append(separator).append(row);
                separator = ",\n";
            }
        }
        out.append("]}\n").flush();
    }
}
