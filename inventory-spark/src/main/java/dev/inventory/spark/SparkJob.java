package dev.inventory.spark;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.Severity;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import dev.inventory.io.table.Formulas;
import dev.inventory.io.text.Text;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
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
                            Setting.GROUP_BY),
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
                        .build())
                .addOption(OptionSpec.builder("--items").type(String.class).build())
                .addOption(OptionSpec.builder("--in-stock").type(String.class).build());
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
        Dataset<Row> plan = SparkPlanner.refusing(() -> plan(spark, flags));
        if (isCsv(output)) {
            disarmed(plan).write().options(CSV).csv(output);
        } else {
            plan.write().parquet(output);
        }
        long failed = (isCsv(output)
                        ? spark.read().options(CSV).csv(output)
                        : spark.read().parquet(output))
                .where("status = 'error'")
                .count();
        System.err.println("The plan is in " + output + ". Items that failed: " + failed + ".");
        return failed == 0 ? 0 : SOME_FAILED;
    }

    private static Dataset<Row> plan(SparkSession spark, ParseResult flags) {
        PlanRequest request = PlanRequest.EMPTY;
        for (Setting setting : SETTINGS) {
            request = request.withTyped(setting, given(flags.matchedOption(setting.key())));
        }
        if (request.has(Setting.DATE) != request.has(Setting.QUANTITY)) {
            throw new InvalidInputException("", "--date and --quantity go together. Give both, or neither.");
        }
        Map<Part, Source> sources = new EnumMap<>(Part.class);
        sources.put(Part.SALES, read(spark, flags.matchedPositionalValue(0, ""), request));
        if (flags.hasMatchedOption("--items")) {
            sources.put(Part.ITEMS, read(spark, flags.matchedOptionValue("--items", ""), request));
        }
        if (flags.hasMatchedOption("--in-stock")) {
            sources.put(Part.IN_STOCK, read(spark, flags.matchedOptionValue("--in-stock", ""), request));
        }
        return SparkPlanner.plan(
                request,
                Map.of(),
                sources,
                found -> System.err.println(
                        (found.severity() == Severity.NOTE ? "" : "Warning: ") + Text.printable(found.message())));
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

    private static Source read(SparkSession spark, String path, PlanRequest request) {
        return isCsv(path)
                ? CsvParts.read(spark, path, request)
                : Source.of(path, spark.read().parquet(path), request);
    }

    private static boolean isCsv(String path) {
        return path.matches("(?i).*\\.csv(\\.gz)?/?");
    }
}
