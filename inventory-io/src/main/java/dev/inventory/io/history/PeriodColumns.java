package dev.inventory.io.history;

import com.google.common.collect.Lists;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.diagnostic.Place;
import dev.inventory.api.forecast.Period;
import dev.inventory.io.UnusableException;
import dev.inventory.io.table.CellText;
import dev.inventory.io.table.NumberStyle;
import dev.inventory.io.table.PeriodLabel;
import dev.inventory.io.table.PeriodLabelParser;
import dev.inventory.io.table.PeriodLabels;
import dev.inventory.io.table.Table;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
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
    private static final DiagnosticType PERIODS_COUNT_BACK = DiagnosticType.note(
            "periods-count-back",
            "{place}: the headings count back from {latest:quoted}, which is taken to be a whole period.",
            "");
    private static final DiagnosticType COUNTERS_START_AGAIN = DiagnosticType.note(
            "counters-start-again",
            "{place}: the columns {first:quoted} to {last:quoted} are taken as consecutive periods whose numbers start again each year.",
            "");
    private static final DiagnosticType MONTHS_IN_ORDER = DiagnosticType.note(
            "months-in-order",
            "{place}: the columns {first:quoted} to {last:quoted} are taken as consecutive months.",
            "");

    private static final DiagnosticType NEWEST_FIRST = DiagnosticType.note(
            "newest-first",
            "{place}: the columns {first:quoted} to {last:quoted} are taken as periods, newest first.",
            "");
    private static final DiagnosticType PERIOD_ORDER_GUESSED = DiagnosticType.warning(
            "period-order-guessed",
            "{place}: the columns {first:quoted} to {last:quoted} have no order that can be read, and are taken left to right, oldest first.",
            "Give {--newest-first} to reverse them.");
    private static final DiagnosticType BAD_DATE_HEADING = DiagnosticType.error(
            "bad-date-heading",
            "{place}, column {number}: {value:quoted} is not a date that exists.",
            "Correct the heading.");
    private static final DiagnosticType NOT_A_PERIOD = DiagnosticType.warning(
            "not-a-period",
            "{place}, column {number}: {value:quoted} stands among the periods but is not one, and is left out.",
            "");
    private static final DiagnosticType REPEATED_PERIOD = DiagnosticType.error(
            "repeated-period",
            "{place}, column {number}: {value:quoted} is the same period as column {otherNumber}.",
            "Keep one, or correct the heading.");
    private static final DiagnosticType NO_HEADER = DiagnosticType.error(
            "no-header",
            "{place} looks like data, not a header.",
            "Add a header with the item and the periods, or give its line with {--header-line}.");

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
                .anyMatch(day -> day.matches() && PeriodLabelParser.monthNamed(day.group(1)) > 0)) {
            return 0;
        }
        return table.columns()
                .filter(allowed)
                .filter(i -> PeriodLabelParser.isPeriod(heading(i)))
                .count();
    }

    /** Returns the columns whose headings count back from the latest period, or none. */
    Map<Integer, PeriodLabel> relative() {
        Map<Integer, String> headings = new TreeMap<>();
        table.columns().filter(allowed).forEach(i -> headings.put(i, heading(i)));
        Map<Integer, PeriodLabel> periods = RelativeLabels.read(headings);
        if (!periods.isEmpty()) {
            checkDistinct(periods);
            int latest = Collections.max(periods.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            table.log().add(PERIODS_COUNT_BACK.at(table.place(), heading(latest)));
        }
        return periods;
    }

    /** Returns the columns whose headings are dates or counters. */
    Map<Integer, PeriodLabel> labelled() {
        Map<String, CellText> headings = new LinkedHashMap<>();
        table.columns().filter(allowed).forEach(i -> headings.putIfAbsent(heading(i), table.heading(i)));
        Map<String, PeriodLabel> read = new PeriodLabels(table, null, headings).read();
        TreeMap<Integer, PeriodLabel> periods = new TreeMap<>();
        table.columns()
                .filter(allowed)
                .filter(i -> read.containsKey(heading(i)))
                .forEach(i -> periods.put(i, read.get(heading(i))));
        checkOthers(periods);
        if (periods.firstEntry().getValue().dated()) {
            TimelineFinder.refuseNewestFirst(options, table);
        } else if (startsAgain(List.copyOf(periods.values()))) {
            List<PeriodLabel> counters = List.copyOf(periods.values());
            return numbered(
                    List.copyOf(periods.keySet()),
                    counters.get(0).span(),
                    options.newestFirst() || !wraps(counters),
                    COUNTERS_START_AGAIN);
        } else if (options.newestFirst()) {
            PeriodLabel last = Collections.max(periods.values());
            boolean countsUp = periods.firstEntry()
                            .getValue()
                            .compareTo(periods.lastEntry().getValue())
                    < 0;
            periods.replaceAll((column, label) ->
                    countsUp ? PeriodLabel.counter(label.span(), last.value() + 1 - label.value()) : label);
        }
        checkDistinct(periods);
        return periods;
    }

    /** Returns the columns of numbers after the first column, for a header whose labels cannot be read. */
    Map<Integer, PeriodLabel> leftToRight() {
        List<Integer> columns = table.columns()
                .filter(i -> i > 0
                        && allowed.test(i)
                        && !ColumnRole.isKnown(heading(i))
                        && !ColumnRole.DESCRIPTION.fits(table.meaning(i))
                        && holdsNumbers(i))
                .boxed()
                .toList();
        if (columns.size() < 2) {
            return Map.of();
        } else if (columns.stream().allMatch(i -> NumberStyle.isNumber(heading(i)))) {
            throw noHeader();
        }
        List<Integer> months = columns.stream()
                .filter(i -> PeriodLabelParser.monthNamed(heading(i)) > 0)
                .toList();
        if (months.size() > 1 && (stepsBy(months, 1) || stepsBy(months, -1))) {
            return numbered(months, Period.MONTH, options.newestFirst() || stepsBy(months, -1), MONTHS_IN_ORDER);
        }
        return inOrder(columns, null, options.newestFirst());
    }

    private Map<Integer, PeriodLabel> inOrder(List<Integer> columns, @Nullable Period span, boolean reversed) {
        return numbered(columns, span, reversed, reversed ? NEWEST_FIRST : PERIOD_ORDER_GUESSED);
    }

    private Map<Integer, PeriodLabel> numbered(
            List<Integer> columns, @Nullable Period span, boolean reversed, DiagnosticType order) {
        table.log().add(order.at(table.place(), heading(columns.get(0)), heading(columns.get(columns.size() - 1))));
        Map<Integer, PeriodLabel> periods = new TreeMap<>();
        for (int i = 0; i < columns.size(); i++) {
            periods.put(columns.get(i), PeriodLabel.counter(span, reversed ? columns.size() - i : i + 1));
        }
        return periods;
    }

    /** A period whose heading has a slip in it would otherwise drop out of the history unseen. */
    private void checkOthers(NavigableMap<Integer, PeriodLabel> periods) {
        boolean bareNumbers = periods.keySet().stream().allMatch(i -> NumberStyle.isNumber(heading(i)));
        if (bareNumbers && !ColumnRole.isKnown(heading(0)) && !isEvenRun(periods.values())) {
            throw noHeader();
        }
        table.columns().filter(allowed).filter(i -> !periods.containsKey(i)).forEach(i -> {
            if (LIKE_A_DATE.matcher(heading(i)).matches()) {
                throw new UnusableException(BAD_DATE_HEADING.at(headerLine(), i + 1, heading(i)));
            }
            boolean among = periods.lowerKey(i) != null && periods.higherKey(i) != null;
            if (among && holdsNumbers(i) && table.sample().stream().anyMatch(row -> !row.isBlank(i))) {
                table.log().add(NOT_A_PERIOD.at(headerLine(), i + 1, heading(i)));
            }
        });
    }

    private void checkDistinct(Map<Integer, PeriodLabel> periods) {
        Map<PeriodLabel, Integer> seen = new HashMap<>();
        periods.forEach((column, label) -> {
            Integer earlier = seen.putIfAbsent(label, column);
            if (earlier != null) {
                throw new UnusableException(REPEATED_PERIOD.at(headerLine(), column + 1, heading(column), earlier + 1));
            }
        });
    }

    private UnusableException noHeader() {
        return new UnusableException(NO_HEADER.at(headerLine()));
    }

    private static boolean isEvenRun(Collection<PeriodLabel> labels) {
        long[] values = labels.stream()
                .mapToLong(PeriodLabel::value)
                .distinct()
                .sorted()
                .toArray();
        boolean dated = labels.iterator().next().dated();
        return dated
                || (values.length > 1
                        && values[values.length - 1] - values[0] == values.length - 1
                        && (values.length == labels.size() || values.length >= 12));
    }

    /** Returns whether counters run on through the end of a year, as weeks 51, 52, 1, 2 do, in either direction. */
    private static boolean startsAgain(List<PeriodLabel> labels) {
        return wraps(labels) || wraps(Lists.reverse(labels));
    }

    private static boolean wraps(List<PeriodLabel> labels) {
        int[] breaks = IntStream.range(1, labels.size())
                .filter(i -> labels.get(i).value() != labels.get(i - 1).value() + 1)
                .toArray();
        return breaks.length > 0
                && Arrays.stream(breaks)
                        .allMatch(i ->
                                labels.get(i).value() == 1 && labels.get(i - 1).value() >= 12);
    }

    private boolean stepsBy(List<Integer> months, int step) {
        return IntStream.range(1, months.size())
                .allMatch(i -> Math.floorMod(
                                PeriodLabelParser.monthNamed(heading(months.get(i)))
                                        - PeriodLabelParser.monthNamed(heading(months.get(i - 1)))
                                        - step,
                                12)
                        == 0);
    }

    private boolean holdsNumbers(int column) {
        List<String> cells = table.sample().stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return 2 * cells.stream().filter(NumberStyle::isNumber).count() >= cells.size();
    }

    private String heading(int column) {
        return table.header().get(column);
    }

    private Place headerLine() {
        return table.place(table.headerLine());
    }
}
