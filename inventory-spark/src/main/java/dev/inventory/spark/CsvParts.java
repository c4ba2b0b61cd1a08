package dev.inventory.spark;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import dev.inventory.io.attribute.AttributeOptions;
import dev.inventory.io.driver.DemandInputs;
import dev.inventory.io.history.ColumnRole;
import dev.inventory.io.layout.KnownLayouts;
import dev.inventory.io.location.LocationRows;
import dev.inventory.io.purchasing.OpenOrderLines;
import dev.inventory.io.purchasing.Receipts;
import dev.inventory.io.table.ReadingLog;
import dev.inventory.io.table.Table;
import dev.inventory.io.table.TableOptions;
import dev.inventory.io.table.TableReader;
import dev.inventory.io.table.TableRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.apache.spark.util.TaskCompletionListener;

/** Reads a CSV file, or a folder of them, with the app's reader. Each part is one task's, and its columns go by name. */
record CsvParts(SerializableConfiguration hadoop, PlanRequest request, boolean onePart) implements Serializable {
    /** A part with a header alone, or with nothing, is usual in a folder that Spark wrote. */
    private static final Set<String> EMPTY = Set.of("empty-file", "no-rows");

    /** Returns the table, unless it has no rows. */
    static Optional<Source> read(SparkSession spark, String path, PlanRequest request) {
        List<String> files =
                Arrays.stream(spark.read().text(path).inputFiles()).sorted().toList();
        var parts = new CsvParts(
                new SerializableConfiguration(spark.sparkContext().hadoopConfiguration()), request, files.size() == 1);
        JavaRDD<String> each =
                JavaSparkContext.fromSparkContext(spark.sparkContext()).parallelize(files, Math.max(1, files.size()));
        List<byte[]> first = each.flatMap(file -> parts.open(file).map(table -> Bytes.of(shape(path, table))).stream()
                        .iterator())
                .take(1);
        if (first.isEmpty()) {
            return Optional.empty();
        }
        Shape shape = Bytes.read(first.get(0), Shape.class);
        return Optional.of(new Source(
                shape,
                spark.createDataFrame(each.flatMap(file -> parts.lines(file, shape)), Line.SCHEMA)
                        .persist()));
    }

    private static Shape shape(String path, Table table) {
        return new Shape(
                new org.apache.hadoop.fs.Path(path).getName(), table.header(), Set.of(), table.isCommaSeparated());
    }

    private Iterator<Row> lines(String file, Shape shape) throws IOException {
        Table table = open(file).orElse(null);
        if (table == null) {
            return Collections.emptyIterator();
        }
        List<String> own = table.header();
        boolean same = own.equals(shape.headings());
        if (!same
                && !(own.size() == shape.headings().size()
                        && Set.copyOf(own).size() == own.size()
                        && shape.headings().containsAll(own))) {
            throw new InvalidInputException(
                    "",
                    file + " has the columns " + own + ", and the first part has " + shape.headings()
                            + ". Give every part the same.");
        }
        int[] columns = same
                ? table.columns().toArray()
                : shape.headings().stream().mapToInt(own::indexOf).toArray();
        var rows = table.rows();
        afterTask(rows::close);
        return rows.map(row -> new Line(
                                onePart ? row.line() : 0,
                                (same && table.widthFault(row).isPresent()
                                                ? IntStream.range(0, row.size())
                                                : Arrays.stream(columns))
                                        .mapToObj(row::raw)
                                        .toList(),
                                table.widthFault(row).map(Diagnostic::message).orElse(""))
                        .toRow())
                .iterator();
    }

    private Optional<Table> open(String file) throws IOException {
        AttributeOptions attributes = AttributeOptions.of(request);
        var wanted = new TableRequest(
                local(file),
                null,
                null,
                null,
                heading -> ColumnRole.isKnown(heading)
                        || attributes.isKnown(heading)
                        || KnownLayouts.isKnown(heading)
                        || OpenOrderLines.isKnown(heading)
                        || Receipts.isKnown(heading)
                        || LocationRows.isKnown(heading)
                        || DemandInputs.isKnown(heading)
                        || request.values(Setting.KEY).contains(heading),
                table -> true);
        try {
            return Optional.of(new TableReader(List.of(), InputStream.nullInputStream())
                    .open(wanted, TableOptions.of(request), new ReadingLog()));
        } catch (UnusableException refusal) {
            if (EMPTY.contains(refusal.diagnostic().code())) {
                return Optional.empty();
            }
            throw refusal;
        }
    }

    /** The reader passes over a file more than once, so one that is not on this machine is copied here for the task. */
    private Path local(String file) throws IOException {
        var remote = new org.apache.hadoop.fs.Path(URI.create(file));
        if ("file".equals(remote.toUri().getScheme())) {
            return Path.of(remote.toUri().getPath());
        }
        Path copy = Files.createTempDirectory("inventory").resolve(remote.getName());
        afterTask(() -> {
            var unused = copy.toFile().delete()
                    && Objects.requireNonNull(copy.getParent()).toFile().delete();
        });
        try (InputStream in = remote.getFileSystem(hadoop.value()).open(remote)) {
            Files.copy(in, copy);
        }
        return copy;
    }

    private static void afterTask(Runnable cleanUp) {
        TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> cleanUp.run());
    }
}
