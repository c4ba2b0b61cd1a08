package dev.inventory.app.plan;

import dev.inventory.app.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Plans small files of certain demand: 10 a week, a lead time of 2 weeks, and so a level of 30. Today is Monday 2026-03-02. */
record Buyer(Path folder) {

    static final String COSTS = "--holding-cost 1 --service-level 0.95 --today 2026-03-02";

    /** Writes a history in which each item sells 10 a week. */
    Path sales(String... keys) throws IOException {
        String header = IntStream.range(0, 8)
                .mapToObj(week -> "," + LocalDate.of(2026, 1, 5).plusWeeks(week))
                .collect(Collectors.joining());
        return file(
                "sales.csv",
                "sku" + header
                        + Arrays.stream(keys)
                                .map(key -> "¶" + key + ",10".repeat(8))
                                .collect(Collectors.joining()));
    }

    /** Writes text in which "¶" ends a line. */
    Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('¶', '\n') + "\n");
    }

    /** Plans the history with an items file and further arguments. */
    Run plan(Path sales, String items, Object... more) throws IOException {
        return Run.of(Stream.concat(
                        Stream.of("plan", sales, "--items", file("items.csv", items), COSTS, "--lead-time 2"),
                        Stream.of(more))
                .toArray());
    }

    /** Returns some cells of each row, with spaces between them. */
    static List<String> cells(Run run, String columns) {
        return run.rows().stream()
                .map(row -> Arrays.stream(columns.split(" "))
                        .map(row::getField)
                        .collect(Collectors.joining(" "))
                        .strip())
                .toList();
    }
}
