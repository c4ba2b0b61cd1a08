package dev.inventory.io.driver;

import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.forecast.Period;
import dev.inventory.io.UnusableException;
import dev.inventory.io.history.ColumnRole;
import dev.inventory.io.history.Timeline;
import dev.inventory.io.table.CellText;
import dev.inventory.io.table.Header;
import dev.inventory.io.table.PeriodLabel;
import dev.inventory.io.table.PeriodLabelParser;
import dev.inventory.io.table.PeriodLabels;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The periods that each row of a table is about: a date, or a start and an end, both inclusive. */
final class Spans {
    private static final DiagnosticType NO_SPAN = DiagnosticType.error(
            "no-span", "{place} has no column of dates.", "Head one \"date\", or two \"start\" and \"end\".");
    private static final DiagnosticType BAD_DATE =
            DiagnosticType.error("bad-date", "{place}: {value:quoted} is not a date.", "Write it as 2024-01-31.");
    private static final DiagnosticType SPAN_REVERSED =
            DiagnosticType.error("span-reversed", "{place}: {value:quoted} is before the start.", "Correct one.");
    private static final DiagnosticType OTHER_PERIODS = DiagnosticType.error(
            "other-periods",
            "{place}: {value:quoted} is not labelled as the history's periods are.",
            "Give dates in both, or numbers in both.");

    private static final DiagnosticType NO_END = DiagnosticType.warning(
            "no-end",
            "{place} is blank, so the row is taken to be for its start alone.",
            "If it goes on, give it an end, however far off.");

    private static final Pattern START =
            Pattern.compile("(valid|date|promo(tion)?)?(start|from|begin)s?(date|day|on|week)?|von");
    private static final Pattern END =
            Pattern.compile("(valid|date|promo(tion)?)?(end|to|until|through)s?(date|day|on|week)?|bis");

    /** Bound: the periods after the history that are read, which is three years of days. */
    private static final int MOST_AHEAD = 1100;

    private final Table table;
    private final Timeline timeline;
    private final int start;
    private final int end;
    private final Map<String, PeriodLabel> labels;

    /** Whether a date stands for its whole period, as when a weekly file has a row a week. */
    private final boolean whole;

    private boolean warned;

    /** A run of time, in periods from the start of the history. */
    record Span(double from, double to) {
        double overlap(int period) {
            return Math.min(to, period + 1) - Math.max(from, period);
        }
    }

    /**
     * Reads every date, or throws {@link UnusableException}.
     *
     * @param amounts whether the rows give units, which one date in a period gives for all of it
     */
    Spans(Table table, Timeline timeline, boolean amounts) {
        this.table = table;
        this.timeline = timeline;
        start = find(table, START)
                .orElseGet(() -> ColumnRole.bestMatches(
                                ColumnRole.DATES,
                                table,
                                column -> !END.matcher(table.meaning(column).name())
                                        .matches())
                        .stream()
                        .findFirst()
                        .orElseThrow(() -> new UnusableException(NO_SPAN.at(table.place()))));
        end = find(table, END).orElse(start);
        Map<String, CellText> places = new LinkedHashMap<>();
        try (Stream<Row> rows = table.rows()) {
            rows.forEach(row -> columns().stream()
                    .filter(column -> !row.isBlank(column))
                    .forEach(column -> places.computeIfAbsent(text(row, column), unused -> table.cell(row, column))));
        }
        labels = places.isEmpty() ? Map.of() : new PeriodLabels(table, null, places).read();
        List<PeriodLabel> dates = labels.values().stream()
                .filter(label -> label.dated() && timeline.isOfKind(label))
                .distinct()
                .toList();
        boolean onePerPeriod = dates.stream()
                        .map(label -> Math.floor(timeline.timeOf(label)))
                        .distinct()
                        .count()
                == dates.size();
        whole = onePerPeriod
                && ((amounts && start == end)
                        || (dates.stream().allMatch(this::namesPeriod) && (start == end || isAlwaysOneDay())));
    }

    static boolean isKnown(String heading) {
        String name = Header.of(heading).name();
        return START.matcher(name).matches() || END.matcher(name).matches();
    }

    List<Integer> columns() {
        return start == end ? List.of(start) : List.of(start, end);
    }

    /** Returns a row's span, or throws an {@link InvalidInputException}. With no end it is its start alone. */
    Span of(Row row) {
        PeriodLabel first = label(row, start);
        PeriodLabel last = row.isBlank(end) ? first : label(row, end);
        if (row.isBlank(end) && !warned) {
            warned = true;
            table.log().add(NO_END.at(table.cell(row, end).place()));
        }
        if (last.compareTo(first) < 0) {
            throw table.cell(row, end).refusal(SPAN_REVERSED);
        }
        double from = timeline.timeOf(first);
        return whole || !first.dated()
                ? new Span(Math.floor(from), Math.floor(timeline.timeOf(last)) + 1)
                : new Span(from, timeline.timeOf(after(last)));
    }

    /** Returns the first period that is too far ahead to matter. */
    int horizon() {
        return timeline.length() + timeline.gap() + MOST_AHEAD;
    }

    /** Returns whether a date lies in its period as the history's own labels do, or starts it. */
    private boolean namesPeriod(PeriodLabel label) {
        LocalDate day = label.date();
        LocalDate own = timeline.first().date();
        boolean monthly = timeline.period()
                .filter(period -> period.unit() == Period.MONTH)
                .isPresent();
        return timeline.timeOf(label) % 1 == 0
                || (monthly
                        ? day.getDayOfMonth() == own.getDayOfMonth() || day.getDayOfMonth() == day.lengthOfMonth()
                        : day.getDayOfWeek() == own.getDayOfWeek());
    }

    private boolean isAlwaysOneDay() {
        try (Stream<Row> rows = table.rows()) {
            return rows.allMatch(row -> row.isBlank(end) || text(row, start).equals(text(row, end)));
        }
    }

    private PeriodLabel label(Row row, int column) {
        PeriodLabel label = labels.get(text(row, column));
        if (label == null || !timeline.isOfKind(label)) {
            throw table.cell(row, column).refusal(label == null ? BAD_DATE : OTHER_PERIODS);
        }
        return label;
    }

    private static PeriodLabel after(PeriodLabel label) {
        return PeriodLabel.on(
                Period.DAY,
                switch (Objects.requireNonNull(label.span())) {
                    case DAY -> label.date().plusDays(1);
                    case WEEK -> label.date().plusWeeks(1);
                    case MONTH -> label.date().plusMonths(1);
                });
    }

    private static OptionalInt find(Table table, Pattern heading) {
        return table.columns()
                .filter(column -> heading.matcher(table.meaning(column).name()).matches())
                .findFirst();
    }

    private static String text(Row row, int column) {
        return PeriodLabelParser.withoutTime(row.cell(column));
    }
}
