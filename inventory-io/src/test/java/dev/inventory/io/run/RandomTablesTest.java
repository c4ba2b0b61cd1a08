package dev.inventory.io.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inventory.io.UnusableException;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Writes random tables in random styles, with the JDK's formatters, and reads them back. */
class RandomTablesTest {
    private static final List<String> DATES = List.of(
            "yyyy-MM-dd",
            "yyyy/M/d",
            "dd/MM/yyyy",
            "M/d/yyyy",
            "d.M.yyyy",
            "d MMM yyyy",
            "MMMM d, yyyy",
            "dd-MMM-yy",
            "yyyyMMdd",
            "yyyy-MM-dd'T08:30:00'",
            "YYYY-'W'ww");
    private static final List<String> KEYS = List.of("00", "1E", "é ", "a,b", "x;y", "6\" ", "two\nlines", "-", "€");

    @TempDir
    Path folder;

    @Test
    void everyStyleReadsBack() throws IOException {
        for (int seed = 0; seed < 120; seed++) {
            var sample = new Sample(new Random(seed));
            assertThat(Read.of(sample.write(folder.resolve("sales")), "").items())
                    .as("seed %d", seed)
                    .containsExactlyInAnyOrderElementsOf(sample.expected);
        }
    }

    @Test
    void damagedFilesAreReadOrRefusedButNeverCrash() throws IOException {
        int refused = 0;
        for (int seed = 0; seed < 100; seed++) {
            var random = new Random(seed);
            Path file = new Sample(random).write(folder.resolve("sales"));
            byte[] bytes = Files.readAllBytes(file);
            for (int i = random.nextInt(12); i >= 0; i--) {
                bytes[random.nextInt(Math.min(bytes.length, 150))] =
                        (byte) "\",;\n\t-/.0199 W(\0é".charAt(random.nextInt(17));
            }
            try {
                assertThat(Read.of(Files.write(file, bytes), "").items())
                        .as("seed %d", seed)
                        .isNotEmpty();
            } catch (UnusableException refusal) {
                assertThat(refusal).hasMessageContaining("sales");
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 99);
    }

    private static final class Sample {
        final List<String> expected = new ArrayList<>();
        private final List<List<String>> rows = new ArrayList<>();
        private final Random random;

        Sample(Random random) {
            this.random = random;
            var dates = DateTimeFormatter.ofPattern(pick(DATES), Locale.UK);
            var numbers = new DecimalFormat(
                    pick(List.of("0.00", "#,##0.00", "#,##0.0#")),
                    DecimalFormatSymbols.getInstance(pick(List.of(Locale.US, Locale.GERMANY, Locale.FRANCE))));
            LocalDate start = LocalDate.of(2019, 1, 7).plusWeeks(random.nextInt(300));
            List<String> labels = IntStream.range(0, 6 + random.nextInt(20))
                    .mapToObj(week -> dates.format(start.plusWeeks(week)))
                    .toList();
            Map<String, List<String>> sales = new LinkedHashMap<>();
            for (int item = random.nextInt(5); item >= 0; item--) {
                List<BigDecimal> units = labels.stream()
                        .map(label -> BigDecimal.valueOf(random.nextInt(300_000), 2))
                        .toList();
                String key = pick(KEYS) + item;
                sales.put(key, units.stream().map(numbers::format).toList());
                expected.add(key + ": "
                        + units.stream()
                                .map(each -> each.stripTrailingZeros().toPlainString())
                                .collect(Collectors.joining(" ")));
            }
            if (random.nextBoolean()) {
                layOutWide(labels, sales);
            } else {
                layOutLong(labels, sales);
            }
            if (random.nextBoolean()) {
                rows.addAll(0, List.of(List.of("Weekly sales"), List.of("Printed", "2025-06-30"), List.of("")));
            }
        }

        Path write(Path file) throws IOException {
            String separator = pick(List.of(",", ";", "\t"));
            boolean quoteAll = random.nextBoolean();
            UnaryOperator<String> quote =
                    cell -> quoteAll || cell.contains(separator) || cell.contains("\"") || cell.contains("\n")
                            ? '"' + cell.replace("\"", "\"\"") + '"'
                            : cell;
            String text = rows.stream()
                    .map(row -> row.stream().map(quote).collect(Collectors.joining(separator)))
                    .collect(Collectors.joining(pick(List.of("\n", "\r\n", "\r"))));
            Charset charset = Charset.forName(pick(List.of("UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252")));
            try (OutputStream stored = Files.newOutputStream(file);
                    OutputStream out = random.nextInt(4) == 0 ? new GZIPOutputStream(stored) : stored) {
                out.write(text.replace('\u202f', '\u00a0').getBytes(charset));
            }
            return file;
        }

        private void layOutWide(List<String> labels, Map<String, List<String>> sales) {
            List<Integer> order =
                    new ArrayList<>(IntStream.range(0, labels.size()).boxed().toList());
            Collections.shuffle(order, random);
            BiConsumer<String, List<String>> add = (first, cells) ->
                    rows.add(Stream.concat(Stream.of(first), order.stream().map(cells::get))
                            .toList());
            add.accept(pick(List.of("SKU", "Item No.", "material")), labels);
            sales.forEach(add);
            if (random.nextBoolean()) {
                add.accept("Grand Total", Collections.nCopies(labels.size(), "99999"));
            }
        }

        private void layOutLong(List<String> labels, Map<String, List<String>> sales) {
            sales.forEach((key, cells) -> IntStream.range(0, labels.size())
                    .forEach(i -> rows.add(List.of(labels.get(i), key, cells.get(i)))));
            Collections.shuffle(rows, random);
            rows.add(
                    0,
                    List.of(
                            pick(List.of("Date", "Invoice Date")),
                            pick(List.of("SKU", "Stock code")),
                            pick(List.of("Qty", "UNITS SOLD"))));
        }

        private <T> T pick(List<T> choices) {
            return choices.get(random.nextInt(choices.size()));
        }
    }
}
