package dev.inventory.io.history;

import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.forecast.Drivers;
import dev.inventory.io.table.Header;
import dev.inventory.io.table.NumberStyle;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The values of some drivers in each period, as they are gathered from rows. Not thread-safe until it is filled. */
public final class DriverSums {
    private static final DiagnosticType BAD_PRICE = DiagnosticType.error(
            "bad-price", "{place}: {value:quoted} is not a price.", "Write a number, or leave it blank.");

    private static final DiagnosticType BAD_YES_OR_NO = DiagnosticType.error(
            "bad-yes-or-no", "{place}: {value:quoted} is neither yes nor no.", "Write yes, no, or nothing.");

    private static final DiagnosticType BAD_NUMBER = DiagnosticType.error(
            "bad-number", "{place}: {value:quoted} is not a number.", "Write one value, such as 12 or {example}.");

    /** Bound: the first rows, which show whether a column is of amounts. */
    private static final int ROWS_LOOKED_AT = 30;

    private static final Pattern PRICE = Pattern.compile("(unit|selling|sales?|retail|shelf)?price|preis");
    private static final Pattern CLOSED = Pattern.compile("(is|store|shop)?closed");
    private static final Pattern ON = Pattern.compile("(?i)y|yes|t|true|on|x|ja|closed");
    private static final Pattern OFF = Pattern.compile("(?i)n|no|f|false|off|open|none|nein|nan|null|#?n/?a|[-–]");
    private static final Pattern DECORATION = Pattern.compile("[\\p{Sc}%\\s]");

    /** By name, the sum of the values times their shares of a period, and the sum of those shares. */
    private final Map<String, float[][]> sums = new TreeMap<>();

    private final Map<String, Integer> lengths = new HashMap<>();

    /** Returns the name by which a column's driver is known. */
    public static String name(String heading) {
        Header header = Header.of(heading);
        return PRICE.matcher(header.name()).matches()
                ? Drivers.PRICE
                : CLOSED.matcher(header.name()).matches()
                        ? Drivers.CLOSED
                        : heading.toLowerCase(Locale.ROOT).replace('=', ' ');
    }

    /** Returns a cell's values by name, which are none if it is blank, or throws an {@link InvalidInputException}. */
    public static Map<String, Double> read(Table table, Row row, int column, String name, NumberStyle style) {
        if (row.isBlank(column)) {
            return Map.of();
        }
        double number = row.number(column, style);
        if (!Double.isNaN(number)) {
            return name.equals(Drivers.PRICE) && number <= 0 ? Map.of() : Map.of(name, number);
        }
        String text = row.cell(column);
        number = style.parse(DECORATION.matcher(text).replaceAll(""));
        if (!Double.isNaN(number)) {
            return Map.of(name, text.endsWith("%") ? number / 100 : number);
        }
        if (OFF.matcher(text).matches()) {
            return name.equals(Drivers.PRICE) ? Map.of() : Map.of(name, 0.0);
        }
        if (name.equals(Drivers.PRICE)) {
            throw table.cell(row, column).refusal(BAD_PRICE);
        }
        if (name.equals(Drivers.CLOSED) && !ON.matcher(text).matches()) {
            throw table.cell(row, column).refusal(BAD_YES_OR_NO);
        }
        if (text.matches("#.*[!?]") || holdsAmounts(table, column, style)) {
            throw table.cell(row, column).refusal(BAD_NUMBER, style.example());
        }
        return ON.matcher(text).matches()
                ? Map.of(name, 1.0)
                : Map.of(name, 1.0, name + "=" + text.toLowerCase(Locale.ROOT), 1.0);
    }

    /** A zero or a one may stand beside the names of events, but a word among amounts is a slip. */
    private static boolean holdsAmounts(Table table, int column, NumberStyle style) {
        List<Row> first = table.sample()
                .subList(0, Math.min(ROWS_LOOKED_AT, table.sample().size()));
        return 2
                        * first.stream()
                                .mapToDouble(row -> row.number(column, style))
                                .filter(number -> Math.abs(number) > 0 && number != 1)
                                .count()
                > first.size();
    }

    /** Adds a value that holds for a share of a period. Values that overlap are averaged. */
    public void add(String name, int period, double value, double share) {
        float[][] own = sums.computeIfAbsent(name, unused -> new float[2][16]);
        if (period >= own[0].length) {
            Arrays.setAll(own, i -> Arrays.copyOf(own[i], period + period / 4 + 1));
        }
        own[0][period] += (float) (value * share);
        own[1][period] += (float) share;
        lengths.merge(name, period + 1, Math::max);
    }

    public boolean priceVaries() {
        float[][] own = sums.getOrDefault(Drivers.PRICE, new float[2][0]);
        DoubleSummaryStatistics prices = IntStream.range(0, own[0].length)
                .filter(t -> own[1][t] > 0)
                .mapToDouble(t -> own[0][t] / own[1][t])
                .summaryStatistics();
        return prices.getMax() > prices.getMin() * (1 + 1e-4);
    }

    /**
     * Writes its values over those that are there, in which NaN is absent. A period counts as closed only if all of it is. A
     * driver that is never said to be off lists its events alone, so it is off after the last.
     */
    public void writeTo(Map<String, double[]> values) {
        sums.forEach((name, own) -> {
            int length = lengths.getOrDefault(name, 0);
            boolean price = name.equals(Drivers.PRICE);
            // A text has its share of what its driver covers. The driver comes first, and ends the texts that it
            // overwrites.
            float[] covered = sums.getOrDefault(name.split("=", 2)[0], own)[1];
            values.forEach((other, texts) -> {
                for (int t = 0; other.startsWith(name + "=") && t < Math.min(length, texts.length); t++) {
                    texts[t] = covered[t] > 0 ? 0 : texts[t];
                }
            });
            boolean events = !price && IntStream.range(0, length).noneMatch(t -> own[1][t] > 0 && own[0][t] == 0);
            double[] before = values.getOrDefault(name, new double[0]);
            double[] all = Arrays.copyOf(before, Math.max(before.length, length + (events ? 1 : 0)));
            Arrays.fill(all, before.length, all.length, Double.NaN);
            for (int t = 0; t < length; t++) {
                if (own[1][t] > 0) {
                    double value = own[0][t] / (price ? own[1][t] : Math.max(1, covered[t]));
                    all[t] = name.equals(Drivers.CLOSED) && value < 1 - 1e-4 ? 0 : value;
                }
            }
            values.put(name, all);
        });
    }
}
