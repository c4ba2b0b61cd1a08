package dev.inventory.planning.time;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inventory.api.forecast.Period;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CalendarTest {
    private static final LocalDate MONDAY = LocalDate.of(2024, 12, 30);

    @Test
    void aWeekRunsFromMondayAcrossTheNewYear() {
        long week = PlanningCalendar.number(MONDAY, Period.WEEK);

        assertThat(Stream.of(-1, 6, 7).map(days -> PlanningCalendar.number(MONDAY.plusDays(days), Period.WEEK) - week))
                .containsExactly(-1L, 0L, 1L);
        assertThat(PlanningCalendar.start(MONDAY.plusDays(3), Period.WEEK, 1)).isEqualTo("2025-01-06");
    }

    @Test
    void aBusinessWeekIsWholeOnFridayAndNotOnThursday() {
        List<LocalDate> weekdays = MONDAY.datesUntil(MONDAY.plusWeeks(4))
                .filter(day -> day.getDayOfWeek().getValue() <= 5)
                .toList();

        assertThat(PartPeriods.of(weekdays, Period.WEEK)).isEqualTo(new PartPeriods(false, false));
        assertThat(PartPeriods.of(weekdays.subList(1, 19), Period.WEEK)).isEqualTo(new PartPeriods(true, true));
    }

    @Test
    void anOrderProtectsItsLeadTimeAndOnePeriod() {
        var interval = new ProtectionInterval(1.5, 0, 1);

        assertThat(interval.periods()).isEqualTo(2.5);
        assertThat(interval.arrivalPeriod()).isEqualTo(2);
        assertThat(interval.wholePeriods()).isEqualTo(3);
    }
}
