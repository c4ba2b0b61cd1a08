package dev.inventory.app;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.inject.Module;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.inventory.app.console.Console;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One run of the command line, in this process. */
public record Run(int status, String out, String err) {
    public static final Path EXAMPLES = Path.of("..", "examples");

    /** Runs a command. A string with spaces stands for several arguments; a path stays whole. */
    public static Run of(Object... arguments) {
        return run("", false, List.of(), arguments);
    }

    /** Runs a command with some seams bound otherwise. */
    public static Run withBindings(Module bindings, Object... arguments) {
        return run("", false, List.of(bindings), arguments);
    }

    public static Run withInput(String input, Object... arguments) {
        return run(input, false, List.of(), arguments);
    }

    public static Run onTerminal(Object... arguments) {
        return run("", true, List.of(), arguments);
    }

    /** Returns standard output as CSV rows. */
    public List<NamedCsvRecord> rows() {
        return CsvReader.builder().ofNamedCsvRecord(out).stream().toList();
    }

    public List<String> column(String name) {
        return rows().stream().map(row -> row.getField(name)).toList();
    }

    /** Returns standard output as JSON Lines. */
    public List<JsonNode> answers() throws IOException {
        return new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(out)
                .readAll();
    }

    private static Run run(String input, boolean terminal, List<Module> overrides, Object... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        var in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
        String[] words = Arrays.stream(arguments)
                .flatMap(argument -> argument instanceof String text
                        ? Pattern.compile(" ").splitAsStream(text)
                        : Stream.of(argument.toString()))
                .toArray(String[]::new);
        int status = Main.run(new Console(in, out, new PrintWriter(err), terminal, terminal), overrides, words);
        return new Run(status, out.toString(), err.toString());
    }
}
