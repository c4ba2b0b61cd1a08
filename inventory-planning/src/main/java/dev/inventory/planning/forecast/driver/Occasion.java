package dev.inventory.planning.forecast.driver;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;

/**
 * A day that comes once a year, by its date or by its distance from Easter. It tells one holiday from another where a
 * driver marks them all alike.
 *
 * @param day the days from Easter Sunday if it moves, and otherwise 100 × the month + the day
 */
record Occasion(boolean moves, int day) implements Serializable {
    /** Bound: from Carnival to Corpus Christi. */
    private static final int EARLIEST = -52;

    private static final int LATEST = 60;

    /** Bound: the occasions of one driver. */
    private static final int MOST = 16;

    /** Returns the occasions on which a driver was on in two years or more, and in most years. */
    static List<Occasion> recurring(NavigableSet<LocalDate> days) {
        Map<Occasion, Integer> years = new LinkedHashMap<>();
        days.forEach(day -> candidates(day).forEach(occasion -> years.merge(occasion, 1, Integer::sum)));
        double span = days.isEmpty() ? 0 : (double) ChronoUnit.DAYS.between(days.first(), days.last()) / 365.25;
        return days.stream()
                .map(day -> Collections.max(
                        candidates(day), Comparator.comparing(occasion -> years.getOrDefault(occasion, 0))))
                .filter(occasion -> years.getOrDefault(occasion, 0) >= Math.max(2, span / 2))
                .distinct()
                .limit(MOST)
                .toList();
    }

    /** Returns its date in a year. */
    LocalDate in(int year) {
        return moves
                ? easter(year).plusDays(day)
                : MonthDay.of(day / 100, day % 100).atYear(year);
    }

    private static List<Occasion> candidates(LocalDate date) {
        var fixed = new Occasion(false, 100 * date.getMonthValue() + date.getDayOfMonth());
        int fromEaster = (int) ChronoUnit.DAYS.between(easter(date.getYear()), date);
        return fromEaster < EARLIEST || fromEaster > LATEST
                ? List.of(fixed)
                : List.of(fixed, new Occasion(true, fromEaster));
    }

    /** The anonymous Gregorian computus. */
    private static LocalDate easter(int year) {
        int golden = year % 19;
        int century = year / 100;
        int epact = (19 * golden + century - century / 4 - (century - (century + 8) / 25 + 1) / 3 + 15) % 30;
        int toSunday = (32 + 2 * (century % 4) + 2 * (year % 100 / 4) - epact - year % 4) % 7;
        return LocalDate.of(year, 3, 22)
                .plusDays(epact + toSunday - 7L * ((golden + 11 * epact + 22 * toSunday) / 451));
    }
}
