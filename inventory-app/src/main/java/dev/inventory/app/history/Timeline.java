package dev.inventory.app.history;

import dev.inventory.app.run.Text;
import dev.inventory.app.run.UnusableException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The consecutive periods that a history covers. */
public final class Timeline {
    private static final int MOST_PERIODS = 40_000;

    private final @Nullable Period period;
    private final Stamp first;
    private final Stamp last;
    private final long start;

    /** Covers one or more labels, in the period that the user chose or else the one that their spacing shows. */
    Timeline(String file, Collection<Stamp> stamps, @Nullable Period chosen) {
        first = Collections.min(stamps, Comparator.comparingLong(Stamp::value));
        last = Collections.max(stamps, Comparator.comparingLong(Stamp::value));
        if (stamps.stream().anyMatch(stamp -> stamp.span() != first.span())) {
            throw new UnusableException(file + " labels its periods in more than one way, such as " + first + " and "
                    + last + ". Use one.");
        }
        Period spacing = first.span() == Period.DAY ? spacing(stamps) : first.span();
        if (chosen != null && first.span() != null && chosen.compareTo(first.span()) < 0) {
            throw new UnusableException(
                    "--period " + chosen + " is shorter than the " + spacing + "s of " + file + ". Leave it out.");
        }
        period = chosen == null ? spacing : chosen;
        start = number(first);
        if (number(last) - start >= MOST_PERIODS) {
            throw new UnusableException(file + " runs from " + first + " to " + last + ", over the limit of "
                    + MOST_PERIODS + " periods. Check those two dates.");
        }
    }

    /** Returns the length of a period, which is unknown for counters. */
    public Optional<Period> period() {
        return Optional.ofNullable(period);
    }

    int length() {
        return index(last) + 1;
    }

    int index(Stamp stamp) {
        return (int) (number(stamp) - start);
    }

    @Override
    public String toString() {
        return Text.count(length(), period == null ? "period" : period.toString()) + ", " + first + " to " + last;
    }

    private long number(Stamp stamp) {
        return period == null || stamp.span() == null ? stamp.value() : period.number(stamp.date());
    }

    private static Period spacing(Collection<Stamp> stamps) {
        List<LocalDate> dates = stamps.stream().map(Stamp::date).distinct().toList();
        int day = dates.get(0).getDayOfMonth();
        if (dates.size() == 1) {
            return Period.DAY;
        } else if (dates.stream().allMatch(date -> date.getDayOfMonth() == day)
                || dates.stream().allMatch(date -> date.getDayOfMonth() == date.lengthOfMonth())) {
            return Period.MONTH;
        }
        return dates.stream().map(LocalDate::getDayOfWeek).distinct().count() == 1 ? Period.WEEK : Period.DAY;
    }
}
