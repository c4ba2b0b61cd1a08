package dev.inventory.app.table;

import dev.inventory.api.forecast.Period;
import dev.inventory.app.run.Text;
import dev.inventory.app.run.UnusableException;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gathers the distinct period labels of a column or a header, and reads them all in the one style that they show. */
public final class PeriodLabels {
    private static final int MOST_LABELS = 100_000;

    private final Table table;
    private final @Nullable Period named;
    private final Map<String, String> places = new LinkedHashMap<>();

    /** {@code named} is the period that the column's heading names, such as "Week", if any. */
    public PeriodLabels(Table table, @Nullable Period named) {
        this.table = table;
        this.named = named;
    }

    /** Adds a label. {@code place} names its cell and value, and is asked only for a new one. */
    public void add(String label, Supplier<String> place) {
        if (places.computeIfAbsent(label, unused -> place.get()) != null && places.size() > MOST_LABELS) {
            throw Limits.exceeded(
                    place.get(),
                    Text.count(MOST_LABELS, "different date"),
                    "Check that this is the date column, or name it with --date.");
        }
    }

    /** Returns the first cell that has a label, with its value. */
    public String place(String label) {
        return Objects.requireNonNull(places.get(label));
    }

    /** Returns the labels that can be read. Among dates, a bare number is not one of them. */
    public Map<String, Stamp> read() {
        DateOrder order = Optional.ofNullable(table.options().dateOrder).orElseGet(this::order);
        Map<String, Stamp> stamps = read(order, named == Period.WEEK);
        // 2024-13 alone is a slip, but with 2024-14 it shows that the labels count weeks.
        Map<String, Stamp> asWeeks = read(order, true);
        stamps = asWeeks.size() > stamps.size() + 1 ? asWeeks : stamps;
        long dated = stamps.values().stream().filter(Stamp::dated).count();
        boolean keepDated = 2 * dated >= stamps.size();
        stamps.values().removeIf(stamp -> stamp.dated() != keepDated);
        return keepDated ? inOneSpan(stamps) : withOneSpan(stamps);
    }

    private Map<String, Stamp> read(DateOrder order, boolean weeks) {
        Map<String, Stamp> stamps = new LinkedHashMap<>();
        places.keySet()
                .forEach(label -> Stamps.parse(label, order, weeks).ifPresent(stamp -> stamps.put(label, stamp)));
        return stamps;
    }

    private DateOrder order() {
        Map<String, Stamp> dayFirst = read(DateOrder.DMY, false);
        Map<String, Stamp> monthFirst = read(DateOrder.MDY, false);
        Optional<String> onlyDayFirst = dayFirst.keySet().stream()
                .filter(label -> !monthFirst.containsKey(label))
                .findFirst();
        Optional<String> onlyMonthFirst = monthFirst.keySet().stream()
                .filter(label -> !dayFirst.containsKey(label))
                .findFirst();
        if (onlyDayFirst.isPresent() && onlyMonthFirst.isPresent()) {
            throw unsettled(place(onlyDayFirst.get()) + " has the day first, but " + place(onlyMonthFirst.get())
                    + " has the month first. Correct one, or give");
        } else if (onlyDayFirst.isEmpty() && onlyMonthFirst.isEmpty()) {
            firstDifference(dayFirst, monthFirst).ifPresent(label -> {
                throw unsettled(place(label) + " may be " + dayFirst.get(label) + " or " + monthFirst.get(label)
                        + ", and no other date shows which. Give");
            });
        }
        checkNotYearFirst(onlyMonthFirst.isPresent() ? monthFirst : dayFirst);
        return onlyMonthFirst.isPresent() ? DateOrder.MDY : DateOrder.DMY;
    }

    /** 24-01-05 to 24-01-30 can be read day first, as a date in each of 26 years. */
    private void checkNotYearFirst(Map<String, Stamp> yearLast) {
        Map<String, Stamp> yearFirst = read(DateOrder.YMD, false);
        if (!yearLast.isEmpty() && yearFirst.size() >= yearLast.size() && span(yearFirst) < span(yearLast)) {
            firstDifference(yearLast, yearFirst).ifPresent(label -> {
                throw new UnusableException(
                        place(label) + " may have the year first or last. Give --date-order ymd, dmy or mdy.");
            });
        }
    }

    /** A spreadsheet turns some of a row of months into their first days, and leaves others as text. */
    private Map<String, Stamp> inOneSpan(Map<String, Stamp> stamps) {
        if (stamps.values().stream().anyMatch(stamp -> stamp.span() == Period.MONTH)) {
            stamps.replaceAll(
                    (label, stamp) -> stamp.span() == Period.DAY && stamp.date().getDayOfMonth() == 1
                            ? Stamp.on(Period.MONTH, stamp.date())
                            : stamp);
        }
        Map<Period, String> examples = new EnumMap<>(Period.class);
        stamps.forEach((label, stamp) ->
                examples.putIfAbsent(Objects.requireNonNull(stamp.span()), place(label) + " is a " + stamp.span()));
        if (examples.size() > 1) {
            throw new UnusableException(
                    String.join(", but ", examples.values()) + ". Label every period the same way.");
        }
        return stamps;
    }

    private Map<String, Stamp> withOneSpan(Map<String, Stamp> counters) {
        List<Period> spans = counters.values().stream()
                .map(Stamp::span)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        if (spans.size() > 1) {
            throw new UnusableException(table.name() + " counts both " + spans.get(0) + "s and " + spans.get(1)
                    + "s. Label every period the same way.");
        }
        counters.replaceAll((label, stamp) -> Stamp.counter(spans.isEmpty() ? named : spans.get(0), stamp.value()));
        return counters;
    }

    private static Optional<String> firstDifference(Map<String, Stamp> one, Map<String, Stamp> other) {
        return one.keySet().stream()
                .filter(label -> !Objects.equals(one.get(label), other.get(label)))
                .findFirst();
    }

    private static long span(Map<String, Stamp> stamps) {
        return Collections.max(stamps.values()).value()
                - Collections.min(stamps.values()).value();
    }

    private static UnusableException unsettled(String doubt) {
        return new UnusableException(doubt + " --date-order dmy (day first) or --date-order mdy (month first).");
    }
}
