package dev.inventory.spark;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.forecast.Period;
import dev.inventory.planning.PackRounding;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The {@code spark-submit} job. A path that ends in .csv is CSV, and any other is Parquet. */
public final class SparkJob {
    private static final List<String> FACT_FLAGS = List.of(
            "--lead-time",
            "--lead-time-sd",
            "--holding-cost",
            "--holding-rate",
            "--shortage-cost",
            "--service-level",
            "--fill-rate",
            "--fixed-cost",
            "--min-order",
            "--pack-size");
    private static final List<String> TEXT_FLAGS =
            List.of("--date", "--quantity", "--items", "--in-stock", "--forecast", "--distribution");
    private static final Map<String, String> CSV = Map.of("header", "true", "escape", "\"");
    private static final int UNUSABLE = 2;
    private static final int SOME_FAILED = 3;

    private SparkJob() {}

    /** Plans, and exits with the statuses of {@code inventory plan}. */
    public static void main(String[] arguments) {
        int status = new CommandLine(flags())
                .setCaseInsensitiveEnumValuesAllowed(true)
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
                .addOption(OptionSpec.builder("--key")
                        .type(String[].class)
                        .splitRegex(",")
                        .required(true)
                        .build())
                .addOption(OptionSpec.builder("--period")
                        .type(Period.class)
                        .required(true)
                        .build())
                .addOption(OptionSpec.builder("--output")
                        .type(String.class)
                        .required(true)
                        .build())
                .addOption(OptionSpec.builder("--group-by")
                        .type(String[].class)
                        .splitRegex(",")
                        .build())
                .addOption(OptionSpec.builder("--column")
                        .type(Map.class)
                        .auxiliaryTypes(String.class, String.class)
                        .build())
                .addOption(OptionSpec.builder("--pack-rounding")
                        .type(PackRounding.class)
                        .build())
                .addOption(OptionSpec.builder("--lost-sales").build());
        TEXT_FLAGS.forEach(name ->
                flags.addOption(OptionSpec.builder(name).type(String.class).build()));
        FACT_FLAGS.forEach(name ->
                flags.addOption(OptionSpec.builder(name).type(Double.class).build()));
        return flags;
    }

    private static int runOrExplain(ParseResult flags) {
        SparkSession spark = SparkSession.builder().appName("inventory plan").getOrCreate();
        try {
            return run(spark, flags);
        } catch (InvalidInputException | AnalysisException unusable) {
            System.err.println(unusable.getMessage());
            return UNUSABLE;
        } finally {
            spark.stop();
        }
    }

    /** Scala throws the exception, for a missing input or an output that exists, without declaring it. */
    private static int run(SparkSession spark, ParseResult flags) throws AnalysisException {
        String output = flags.matchedOptionValue("--output", "");
        var writer = planner(spark, flags).plan().write();
        if (isCsv(output)) {
            writer.options(CSV).csv(output);
        } else {
            writer.parquet(output);
        }
        long failed = read(spark, output).where("status = 'error'").count();
        System.err.println("The plan is in " + output + ". Items that failed: " + failed + ".");
        return failed == 0 ? 0 : SOME_FAILED;
    }

    private static SparkPlanner planner(SparkSession spark, ParseResult flags) {
        Function<String, Optional<String>> text =
                name -> Optional.ofNullable(flags.matchedOption(name)).map(OptionSpec::getValue);
        SparkPlanner planner = SparkPlanner.of(
                        read(spark, flags.matchedPositionalValue(0, "")),
                        flags.matchedOptionValue("--period", Period.DAY),
                        flags.matchedOptionValue("--key", new String[0]))
                .groupBy(flags.matchedOptionValue("--group-by", new String[0]))
                .packRounding(flags.matchedOptionValue("--pack-rounding", PackRounding.UP))
                .lostSales(flags.hasMatchedOption("--lost-sales"));
        if (flags.hasMatchedOption("--date") || flags.hasMatchedOption("--quantity")) {
            planner.lines(
                    Require.present("--date", text.apply("--date").orElse(null)),
                    Require.present("--quantity", text.apply("--quantity").orElse(null)));
        }
        text.apply("--items").ifPresent(path -> planner.items(read(spark, path)));
        text.apply("--in-stock").ifPresent(path -> planner.inStock(read(spark, path)));
        text.apply("--forecast").ifPresent(planner::forecast);
        text.apply("--distribution").ifPresent(planner::distribution);
        flags.matchedOptionValue("--column", Map.<String, String>of()).forEach(planner::column);
        FACT_FLAGS.stream()
                .filter(flags::hasMatchedOption)
                .forEach(name ->
                        planner.byDefault(name.substring(2).replace('-', '_'), flags.matchedOptionValue(name, 0.0)));
        return planner;
    }

    private static Dataset<Row> read(SparkSession spark, String path) {
        return isCsv(path) ? spark.read().options(CSV).csv(path) : spark.read().parquet(path);
    }

    private static boolean isCsv(String path) {
        return path.matches("(?i).*\\.csv(\\.gz)?/?");
    }
}
