package dev.inventory.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inventory.io.PlanRequest;
import dev.inventory.io.UnusableException;
import dev.inventory.io.output.StandardFormat;
import dev.inventory.io.output.TableOutput;
import dev.inventory.io.output.TableOutputs;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files are other programs', and the expected cells follow from the query in the README beside them. */
class ParquetTest {
    private static final Path FILES = Path.of("src/test/resources/parquet");
    private static final List<String> HEADINGS = List.of(
            "big",
            "small",
            "sku",
            "shop",
            "price",
            "ratio",
            "d9",
            "d18",
            "d30",
            "day",
            "sold",
            "flag",
            "size.width",
            "empty");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"spark-snappy", "spark-v2-zstd", "duckdb-gzip", "duckdb-v2-lz4", "arrow"})
    void readsWhatOthersWrite(String name) {
        Table table = open(FILES.resolve(name + ".parquet"));
        table.logFindings();

        assertThat(table.header()).isEqualTo(HEADINGS);
        assertThat(cells(table))
                .isEqualTo(
                        IntStream.range(0, 300).mapToObj(ParquetTest::expected).toList());
        assertThat(table.sample().get(1).number(HEADINGS.indexOf("price"), NumberStyle.COMMA))
                .isEqualTo(0.125);
        assertThat(table.log().diagnostics().get(0).message()).contains("\"tags\"");
    }

    @Test
    void aFolderIsItsPartsWithTheColumnsThatTheirFoldersName() throws IOException {
        copy("spark-snappy", "store=A%2FB+C/part-0.parquet");
        copy("duckdb-gzip", "store=__HIVE_DEFAULT_PARTITION__/part-0.parquet");
        copy("arrow", "_temporary/part-0.parquet");
        Files.writeString(folder.resolve("_SUCCESS"), "");

        Table table = open(folder);
        List<List<String>> rows = cells(table);

        assertThat(table.header()).endsWith("empty", "store");
        assertThat(rows).hasSize(600);
        assertThat(rows.get(299)).startsWith(expected(299).get(0)).endsWith("A/B+C");
        assertThat(rows.get(300)).startsWith(expected(0).get(0)).endsWith("");
    }

    @Test
    void aFolderOfSeveralTablesOrWithALogIsRefused() throws IOException {
        assertRefused(folder, "is-a-folder");
        copy("arrow", "part-0.parquet");
        write(folder.resolve("part-1.parquet"), List.of("sku"), List.of(List.of("tea")));
        assertRefused(folder, "parquet-parts-differ");
        Files.createDirectory(folder.resolve("_delta_log"));
        assertRefused(folder, "unsupported-parquet");
    }

    @Test
    void aDamagedFileIsRefusedOrReadButNeverCrashes() throws IOException {
        byte[] whole = Files.readAllBytes(FILES.resolve("duckdb-v2-lz4.parquet"));
        Path file = folder.resolve("damaged");
        assertRefused(Files.write(file, Arrays.copyOf(whole, whole.length / 2)), "damaged-parquet");
        var random = new Random(1);
        Set<String> codes = new HashSet<>();
        for (int i = 0; i < 60; i++) {
            byte[] bytes = whole.clone();
            bytes[5 + random.nextInt(bytes.length - 5)] = (byte) random.nextInt();
            try {
                cells(open(Files.write(file, bytes)));
            } catch (UnusableException refusal) {
                codes.add(refusal.diagnostic().code());
            }
        }
        assertThat(codes).contains("damaged-parquet");
    }

    @Test
    void aChecksumCatchesAChangedValue() throws IOException {
        byte[] bytes = Files.readAllBytes(FILES.resolve("spark-snappy.parquet"));
        bytes[100] ^= 1;

        assertThatThrownBy(() -> open(Files.write(folder.resolve("changed"), bytes)))
                .hasMessageContaining("checksum");
    }

    /** CI has DuckDB read a written plan too. */
    @Test
    void whatIsWrittenReadsBackOverSeveralRowGroups() {
        Path file = folder.resolve("plan.parquet");
        String note = "é".repeat(250_000);
        write(
                file,
                List.of("sku", "note", "late"),
                IntStream.range(0, 40)
                        .<List<?>>mapToObj(i -> Arrays.asList("00" + i, note, i < 38 ? Double.NaN : i / 3.0))
                        .toList());

        List<List<String>> rows = cells(open(file));

        assertThat(rows).hasSize(40);
        assertThat(rows.get(7)).containsExactly("007", note, "");
        assertThat(rows.get(38)).containsExactly("0038", note, "12.66666667");
    }

    @Test
    void aColumnOfNumbersAndTextIsNotWritten() {
        Path file = folder.resolve("mixed.parquet");

        assertThatThrownBy(() -> write(file, List.of("a"), List.of(List.of(1.5), List.of("x"))))
                .hasMessageContaining("both numbers and text");
        assertThat(file).doesNotExist();
    }

    private static List<String> expected(int id) {
        LocalDateTime sold = LocalDateTime.of(2024, 1, 1, 0, 0).plusHours(6L * id);
        return List.of(
                String.valueOf(1000003L * id * id - 5000),
                id % 7 == 0 ? "" : String.valueOf(id % 5 - 2),
                id % 11 == 0 ? "" : "Café-" + id,
                "shop " + id % 3,
                decimal(125L * id, 3),
                decimal(id, 1),
                decimal(id - 100, 2),
                decimal(id - 100, 3),
                decimal(id - 100, 4),
                LocalDate.of(2024, 1, 1).plusDays(id).toString(),
                sold.toLocalDate()
                        + List.of("", " 06:00:00", " 12:00:00", " 18:00:00").get(id % 4),
                String.valueOf(id % 3 == 0),
                id % 4 < 2 ? "" : String.valueOf(id),
                "");
    }

    private static String decimal(long digits, int places) {
        return BigDecimal.valueOf(digits, places).stripTrailingZeros().toPlainString();
    }

    private void copy(String name, String to) throws IOException {
        Files.createDirectories(folder.resolve(to).getParent());
        Files.copy(FILES.resolve(name + ".parquet"), folder.resolve(to));
    }

    private static void write(Path file, List<String> header, List<List<?>> rows) {
        try (TableOutput table =
                new TableOutputs(List.of(StandardFormat.values()), Writer.nullWriter()).open(file, List.of(), header)) {
            rows.forEach(table::row);
            table.commit();
        }
    }

    private static void assertRefused(Path file, String code) {
        assertThatThrownBy(() -> open(file))
                .isInstanceOfSatisfying(
                        UnusableException.class,
                        refusal -> assertThat(refusal.diagnostic().code()).isEqualTo(code));
    }

    private static Table open(Path file) {
        return new TableReader(List.of(StandardReader.values()), InputStream.nullInputStream())
                .open(
                        new TableRequest(file, null, null, null, heading -> false, table -> true),
                        TableOptions.of(PlanRequest.EMPTY),
                        new ReadingLog());
    }

    private static List<List<String>> cells(Table table) {
        try (Stream<Row> rows = table.rows()) {
            return rows.map(Row::cells).toList();
        }
    }
}
