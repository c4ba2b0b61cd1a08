package dev.inventory.io.driver;

import de.focus_shift.jollyday.core.CalendarHierarchy;
import de.focus_shift.jollyday.core.Holiday;
import de.focus_shift.jollyday.core.HolidayManager;
import de.focus_shift.jollyday.core.HolidayType;
import de.focus_shift.jollyday.core.ManagerParameters;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.forecast.Period;
import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import dev.inventory.io.history.DriverSums;
import dev.inventory.io.history.Timeline;
import dev.inventory.io.table.PeriodLabel;
import dev.inventory.io.text.Text;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** A country's or a region's public holidays, from Jollyday, as a text driver. */
final class PublicHolidays {
    private static final DiagnosticType HOLIDAYS_NEED_DATES = DiagnosticType.error(
            "holidays-need-dates",
            "{place} needs a history with dates.",
            "Label its periods with dates, or leave it out.");

    private static final String NAME = "public holiday";

    /** Bound: the years ahead that get holidays. */
    private static final int YEARS_AHEAD = 2;

    private PublicHolidays() {}

    /** Returns the holidays of a code such as DE-BY in each period, or throws {@link UnusableException}. */
    static DriverSums of(String code, Timeline timeline) {
        LocalDate today = timeline.orderPeriodStart(0)
                .orElseThrow(() -> new UnusableException(HOLIDAYS_NEED_DATES.at(Setting.HOLIDAYS.place())));
        List<String> parts = List.of(code.strip().toLowerCase(Locale.ROOT).split("[-_]", -1));
        requireKnown(parts.get(0), HolidayManager.getSupportedCalendarCodes(), "", "a country's code", code);
        HolidayManager manager = HolidayManager.getInstance(ManagerParameters.create(parts.get(0)));
        CalendarHierarchy region = manager.getCalendarHierarchy();
        for (int depth = 1; depth < parts.size(); depth++) {
            requireKnown(
                    parts.get(depth),
                    region.getChildren().keySet(),
                    String.join("-", parts.subList(0, depth)) + "-",
                    "a region with holidays of its own",
                    code);
            region = Objects.requireNonNull(region.getChildren().get(parts.get(depth)));
        }
        var sums = new DriverSums();
        for (Holiday holiday : new TreeSet<>(manager.getHolidays(
                timeline.first().date().minusMonths(3),
                today.plusYears(YEARS_AHEAD),
                parts.stream().skip(1).toArray(String[]::new)))) {
            double time = timeline.timeOf(PeriodLabel.on(Period.DAY, holiday.getDate()));
            if (time >= 0 && holiday.getType() != HolidayType.OBSERVANCE) {
                sums.add(NAME, (int) time, 1, 1);
                sums.add(NAME + "=" + holiday.getDescription(Locale.ENGLISH), (int) time, 1, 1);
            }
        }
        return sums;
    }

    private static void requireKnown(String part, Set<String> known, String prefix, String kind, String code) {
        if (known.stream().noneMatch(part::equalsIgnoreCase)) {
            throw new UnusableException(Text.unknown(
                    Setting.HOLIDAYS.place(),
                    code,
                    kind,
                    known.stream()
                            .map(each -> (prefix + each).toUpperCase(Locale.ROOT))
                            .sorted()
                            .toList()));
        }
    }
}
