package dev.inventory.spark;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.Severity;
import dev.inventory.api.forecast.Period;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import dev.inventory.io.attribute.Attribute;
import dev.inventory.io.attribute.AttributeColumns;
import dev.inventory.io.attribute.AttributeOptions;
import dev.inventory.planning.PackRounding;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * Plans a catalogue held in Spark, with the same result as {@code inventory plan} at any number of partitions.
 *
 * <pre>{@code
 * Dataset<Row> plan = SparkPlanner.of(sales, Period.WEEK, "store", "sku")
 *         .lines("day", "units").items(items).byDefault("fill_rate", 0.98).plan();
 * }</pre>
 *
 * <p>Sales are wide, with a column per period, unless {@link #lines} says otherwise. Item attributes are columns of the sales
 * or the items, with the headings and units that {@code inventory plan} reads. Not thread-safe.
 */
public final class SparkPlanner {
    /** The settings that say which lines count and how their text is read. */
    static final List<Setting> READING =
            List.of(Setting.WHERE, Setting.TODAY, Setting.BLANK, Setting.DECIMAL, Setting.DATE_ORDER);

    private static final System.Logger LOG = System.getLogger(SparkPlanner.class.getName());

    private final Dataset<Row> sales;

    private final Map<String, String> otherDefaults = new TreeMap<>();
    private PlanRequest request;
    private final Map<Part, Dataset<Row>> others = new TreeMap<>();

    private SparkPlanner(Dataset<Row> sales, PlanRequest request) {
        this.sales = sales;
        this.request = request;
    }

    /** Starts a plan of the given sales, in the given period, for the items that the key columns identify. */
    public static SparkPlanner of(Dataset<Row> sales, Period period, String... key) {
        Require.positive("the number of key columns", key.length);
        return new SparkPlanner(sales, PlanRequest.EMPTY.with(Setting.KEY, key).with(Setting.PERIOD, period.name()));
    }

    /** Says that the sales are long, a row per sale or per period, and names their two columns. */
    public SparkPlanner lines(String date, String quantity) {
        request = request.with(Setting.DATE, date).with(Setting.QUANTITY, quantity);
        return this;
    }

    /**
     * Says which lines count or how their text is read, as the app's setting of the same name does: {@code where}, {@code today},
     * {@code blank}, {@code decimal} or {@code date-order}.
     */
    public SparkPlanner reading(String setting, String... values) {
        Setting known = Setting.withKey(setting)
                .filter(READING::contains)
                .orElseThrow(() -> Require.unknown(
                        "setting",
                        setting,
                        "a setting",
                        READING.stream().map(Setting::key).toList()));
        request = refusing(() -> request.with(known, values));
        return this;
    }

    /** Joins item attributes, on as many of the key columns as the table has. They replace any that were given before. */
    public SparkPlanner items(Dataset<Row> items) {
        others.keySet().removeIf(Part::isItems);
        return moreItems(items);
    }

    /** Joins a further table of item attributes, whose values stand over those of the earlier ones. */
    public SparkPlanner moreItems(Dataset<Row> items) {
        others.put(
                new Part(Setting.ITEMS, (int)
                        others.keySet().stream().filter(Part::isItems).count()),
                items);
        return this;
    }

    /** Gives each supplier's terms. The table is collected on the driver. */
    public SparkPlanner suppliers(Dataset<Row> suppliers) {
        others.put(new Part(Setting.SUPPLIERS, 0), suppliers);
        return this;
    }

    /** Says which location supplies which, so that each product is planned across them. The table is collected on the driver. */
    public SparkPlanner locations(Dataset<Row> locations) {
        others.put(Part.LOCATIONS, locations);
        return this;
    }

    /** Gives the purchase lines that are still to come. The table is collected on the driver. */
    public SparkPlanner openOrders(Dataset<Row> lines) {
        others.put(new Part(Setting.OPEN_ORDERS, 0), lines);
        return this;
    }

    /** Gives past deliveries, to learn lead times from. The table is collected on the driver. */
    public SparkPlanner receipts(Dataset<Row> deliveries) {
        others.put(new Part(Setting.RECEIPTS, 0), deliveries);
        return this;
    }

    /** Adds a table of past and coming drivers. It is collected on the driver, so drivers by item and date are better as {@link #driverColumns}. */
    public SparkPlanner drivers(Dataset<Row> drivers) {
        others.put(
                new Part(Setting.DRIVERS, (int) others.keySet().stream()
                        .filter(part -> part.setting() == Setting.DRIVERS)
                        .count()),
                drivers);
        return this;
    }

    /** Names the columns of long sales that explain demand. */
    public SparkPlanner driverColumns(String... columns) {
        request = request.with(Setting.DRIVER, columns);
        return this;
    }

    /** Takes the public holidays of a country or region, such as {@code "DE-BY"}, as drivers. */
    public SparkPlanner holidays(String code) {
        request = request.with(Setting.HOLIDAYS, code);
        return this;
    }

    /** Gives changes to the forecast. The table is collected on the driver. */
    public SparkPlanner adjustments(Dataset<Row> changes) {
        others.put(new Part(Setting.ADJUSTMENTS, 0), changes);
        return this;
    }

    /** Gives the items that have no goal of their own the least stock that serves a share of the catalogue's demand. */
    public SparkPlanner overallFillRate(double share) {
        request = request.with(Setting.OVERALL_FILL_RATE, share);
        return this;
    }

    /** Gives those items the best service for an average stock value, instead. */
    public SparkPlanner stockBudget(double value) {
        request = request.with(Setting.STOCK_BUDGET, value);
        return this;
    }

    /** Sets whether demand counts at its cost, or in units. By default it does if any item has a cost. */
    public SparkPlanner weighByValue(boolean byValue) {
        request = request.with(Setting.WEIGH_BY, byValue ? "value" : "units");
        return this;
    }

    /** Sets the most that today's orders may cost. The orders are collected on the driver. */
    public SparkPlanner orderBudget(double value) {
        request = request.with(Setting.ORDER_BUDGET, value);
        return this;
    }

    /** Sets the weekdays on which the items that have none of their own are ordered, such as {@code "Mon, Thu"}. */
    public SparkPlanner orderDays(String days) {
        request = request.with(Setting.ORDER_DAYS, days);
        return this;
    }

    /** Joins flags in the shape of the sales, false where an item was out of stock. Long flags are in {@code in_stock}. */
    public SparkPlanner inStock(Dataset<Row> inStock) {
        others.put(Part.IN_STOCK, inStock);
        return this;
    }

    /** Names the column that holds an attribute, such as {@code lead_time}. */
    public SparkPlanner column(String attribute, String heading) {
        request = request.overriddenBy(
                PlanRequest.EMPTY.with(Setting.COLUMN, requireAttribute(attribute) + "=" + heading));
        return this;
    }

    /** Gives an attribute, such as {@code fill_rate} or {@code holding_rate}, to the items that lack it. */
    public SparkPlanner byDefault(String attribute, double value) {
        Optional<Attribute> known = Attribute.withColumn(requireAttribute(attribute));
        String text = Double.toString(Require.finite(attribute, value));
        known.flatMap(Attribute::setting)
                .ifPresentOrElse(
                        setting -> request = request.with(setting, text), () -> otherDefaults.put(attribute, text));
        requireOneGoal(request, attribute);
        return this;
    }

    /** Names the columns of the groups whose items share a pattern, from coarse to fine. */
    public SparkPlanner groupBy(String... columns) {
        request = request.with(Setting.GROUP_BY, columns);
        return this;
    }

    /** Sets whether unmet demand is lost. By default it waits. */
    public SparkPlanner lostSales(boolean lostSales) {
        request = request.with(Setting.LOST_SALES, lostSales);
        return this;
    }

    /** Sets which way an order goes between two whole packs. The default is up. */
    public SparkPlanner packRounding(PackRounding rounding) {
        request = request.with(Setting.PACK_ROUNDING, rounding.name());
        return this;
    }

    /** Names the forecaster, which may come from a jar on the cluster's class path. */
    public SparkPlanner forecast(String name) {
        request = request.with(Setting.FORECAST, name);
        return this;
    }

    /** Names one family for every item. By default, and with "auto", each gets one that suits it. */
    public SparkPlanner distribution(String name) {
        request = request.with(Setting.DISTRIBUTION, name);
        return this;
    }

    /**
     * Learns the pooled model now, and returns the plan, which is computed when it is used: a row per item in no
     * particular order, with the columns of {@code inventory plan}. An item that cannot be planned has the status "error".
     * What was assumed about the tables is logged under this class's name.
     *
     * @throws InvalidInputException if a column or a provider that was named does not exist, or the app would refuse the tables
     */
    public Dataset<Row> plan() {
        Map<Part, Source> sources = new TreeMap<>();
        sources.put(Part.SALES, Source.of(Part.SALES, "the sales", sales, request));
        others.forEach((part, table) -> {
            String name = part.equals(Part.IN_STOCK)
                    ? "in-stock flags"
                    : part.setting().key().replace('-', ' ');
            sources.put(
                    part,
                    Source.of(
                            part, "the " + name + (part.index() > 0 ? " " + (part.index() + 1) : ""), table, request));
        });
        return plan(
                        request,
                        otherDefaults,
                        sources,
                        found -> LOG.log(
                                found.severity() == Severity.NOTE
                                        ? System.Logger.Level.INFO
                                        : System.Logger.Level.WARNING,
                                found.message()))
                .drop(PlanRows.ORDER);
    }

    static Dataset<Row> plan(
            PlanRequest request,
            Map<String, String> otherDefaults,
            Map<Part, Source> sources,
            Consumer<Diagnostic> log) {
        requireOneGoal(request, "");
        Map<Part, Shape> shapes = new TreeMap<>();
        sources.forEach((part, source) -> shapes.put(part, source.shape()));
        // The reader goes by whether there are flags, and never opens this name.
        PlanRequest whole = request.with(
                Setting.IN_STOCK, shapes.containsKey(Part.IN_STOCK) ? List.of(Part.IN_STOCK.name()) : List.of());
        var settings = new Settings(whole, LocalDate.now(ZoneId.systemDefault()), new TreeMap<>(otherDefaults), shapes);
        return refusing(() -> Passes.plan(settings, sources, log));
    }

    /** Throws a refusal as itself, even if it came from an executor inside Spark's own undeclared exception. */
    static <T> T refusing(Supplier<T> work) {
        try {
            return work.get();
        } catch (Exception failure) {
            for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
                if (cause instanceof UnusableException unusable) {
                    throw new InvalidInputException(
                            unusable.diagnostic().place().setting().orElse(""), unusable.diagnostic());
                } else if (cause instanceof InvalidInputException invalid) {
                    throw invalid;
                }
            }
            throw failure;
        }
    }

    private static String requireAttribute(String name) {
        if (Attribute.withColumn(name).isEmpty() && !AttributeColumns.isArrival(name)) {
            throw Require.unknown(name, name, "an item attribute", Attribute.columns());
        }
        return name;
    }

    private static void requireOneGoal(PlanRequest request, String field) {
        List<String> goals = Stream.concat(
                        AttributeOptions.of(request).defaults().keySet().stream()
                                .filter(Attribute::isGoal)
                                .map(Attribute::column),
                        Stream.of(Setting.OVERALL_FILL_RATE, Setting.STOCK_BUDGET)
                                .filter(request::has)
                                .map(Setting::key))
                .toList();
        if (goals.size() > 1) {
            throw new InvalidInputException(
                    field, "More than one of " + String.join(", ", goals) + " is given. Keep one.");
        }
    }
}
