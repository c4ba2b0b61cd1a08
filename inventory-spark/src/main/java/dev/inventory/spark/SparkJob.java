package dev.inventory.spark;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.SettingNames;
import dev.inventory.api.diagnostic.Severity;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import dev.inventory.io.output.StandardFormat;
import dev.inventory.io.output.TableOutputs;
import dev.inventory.io.run.OrderEntry;
import dev.inventory.io.run.OrdersOutput;
import dev.inventory.io.table.Formulas;
import dev.inventory.io.text.Text;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The {@code spark-submit} job. A path that ends in .csv is CSV, and any other is Parquet. */
public final class SparkJob {

    /** The settings of the app that the job takes. */
    private static final List<Setting> SETTINGS = Stream.of(
                    Stream.of(
                            Setting.KEY,
                            Setting.PERIOD,
                            Setting.DATE,
                            Setting.QUANTITY,
                            Setting.COLUMN,
                            Setting.GROUP_BY,
                            Setting.DRIVER,
                            Setting.HOLIDAYS,
                            Setting.PURCHASE_ORDERS,
                            Setting.COMPANY),
                    SparkPlanner.READING.stream(),
                    Arrays.stream(Setting.values()).filter(setting -> setting.scope() == Setting.Scope.PLANNING))
            .flatMap(some -> some)
            .toList();

    private static final Map<String, String> CSV = Map.of("header", "true", "escape", "\"", "multiLine", "true");
    private static final int UNUSABLE = 2;
    private static final int SOME_FAILED = 3;

    private SparkJob() {}

    /** Plans, and exits with the statuses of {@code inventory plan}. */
    public static void main(String[] arguments) {
        int status = new CommandLine(flags())
                .setExecutionStrategy(flags -> CommandLine.printHelpIfRequested(flags) ? 0 : runOrExplain(flags))
                .execute(arguments);
        // A cluster manager takes an exit before the application's end for a failure, even with status 0.
        if (status != 0) {
            System.exit(status);
        }
    }

    private static CommandSpec flags() {
        CommandSpec flags = CommandSpec.create()
                .name("spark-submit JAR")
                .addPositional(PositionalParamSpec.builder()
                        .paramLabel("SALES")
                        .type(String.class)
                        .required(true)
                        .build())
                .addOption(OptionSpec.builder("--help").usageHelp(true).build())
                .addOption(OptionSpec.builder("--output")
                        .type(String.class)
                        .required(true)
                        .build());
        Part.OTHERS.forEach(setting -> flags.addOption(OptionSpec.builder("--" + setting.key())
                .type(setting.isRepeatable() ? String[].class : String.class)
                .paramLabel("TABLE")
                .build()));
        for (Setting setting : SETTINGS) {
            Class<?> type = setting.form() == Setting.Form.SWITCH
                    ? boolean.class
                    : setting.isRepeatable() ? String[].class : String.class;
            flags.addOption(OptionSpec.builder("--" + setting.key())
                    .type(type)
                    .paramLabel(setting.label())
                    .description(setting.description())
                    .required(setting == Setting.KEY || setting == Setting.PERIOD)
                    .build());
        }
        return flags;
    }

    private static int runOrExplain(ParseResult flags) {
        SparkSession spark = SparkSession.builder().appName("inventory plan").getOrCreate();
        try {
            return run(spark, flags);
        } catch (InvalidInputException | UnusableException | AnalysisException unusable) {
            System.err.println(unusable.getMessage());
            return UNUSABLE;
        } finally {
            spark.stop();
        }
    }

    /** Scala throws the exception, for a missing input or an output that exists, without declaring it. */
    private static int run(SparkSession spark, ParseResult flags) throws AnalysisException {
        String output = flags.matchedOptionValue("--output", "");
        PlanRequest request = request(flags);
        try (OrdersOutput orders = request.file(Setting.PURCHASE_ORDERS)
                .map(file -> orders(file, request))
                .orElse(null)) {
            Dataset<Row> whole = SparkPlanner.refusing(() -> plan(spark, flags, request));
            Dataset<Row> plan = (orders == null ? whole : whole.persist()).drop(PlanRows.ORDER);
            if (isCsv(output)) {
                disarmed(plan).write().options(CSV).csv(output);
            } else {
                plan.write().parquet(output);
            }
            if (orders != null) {
                write(whole, orders);
            }
        }
        long failed = (isCsv(output)
                        ? spark.read().options(CSV).csv(output)
                        : spark.read().parquet(output))
                .where("status = 'error'")
                .count();
        System.err.println("The plan is in " + output + ". Items that failed: " + failed + ".");
        return failed == 0 ? 0 : SOME_FAILED;
    }

    /** The orders are one file on the driver. The job's jar has no workbook library. */
    private static OrdersOutput orders(Path file, PlanRequest request) {
        if (file.toString().matches("(?i).*\\.xlsx")) {
            throw new InvalidInputException(
                    "", "The job cannot write " + file + ". Give --purchase-orders a .csv or an .html file.");
        }
        var outputs = new TableOutputs(List.of(StandardFormat.CSV, StandardFormat.TSV), Writer.nullWriter());
        return new OrdersOutput(
                file, request, request.values(Setting.KEY), true, Optional.empty(), outputs, SettingNames.FLAGS);
    }

    private static void write(Dataset<Row> plan, OrdersOutput orders) {
        Column entry = Source.column(PlanRows.ORDER);
        plan.where(entry.isNotNull()).select(entry).collectAsList().stream()
                .map(row -> Bytes.read(row.<byte[]>getAs(0), OrderEntry.class))
                .sorted(Comparator.comparing(each -> String.join(" ", each.key())))
                .forEach(orders::add);
        orders.finish().forEach(SparkJob::tell);
        orders.commit();
    }

    private static void tell(Diagnostic found) {
        System.err.println((found.severity() == Severity.NOTE ? "" : "Warning: ") + Text.printable(found.message()));
    }

    private static PlanRequest request(ParseResult flags) {
        PlanRequest request = PlanRequest.EMPTY;
        for (Setting setting : SETTINGS) {
            request = request.withTyped(setting, given(flags.matchedOption(setting.key())));
        }
        if (request.has(Setting.DATE) != request.has(Setting.QUANTITY)) {
            throw new InvalidInputException("", "--date and --quantity go together. Give both, or neither.");
        }
        return request;
    }

    private static Dataset<Row> plan(SparkSession spark, ParseResult flags, PlanRequest request) {
        Map<Part, String> paths = new TreeMap<>(Map.of(Part.SALES, flags.matchedPositionalValue(0, "")));
        for (Setting setting : Part.OTHERS) {
            List<String> given = given(flags.matchedOption(setting.key()));
            IntStream.range(0, given.size()).forEach(index -> paths.put(new Part(setting, index), given.get(index)));
        }
        Map<Part, Source> sources = new TreeMap<>();
        paths.forEach((part, path) -> read(spark, part, path, request).ifPresent(source -> sources.put(part, source)));
        return SparkPlanner.plan(request, Map.of(), sources, SparkJob::tell);
    }

    /** Keeps the users' text from running as a formula in a spreadsheet. */
    private static Dataset<Row> disarmed(Dataset<Row> plan) {
        UDF1<@Nullable String, @Nullable String> disarm = text -> text == null ? null : Formulas.disarm(text);
        return plan.select(Arrays.stream(plan.schema().fields())
                .map(field -> field.dataType().equals(DataTypes.StringType)
                        ? functions
                                .udf(disarm, DataTypes.StringType)
                                .apply(Source.column(field.name()))
                                .as(Formulas.disarm(field.name()))
                        : Source.column(field.name()))
                .toArray(Column[]::new));
    }

    private static List<String> given(@Nullable OptionSpec flag) {
        if (flag == null) {
            return List.of();
        }
        Object value = flag.getValue();
        return value instanceof String[] many ? List.of(many) : List.of(value.toString());
    }

    /** Only open orders, deliveries, drivers and adjustments may have no rows. */
    private static Optional<Source> read(SparkSession spark, Part part, String path, PlanRequest request) {
        Optional<Source> source = isCsv(path)
                ? CsvParts.read(spark, path, request)
                : Optional.of(Source.of(part, path, spark.read().parquet(path), request));
        if (source.isEmpty()
                && (part.isJoined() || part.setting() == Setting.SUPPLIERS || part.equals(Part.LOCATIONS))) {
            throw new InvalidInputException("", path + " has no rows. Give a header and rows.");
        }
        return source;
    }

    private static boolean isCsv(String path) {
        return path.matches("(?i).*\\.csv(\\.gz)?/?");
    }
}
