package dev.inventory.io.history;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.forecast.History;
import dev.inventory.api.forecast.Period;
import dev.inventory.api.forecast.PeriodLength;
import dev.inventory.io.UnusableException;
import dev.inventory.io.table.Header;
import dev.inventory.io.table.NumberStyle;
import dev.inventory.io.table.PeriodLabel;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import dev.inventory.planning.time.PlanningCalendar;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How the rows of a wide or long table of flags become an item's times out of stock, whoever holds the rows. */
public final class StockoutFormat {
    private static final DiagnosticType NO_IN_STOCK_COLUMN = DiagnosticType.error(
            "no-in-stock-column",
            "Cannot tell which column of {place} says whether an item was in stock.",
            "Head it in_stock or out_of_stock.");
    private static final DiagnosticType BAD_IN_STOCK_FLAG = DiagnosticType.error(
            "bad-in-stock-flag",
            "{place}: {value:quoted} does not say whether the item was in stock.",
            "Write true or false.");
    private static final DiagnosticType NO_COMMON_PERIODS = DiagnosticType.error(
            "no-common-periods",
            "{place} has none of the history's periods, {first} to {last}.",
            "Label its periods as the history does.");
    private static final DiagnosticType STOCKOUTS_READ = DiagnosticType.note(
            "in-stock-read", "From {place}: the periods out of stock, which are those marked true.", "");
    private static final DiagnosticType IN_STOCK_READ = DiagnosticType.note(
            "in-stock-read",
            "From {place}: the periods out of stock. A period that it lacks or leaves blank was in stock.",
            "");
    private static final DiagnosticType DAYS_IN_STOCK = DiagnosticType.note(
            "days-in-stock", "A {period} with days out of stock is scaled up from its other days.", "");

    /** Words that may stand on either side of those that give a flag its meaning. */
    private static final String AROUND =
            "(?:is|was|has|had|item|product|flag|ind|indicator|status|yn|days?|hours?|weeks?|count|num|number|n|of|pct|percent|share|rate)*";

    private static final Pattern IN_STOCK =
            Pattern.compile(AROUND + "(instock|available|availability|onshelf)" + AROUND);
    private static final Pattern OUT_OF_STOCK = Pattern.compile(
            "(?!.*(cost|penalty|price|qty|quantity)).*(outofstock|stockout|stockedout|soldout|unavailab|notavailable|notinstock|withoutstock|ausverkauft|rupture).*|"
                    + AROUND + "(oos|nostock|zerostock|outage|shortage|offshelf|daysout)" + AROUND);
    private static final Set<String> YES = Set.of("true", "t", "yes", "y", "wahr", "vrai", "1", "x");
    private static final Set<String> NO = Set.of("false", "f", "no", "n", "falsch", "faux", "0");

    private final Table table;
    private final @Nullable DateColumn dates;

    /** The period of each column of a wide table. */
    private final Map<Integer, PeriodLabel> periods;

    private final int flag;
    private final boolean marksStockouts;

    /**
     * Finds the columns.
     *
     * @param free which columns are not the key
     * @param likeTheSales the periods of the columns that are headed as those of a wide history, for labels with no order
     */
    public StockoutFormat(
            Table table, HistoryOptions options, IntPredicate free, Supplier<Map<Integer, PeriodLabel>> likeTheSales) {
        this.table = table;
        var headings = new PeriodColumns(table, options, free);
        Map<Integer, PeriodLabel> relative = headings.relative();
        List<Integer> dated = ColumnRole.bestMatches(ColumnRole.DATES, table, free);
        OptionalInt named = options.date() == null ? OptionalInt.empty() : table.find(options.date());
        boolean isLong = named.isPresent() || (headings.count() == 0 && dated.size() == 1);
        dates = isLong ? new DateColumn(table, named.orElseGet(() -> dated.get(0))) : null;
        periods = isLong
                ? Map.of()
                : !relative.isEmpty() ? relative : headings.count() > 0 ? headings.labelled() : likeTheSales.get();
        flag = dates == null
                ? -1
                : flagColumn(free.and(
                        column -> !Objects.requireNonNull(dates).columns().contains(column)));
        marksStockouts =
                flag >= 0 && OUT_OF_STOCK.matcher(table.meaning(flag).name()).matches();
    }

    /** Returns whether a heading says what its flags mean. */
    public static boolean isFlagHeading(String heading) {
        String name = Header.of(heading).name();
        return IN_STOCK.matcher(name).matches() || OUT_OF_STOCK.matcher(name).matches();
    }

    /** Returns whether a cell under such a heading marks a time out of stock. */
    static boolean saysOut(Header heading, String cell) {
        boolean marksStockouts = OUT_OF_STOCK.matcher(heading.name()).matches();
        double number = number(cell, marksStockouts);
        return !Double.isNaN(number) && (number > 0) == marksStockouts;
    }

    /** Returns whether {@link #survey} has anything to learn. */
    public boolean isLong() {
        return dates != null;
    }

    public void survey(Row row, SalesSurvey survey) {
        if (dates != null) {
            dates.survey(row, survey);
        }
    }

    /** Places the flags on the history's periods, or throws {@link UnusableException} if they are on none. */
    public Reader reader(SalesSurvey survey, Timeline timeline) {
        return new Reader(
                dates == null
                        ? new TreeSet<>(periods.values())
                        : dates.finish(survey).keySet(),
                timeline);
    }

    private int flagColumn(IntPredicate free) {
        int[] others = table.columns().filter(free).toArray();
        int[] flags = others.length == 1
                ? others
                : Arrays.stream(others)
                        .filter(i -> isFlagHeading(table.header().get(i)))
                        .toArray();
        if (flags.length != 1) {
            throw new UnusableException(NO_IN_STOCK_COLUMN.at(table.place()));
        }
        return flags[0];
    }

    private boolean isOut(Row row, int column) {
        if (row.isBlank(column)) {
            return false;
        }
        double number = number(row.cell(column), marksStockouts);
        if (Double.isNaN(number)) {
            throw table.cell(row, column).refusal(BAD_IN_STOCK_FLAG);
        }
        return (number > 0) == marksStockouts;
    }

    private static double number(String cell, boolean marksStockouts) {
        String text = cell.toLowerCase(Locale.ROOT);
        return YES.contains(text) && (marksStockouts || !text.equals("x"))
                ? 1
                : NO.contains(text) ? 0 : NumberStyle.POINT.parse(text.replace(',', '.'));
    }

    /** Reads items' flags. Thread-safe. */
    public final class Reader {
        private final Timeline timeline;

        /** Whether the flags are for days within longer periods. Their bits then count days. */
        private final boolean byDay;

        private Reader(Collection<PeriodLabel> labels, Timeline timeline) {
            this.timeline = timeline;
            PeriodLength period = timeline.period().orElse(PeriodLength.of(Period.MONTH));
            boolean comparable = labels.stream()
                    .allMatch(label -> label.dated() == timeline.first().dated()
                            && (label.span() == null || label.span().compareTo(period.unit()) <= 0));
            if (!comparable || labels.stream().allMatch(label -> timeline.indexOf(label) < 0)) {
                throw new UnusableException(NO_COMMON_PERIODS.at(table.place(), timeline.first(), timeline.last()));
            }
            byDay = timeline.first().dated()
                    && period.days() > 1
                    && labels.stream().allMatch(label -> label.span() == Period.DAY)
                    && (labels.size() > 1
                            ? PlanningCalendar.spacing(labels.stream()
                                            .map(PeriodLabel::date)
                                            .toList())
                                    == Period.DAY
                            : timeline.daily().isPresent());
            DiagnosticType note = marksStockouts ? STOCKOUTS_READ : IN_STOCK_READ;
            table.log().add(note.at(table.place()));
            if (byDay) {
                table.log().add(DAYS_IN_STOCK.at(table.place(), period));
            }
        }

        /** Adds a row's times out of stock to an item's, or throws {@link InvalidInputException}. */
        public void add(Row row, BitSet out) {
            table.checkWidth(row);
            if (dates != null) {
                set(dates.read(row), row, flag, out);
            }
            periods.forEach((column, label) -> set(label, row, column, out));
        }

        /** Returns the history of an item with the given sales and times out of stock. */
        public History history(double[] cells, BitSet out) {
            return byDay
                    ? StockoutDays.history(timeline, cells, out)
                    : timeline.history(cells).withOutOfStock(out);
        }

        private void set(PeriodLabel label, Row row, int column, BitSet out) {
            int period = timeline.indexOf(label);
            if (period >= 0 && isOut(row, column)) {
                out.set(byDay ? timeline.dayOf(label.date()) : period);
            }
        }
    }
}
