package dev.inventory.app.serve;

import dev.inventory.app.run.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine;

/**
 * The files and fields of an upload. A field is the flag of the same name, if it is on the list here. No flag that takes
 * a path is, so the only files that can be read are those that were sent.
 *
 * @param folder where the files are, and where results may go
 */
record Form(Path folder, Map<String, Path> files, Map<String, List<String>> fields) {
    static final String HISTORY = "history";
    static final List<String> FILES = List.of(HISTORY, "items", "in-stock");

    private static final List<String> READING_FLAGS = List.of(
            "key",
            "date",
            "quantity",
            "period",
            "sheet",
            "items-sheet",
            "header-line",
            "blank",
            "newest-first",
            "decimal",
            "date-order",
            "encoding",
            "column",
            "group-by");
    private static final List<String> PLANNING_FLAGS = List.of(
            "holding-cost",
            "holding-rate",
            "shortage-cost",
            "service-level",
            "fill-rate",
            "lead-time",
            "lead-time-sd",
            "fixed-cost",
            "min-order",
            "pack-size",
            "pack-rounding",
            "lost-sales",
            "forecast",
            "distribution");
    static final List<String> FLAGS =
            Stream.concat(READING_FLAGS.stream(), PLANNING_FLAGS.stream()).toList();

    private static final Pattern FLAG = Pattern.compile("(?<![\\w-])--([a-z-]+)");

    /** Refuses any field that is neither a flag nor one of the route's own. */
    void allow(String... own) {
        List<String> known = Stream.concat(FLAGS.stream(), Stream.of(own)).toList();
        for (String name : fields.keySet()) {
            if (!known.contains(name)) {
                throw Refusal.badRequest(name, Text.unknown(name, "a field", known));
            }
        }
    }

    /** Returns a field's value, parsed. {@code wanted} says what the parser takes. */
    <T> Optional<T> value(String name, Function<String, T> parser, String wanted) {
        return Fields.one(fields, name, parser, wanted);
    }

    /** Returns the form with costs that any catalogue accepts, for reading it before its own are known. */
    Form withAnyCosts() {
        Map<String, List<String>> reading = new LinkedHashMap<>(fields);
        reading.keySet().retainAll(READING_FLAGS);
        reading.putAll(Map.of("holding-cost", List.of("1"), "fill-rate", List.of("0.9"), "lead-time", List.of("0")));
        return new Form(folder, files, reading);
    }

    /** Fills an object that has picocli's options, as the command line would. */
    <T> T fill(T options) {
        List<String> arguments = new ArrayList<>();
        for (String name : FLAGS) {
            fields.getOrDefault(name, List.of()).forEach(value -> arguments.add("--" + name + "=" + value));
        }
        files.forEach((name, file) -> arguments.add(name.equals(HISTORY) ? file.toString() : "--" + name + "=" + file));
        try {
            new CommandLine(options)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .parseArgs(arguments.toArray(String[]::new));
            return options;
        } catch (CommandLine.ParameterException mistake) {
            throw refusal(mistake);
        }
    }

    /** Blames the first field that a message names, or else the file that it names. It shows no path of the server's. */
    Refusal refusal(RuntimeException failure) {
        String message = withoutPaths(String.valueOf(failure.getMessage()));
        String field = FLAG.matcher(message)
                .results()
                .map(flag -> flag.group(1))
                .filter(name ->
                        FLAGS.contains(name) || List.of("periods", "cover").contains(name))
                .findFirst()
                .or(() -> FILES.stream()
                        .filter(name -> files.containsKey(name)
                                && message.contains(
                                        String.valueOf(files.get(name).getFileName())))
                        .findFirst())
                .orElse(HISTORY);
        return Refusal.badRequest(field, message);
    }

    private String withoutPaths(String message) {
        String text = message;
        for (Path file : files.values()) {
            text = text.replace(file.toString(), String.valueOf(file.getFileName()));
        }
        return text;
    }
}
