package dev.inventory.spark;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.forecast.Period;
import dev.inventory.planning.PackRounding;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * Plans a catalogue held in Spark, with the same result as {@code inventory plan} at any number of partitions.
 *
 * <pre>{@code
 * Dataset<Row> plan = SparkPlanner.of(sales, Period.WEEK, "store", "sku")
 *         .lines("day", "units").items(items).byDefault("fill_rate", 0.98).plan();
 * }</pre>
 *
 * <p>Sales are wide, with a column per period, unless {@link #lines} says otherwise. Item facts are columns of the sales
 * or the items, under the names that {@code inventory plan} gives them, with lead times in periods. Not thread-safe.
 */
public final class SparkPlanner {
    private final Dataset<Row> sales;
    private final Period period;
    private final List<String> key;
    private final Map<String, String> columns = new TreeMap<>();
    private final Map<String, Double> defaults = new TreeMap<>();
    private @Nullable Dataset<Row> items;
    private @Nullable Dataset<Row> inStock;
    private @Nullable String date;
    private String quantity = "";
    private List<String> groupBy = List.of();
    private boolean lostSales;
    private PackRounding packRounding = PackRounding.UP;
    private @Nullable String forecast;
    private @Nullable String distribution;

    private SparkPlanner(Dataset<Row> sales, Period period, List<String> key) {
        this.sales = sales;
        this.period = period;
        this.key = key;
    }

    /** Starts a plan of the given sales, in the given period, for the items that the key columns identify. */
    public static SparkPlanner of(Dataset<Row> sales, Period period, String... key) {
        Require.positive("the number of key columns", key.length);
        return new SparkPlanner(sales, period, List.of(key));
    }

    /** Says that the sales are long, a row per sale or per period, and names their two columns. */
    public SparkPlanner lines(String date, String quantity) {
        this.date = date;
        this.quantity = quantity;
        return this;
    }

    /** Joins item facts, on as many of the key columns as the table has. */
    public SparkPlanner items(Dataset<Row> items) {
        this.items = items;
        return this;
    }

    /** Joins flags in the shape of the sales, false where an item was out of stock. Long flags are in {@code in_stock}. */
    public SparkPlanner inStock(Dataset<Row> inStock) {
        this.inStock = inStock;
        return this;
    }

    /** Names the column that holds a fact, such as {@code lead_time}. */
    public SparkPlanner column(String fact, String heading) {
        columns.put(requireFact(fact), heading);
        return this;
    }

    /** Gives a fact, such as {@code fill_rate} or {@code holding_rate}, to the items that lack it. */
    public SparkPlanner byDefault(String fact, double value) {
        defaults.put(requireFact(fact), Require.finite(fact, value));
        if (ItemReader.GOALS.stream().filter(defaults::containsKey).count() > 1) {
            throw new InvalidInputException(
                    fact, "More than one of " + String.join(", ", ItemReader.GOALS) + " is given. Keep one.");
        }
        return this;
    }

    /** Names the columns of the groups whose items share a pattern, from coarse to fine. */
    public SparkPlanner groupBy(String... columns) {
        groupBy = List.of(columns);
        return this;
    }

    /** Sets whether unmet demand is lost. By default it waits. */
    public SparkPlanner lostSales(boolean lostSales) {
        this.lostSales = lostSales;
        return this;
    }

    /** Sets which way an order goes between two whole packs. The default is up. */
    public SparkPlanner packRounding(PackRounding rounding) {
        packRounding = rounding;
        return this;
    }

    /** Names the forecaster, which may come from a jar on the cluster's class path. */
    public SparkPlanner forecast(String name) {
        forecast = name;
        return this;
    }

    /** Names one family for every item. By default, and with "auto", each gets one that suits it. */
    public SparkPlanner distribution(String name) {
        distribution = name.equals("auto") ? null : name;
        return this;
    }

    /**
     * Learns the pooled model now, and returns the plan, which is computed when it is used: a row per item in no
     * particular order, with the columns of {@code inventory plan}. An item that cannot be planned has the status "error".
     *
     * @throws InvalidInputException if a column or a provider that was named does not exist
     */
    public Dataset<Row> plan() {
        var settings = new Settings(
                key,
                date,
                quantity,
                period,
                groupBy,
                new TreeMap<>(columns),
                new TreeMap<>(defaults),
                lostSales,
                packRounding,
                forecast,
                distribution);
        return Passes.plan(Catalogue.of(settings, sales, items, inStock));
    }

    private static String requireFact(String fact) {
        if (!ItemReader.isFact(fact)) {
            throw Require.unknown(fact, fact, "an item fact", ItemReader.FACTS);
        }
        return fact;
    }
}
