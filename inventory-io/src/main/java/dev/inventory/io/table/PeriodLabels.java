package dev.inventory.io.table;

import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.forecast.Period;
import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the distinct period labels of a column or a header, all in the one style that they show. */
public final class PeriodLabels {
    private static final DiagnosticType MIXED_DATE_ORDERS = DiagnosticType.error(
            "mixed-date-orders",
            "{place}: {value:quoted} has the day first, but {otherPlace}: {other:quoted} has the month first.",
            "Correct one, or give {--date-order dmy} (day first) or {--date-order mdy} (month first).");
    private static final DiagnosticType AMBIGUOUS_DATE_ORDER = DiagnosticType.error(
            "ambiguous-date-order",
            "{place}: {value:quoted} may be {dayFirst} or {monthFirst}, and no other date shows which.",
            "Give {--date-order dmy} (day first) or {--date-order mdy} (month first).");
    private static final DiagnosticType AMBIGUOUS_YEAR = DiagnosticType.error(
            "ambiguous-year",
            "{place}: {value:quoted} may have the year first or last.",
            "Give {--date-order ymd}, {--date-order dmy} or {--date-order mdy}.");
    private static final DiagnosticType MIXED_PERIODS = DiagnosticType.error(
            "mixed-periods",
            "{place}: {value:quoted} is a {period}, but {otherPlace}: {other:quoted} is a {otherPeriod}.",
            "Label every period the same way.");
    private static final DiagnosticType MIXED_COUNTERS = DiagnosticType.error(
            "mixed-periods", "{place} counts both {period}s and {otherPeriod}s.", "Label every period the same way.");

    private static final Pattern YEAR_AND_PART = Pattern.compile("((?:19|20)\\d\\d)[-/. ]?(\\d\\d?)");

    private final Table table;
    private final @Nullable Period named;
    private final Map<String, CellText> places;

    /** Takes each label with a cell that has it. {@code named} is the period that the column's heading names, if any. */
    public PeriodLabels(Table table, @Nullable Period named, Map<String, CellText> places) {
        this.places = places;
        this.table = table;
        this.named = named;
    }

    /** Returns the first cell that has a label, with its value. */
    public CellText place(String text) {
        return Objects.requireNonNull(places.get(text));
    }

    /** Returns the labels that can be read. Among dates, a bare number is not one of them. */
    public Map<String, PeriodLabel> read() {
        Map<String, PeriodLabel> thirteen = named == Period.WEEK ? Map.of() : thirteenAYear();
        if (!thirteen.isEmpty()) {
            return thirteen;
        }
        DateOrder order = Optional.ofNullable(table.options().dateOrder()).orElseGet(this::order);
        Map<String, PeriodLabel> labels = read(order, named == Period.WEEK);
        // 2024-13 alone is a slip, but with 2024-14 it shows that the labels count weeks.
        Map<String, PeriodLabel> asWeeks = read(order, true);
        labels = asWeeks.size() > labels.size() + 1 ? asWeeks : labels;
        long dated = labels.values().stream().filter(PeriodLabel::dated).count();
        boolean keepDated = 2 * dated >= labels.size();
        labels.values().removeIf(label -> label.dated() != keepDated);
        return keepDated ? inOneSpan(labels) : withOneSpan(labels);
    }

    private Map<String, PeriodLabel> read(DateOrder order, boolean weeks) {
        Map<String, PeriodLabel> labels = new LinkedHashMap<>();
        places.keySet()
                .forEach(text ->
                        PeriodLabelParser.parse(text, order, weeks).ifPresent(label -> labels.put(text, label)));
        return labels;
    }

    /** 2024-13 followed by 2025-01, with nothing higher, is a year of thirteen periods and not of weeks. */
    private Map<String, PeriodLabel> thirteenAYear() {
        int most = PeriodLabelParser.MOST_FISCAL_PERIODS;
        Map<String, PeriodLabel> labels = new LinkedHashMap<>();
        for (String text : places.keySet()) {
            Matcher parts = YEAR_AND_PART.matcher(text);
            if (parts.matches()) {
                int part = Integer.parseInt(parts.group(2));
                if (part < 1 || part > most) {
                    return Map.of();
                }
                labels.put(text, PeriodLabel.inYear(Integer.parseInt(parts.group(1)), part, most));
            }
        }
        Set<Long> values = labels.values().stream().map(PeriodLabel::value).collect(Collectors.toSet());
        boolean wraps = values.stream().anyMatch(value -> value % most == most - 1 && values.contains(value + 1));
        return wraps && labels.size() > most ? labels : Map.of();
    }

    private DateOrder order() {
        Map<String, PeriodLabel> dayFirst = read(DateOrder.DMY, false);
        Map<String, PeriodLabel> monthFirst = read(DateOrder.MDY, false);
        Optional<String> onlyDayFirst = dayFirst.keySet().stream()
                .filter(text -> !monthFirst.containsKey(text))
                .findFirst();
        Optional<String> onlyMonthFirst = monthFirst.keySet().stream()
                .filter(text -> !dayFirst.containsKey(text))
                .findFirst();
        if (onlyDayFirst.isPresent() && onlyMonthFirst.isPresent()) {
            CellText other = place(onlyMonthFirst.get());
            throw new UnusableException(
                    place(onlyDayFirst.get()).diagnose(MIXED_DATE_ORDERS, other.place(), other.text()));
        } else if (onlyDayFirst.isEmpty() && onlyMonthFirst.isEmpty()) {
            firstDifference(dayFirst, monthFirst).ifPresent(text -> {
                throw new UnusableException(place(text)
                        .diagnose(
                                AMBIGUOUS_DATE_ORDER,
                                String.valueOf(dayFirst.get(text)),
                                String.valueOf(monthFirst.get(text))));
            });
        }
        checkNotYearFirst(onlyMonthFirst.isPresent() ? monthFirst : dayFirst);
        DateOrder order = onlyMonthFirst.isPresent() ? DateOrder.MDY : DateOrder.DMY;
        table.log().dependsOn(Setting.DATE_ORDER, table.place());
        if (onlyDayFirst.isPresent() || onlyMonthFirst.isPresent()) {
            table.log().shown(Setting.DATE_ORDER, table.place(), order);
        }
        return order;
    }

    /** 24-01-05 to 24-01-30 can be read day first, as a date in each of 26 years. */
    private void checkNotYearFirst(Map<String, PeriodLabel> yearLast) {
        Map<String, PeriodLabel> yearFirst = read(DateOrder.YMD, false);
        if (!yearLast.isEmpty() && yearFirst.size() >= yearLast.size() && span(yearFirst) < span(yearLast)) {
            firstDifference(yearLast, yearFirst).ifPresent(text -> {
                throw new UnusableException(place(text).diagnose(AMBIGUOUS_YEAR));
            });
        }
    }

    /** A spreadsheet turns some of a row of months into their first days, and leaves others as text. */
    private Map<String, PeriodLabel> inOneSpan(Map<String, PeriodLabel> labels) {
        if (labels.values().stream().anyMatch(label -> label.span() == Period.MONTH)) {
            labels.replaceAll(
                    (text, label) -> label.span() == Period.DAY && label.date().getDayOfMonth() == 1
                            ? PeriodLabel.on(Period.MONTH, label.date())
                            : label);
        }
        Map<Period, CellText> examples = new EnumMap<>(Period.class);
        labels.forEach((text, label) -> examples.putIfAbsent(Objects.requireNonNull(label.span()), place(text)));
        if (examples.size() > 1) {
            List<Period> spans = List.copyOf(examples.keySet());
            List<CellText> cells = List.copyOf(examples.values());
            throw new UnusableException(cells.get(0)
                    .diagnose(
                            MIXED_PERIODS,
                            spans.get(0),
                            cells.get(1).place(),
                            cells.get(1).text(),
                            spans.get(1)));
        }
        return labels;
    }

    private Map<String, PeriodLabel> withOneSpan(Map<String, PeriodLabel> counters) {
        List<Period> spans = counters.values().stream()
                .map(PeriodLabel::span)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        if (spans.size() > 1) {
            throw new UnusableException(MIXED_COUNTERS.at(table.place(), spans.get(0), spans.get(1)));
        }
        int most = PeriodLabelParser.MOST_FISCAL_PERIODS;
        boolean twelveAYear =
                counters.values().stream().noneMatch(label -> label.perYear() > 0 && label.value() % most == most - 1);
        counters.replaceAll((text, label) -> label.perYear() == 0
                ? PeriodLabel.counter(spans.isEmpty() ? named : spans.get(0), label.value())
                : twelveAYear
                        ? PeriodLabel.inYear((int) (label.value() / most), (int) (label.value() % most) + 1, most - 1)
                        : label);
        return counters;
    }

    private static Optional<String> firstDifference(Map<String, PeriodLabel> one, Map<String, PeriodLabel> other) {
        return one.keySet().stream()
                .filter(text -> !Objects.equals(one.get(text), other.get(text)))
                .findFirst();
    }

    private static long span(Map<String, PeriodLabel> labels) {
        return Collections.max(labels.values()).value()
                - Collections.min(labels.values()).value();
    }
}
