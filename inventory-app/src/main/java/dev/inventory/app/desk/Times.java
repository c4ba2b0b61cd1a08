package dev.inventory.app.desk;

import dev.inventory.api.forecast.Period;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.io.history.Timeline;
import dev.inventory.io.table.PeriodLabel;
import java.time.LocalDate;

/** Places a workspace's times on a history's periods. A time is a date, or the number of a period where they have no dates. */
record Times(Timeline timeline) {
    /** A long weekend, or a week of holiday. */
    private static final int MOST_DAYS_SHUT = 7;

    boolean isDated() {
        return timeline.orderPeriodStart(0).isPresent();
    }

    /** Returns the period in which the order is placed, from zero. */
    int now() {
        return timeline.length() + timeline.gap();
    }

    /** Returns the first time in a period. */
    String startOf(int period) {
        return timeline.orderPeriodStart(period - now())
                .map(LocalDate::toString)
                .orElseGet(() -> Long.toString(timeline.first().value() + period));
    }

    /** Returns whether a time is of this history's kind. */
    boolean fits(String time) {
        return isDate(time) == isDated();
    }

    /** Returns when a time begins, in periods from the start of the history. */
    double from(String time) {
        return isDated()
                ? of(LocalDate.parse(time))
                : (double) (Long.parseLong(time) - timeline.first().value());
    }

    /** Returns when a time ends. */
    double to(String time) {
        return isDated() ? of(LocalDate.parse(time).plusDays(1)) : from(time) + 1;
    }

    /** Returns the time of the order: the day given, or the machine's if that is in the order's period, or else its first. */
    String day(PlanRequest request, LocalDate machine) {
        if (!isDated()) {
            return startOf(now());
        }
        return request.value(Setting.TODAY)
                .orElse((int) Math.floor(of(machine)) == now() ? machine.toString() : startOf(now()));
    }

    /** Returns whether a day is past the period that follows the history, but only by a few days. */
    boolean isJustAfter(LocalDate day) {
        return isDated()
                && of(day) >= now() + 1
                && !day.isAfter(LocalDate.parse(startOf(now())).plusDays(MOST_DAYS_SHUT));
    }

    static boolean isDate(String time) {
        return time.matches("\\d{4}-\\d\\d-\\d\\d");
    }

    private double of(LocalDate day) {
        return timeline.timeOf(PeriodLabel.on(Period.DAY, day));
    }
}
