package dev.inventory.app.history;

import com.google.common.collect.Lists;
import dev.inventory.api.forecast.Period;
import dev.inventory.app.run.UnusableException;
import dev.inventory.app.table.NumberStyle;
import dev.inventory.app.table.PeriodLabels;
import dev.inventory.app.table.Remarks;
import dev.inventory.app.table.Stamp;
import dev.inventory.app.table.Stamps;
import dev.inventory.app.table.Table;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the header of a wide table: which column is which period. */
final class PeriodColumns {
    private static final Pattern LIKE_A_DATE = Pattern.compile("\\d{1,4}[-/.][Ww]?\\d{1,2}([-/.]\\d{1,5})?");

    private static final Pattern DAY_OF_NO_YEAR = Pattern.compile("(\\p{L}{3,9})[ -]\\d");

    private final Table table;
    private final HistoryOptions options;
    private final IntPredicate allowed;

    PeriodColumns(Table table, HistoryOptions options, IntPredicate allowed) {
        this.table = table;
        this.options = options;
        this.allowed = allowed;
    }

    /** Returns how many headings are periods in some style. */
    long count() {
        // Beside "Jan 8", "Jan 15" is a day and not January 2015.
        if (table.header().stream()
                .map(DAY_OF_NO_YEAR::matcher)
                .anyMatch(day -> day.matches() && Stamps.monthNamed(day.group(1)) > 0)) {
            return 0;
        }
        return table.columns()
                .filter(allowed)
                .filter(i -> Stamps.isPeriod(heading(i)))
                .count();
    }

    /** Returns the columns whose headings are dates or counters. */
    Map<Integer, Stamp> labelled() {
        var labels = new PeriodLabels(table, null);
        table.columns().filter(allowed).forEach(i -> labels.add(heading(i), () -> place(i)));
        Map<String, Stamp> read = labels.read();
        TreeMap<Integer, Stamp> periods = new TreeMap<>();
        table.columns()
                .filter(allowed)
                .filter(i -> read.containsKey(heading(i)))
                .forEach(i -> periods.put(i, read.get(heading(i))));
        checkOthers(periods);
        if (periods.firstEntry().getValue().dated()) {
            Timeline.refuseNewestFirst(options, table);
        } else if (startsAgain(List.copyOf(periods.values()))) {
            return inOrder(
                    List.copyOf(periods.keySet()),
                    periods.firstEntry().getValue().span(),
                    options.newestFirst);
        } else if (options.newestFirst) {
            Stamp last = Collections.max(periods.values());
            boolean countsUp = periods.firstEntry()
                            .getValue()
                            .compareTo(periods.lastEntry().getValue())
                    < 0;
            periods.replaceAll((column, stamp) ->
                    countsUp ? Stamp.counter(stamp.span(), last.value() + 1 - stamp.value()) : stamp);
        }
        checkDistinct(periods);
        return periods;
    }

    /** Returns the columns of numbers after the first column, for a header whose labels cannot be read. */
    Map<Integer, Stamp> leftToRight() {
        List<Integer> columns = table.columns()
                .filter(i -> i > 0
                        && allowed.test(i)
                        && !Role.isKnown(heading(i))
                        && !Role.DESCRIPTION.fits(table.meaning(i))
                        && holdsNumbers(i))
                .boxed()
                .toList();
        if (columns.size() < 2) {
            return Map.of();
        } else if (columns.stream().allMatch(i -> isNumber(heading(i)))) {
            throw noHeader();
        }
        List<Integer> months =
                columns.stream().filter(i -> Stamps.monthNamed(heading(i)) > 0).toList();
        if (months.size() > 1 && (stepsBy(months, 1) || stepsBy(months, -1))) {
            return inOrder(months, Period.MONTH, options.newestFirst || stepsBy(months, -1));
        }
        return inOrder(columns, null, options.newestFirst);
    }

    private Map<Integer, Stamp> inOrder(List<Integer> columns, @Nullable Period span, boolean reversed) {
        String range = Remarks.quote(heading(columns.get(0))) + " to "
                + Remarks.quote(heading(columns.get(columns.size() - 1)));
        if (reversed) {
            table.remarks().assume(table.name() + ": the columns " + range + " are taken as periods, newest first.");
        } else {
            table.remarks()
                    .warn(
                            table.name() + ": the columns " + range
                                    + " have no order that can be read, and are taken left to right, oldest first. Give --newest-first to reverse them.");
        }
        Map<Integer, Stamp> periods = new TreeMap<>();
        for (int i = 0; i < columns.size(); i++) {
            periods.put(columns.get(i), Stamp.counter(span, reversed ? columns.size() - i : i + 1));
        }
        return periods;
    }

    /** A period whose heading has a slip in it would otherwise drop out of the history unseen. */
    private void checkOthers(NavigableMap<Integer, Stamp> periods) {
        boolean bareNumbers = periods.keySet().stream().allMatch(i -> isNumber(heading(i)));
        if (bareNumbers && !Role.isKnown(heading(0)) && !isEvenRun(periods.values())) {
            throw noHeader();
        }
        table.columns().filter(allowed).filter(i -> !periods.containsKey(i)).forEach(i -> {
            if (LIKE_A_DATE.matcher(heading(i)).matches()) {
                throw new UnusableException(place(i) + " is not a date that exists. Correct the heading.");
            }
            boolean among = periods.lowerKey(i) != null && periods.higherKey(i) != null;
            if (among && holdsNumbers(i) && table.sample().stream().anyMatch(row -> !row.isBlank(i))) {
                table.remarks().warn(place(i) + " stands among the periods but is not one, and is left out.");
            }
        });
    }

    private void checkDistinct(Map<Integer, Stamp> periods) {
        Map<Stamp, Integer> seen = new HashMap<>();
        periods.forEach((column, stamp) -> {
            Integer earlier = seen.putIfAbsent(stamp, column);
            if (earlier != null) {
                throw new UnusableException(place(column) + " is the same period as column " + (earlier + 1)
                        + ". Keep one, or correct the heading.");
            }
        });
    }

    private UnusableException noHeader() {
        return new UnusableException(
                table.place(table.headerLine())
                        + " looks like data, not a header. Add a header with the item and the periods, or give its line with --header-line.");
    }

    private static boolean isEvenRun(Collection<Stamp> stamps) {
        long[] values =
                stamps.stream().mapToLong(Stamp::value).distinct().sorted().toArray();
        boolean dated = stamps.iterator().next().dated();
        return dated
                || (values.length > 1
                        && values[values.length - 1] - values[0] == values.length - 1
                        && (values.length == stamps.size() || values.length >= 12));
    }

    /** Returns whether counters run on through the end of a year, as weeks 51, 52, 1, 2 do, in either direction. */
    private static boolean startsAgain(List<Stamp> stamps) {
        return wraps(stamps) || wraps(Lists.reverse(stamps));
    }

    private static boolean wraps(List<Stamp> stamps) {
        int[] breaks = IntStream.range(1, stamps.size())
                .filter(i -> stamps.get(i).value() != stamps.get(i - 1).value() + 1)
                .toArray();
        return breaks.length > 0
                && Arrays.stream(breaks)
                        .allMatch(i ->
                                stamps.get(i).value() == 1 && stamps.get(i - 1).value() >= 12);
    }

    private boolean stepsBy(List<Integer> months, int step) {
        return IntStream.range(1, months.size())
                .allMatch(i -> Math.floorMod(
                                Stamps.monthNamed(heading(months.get(i)))
                                        - Stamps.monthNamed(heading(months.get(i - 1)))
                                        - step,
                                12)
                        == 0);
    }

    private boolean holdsNumbers(int column) {
        List<String> cells = table.sample().stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return 2 * cells.stream().filter(PeriodColumns::isNumber).count() >= cells.size();
    }

    private static boolean isNumber(String text) {
        return !Double.isNaN(NumberStyle.POINT.parse(text)) || !Double.isNaN(NumberStyle.COMMA.parse(text));
    }

    private String heading(int column) {
        return table.header().get(column);
    }

    private String place(int column) {
        return table.place(table.headerLine()) + ", column " + (column + 1) + ": " + Remarks.quote(heading(column));
    }
}
