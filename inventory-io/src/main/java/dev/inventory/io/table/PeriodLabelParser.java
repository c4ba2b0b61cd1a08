package dev.inventory.io.table;

import dev.inventory.api.forecast.Period;
import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads one period's label. {@link PeriodLabels} decides the style from all the labels together. */
public final class PeriodLabelParser {
    /** The day before a spreadsheet's day 1, allowing for the 29 February 1900 that never was. */
    static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

    /** Two-digit years from this one up are in the 1900s. */
    private static final int PIVOT_YEAR = 70;

    /** Thirteen periods of four weeks make a year. */
    public static final int MOST_FISCAL_PERIODS = 13;

    private static final int LONGEST = 60;
    private static final String WEEK = "(?:w|wk|week|kw|cw)";
    private static final List<String> MONTHS = List.of(
            " january januar janvier enero",
            " february februar fevrier febrero",
            " march marz mrz mars marzo",
            " april avril abril",
            " may mai mayo",
            " june juni juin junio",
            " july juli juillet julio",
            " august aout agosto",
            " september septembre septiembre",
            " october oktober octobre octubre",
            " november novembre noviembre",
            " december dezember decembre diciembre");

    /** Words round a label that say nothing of which period it is. */
    private static final Pattern AFFIXES = Pattern.compile(
            "^(?:(?:sales|qty|quantity|units|demand|sold|usage|sum of|w/[ce]|w[ce]|(?:week|wk|month) (?:of|ending|starting|beginning|commencing)"
                    + "|(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?)[ _,.:]+)+|[ _]+\\(?(?:sales|qty|quantity|units|demand|sold|usage|actuals?)\\)?$|(?<=\\d)(?:st|nd|rd|th)\\b|\\p{M}");

    private static final Pattern SEPARATORS =
            Pattern.compile("(?:[-/._' 年月日]|,(?= |$))+|(?<=\\d)(?=[a-z])|(?<=[a-z])(?=\\d)");
    private static final Pattern SERIAL_WITH_TIME = Pattern.compile("\\d{5}[.,]\\d+");

    private record Form(Pattern pattern, Function<Parts, PeriodLabel> read) {
        Form(String pattern, Function<Parts, PeriodLabel> read) {
            this(
                    Pattern.compile(pattern.replace("YEAR", "([12]\\d{3})")
                            .replace("YY", "([12]\\d{3}|\\d\\d)")
                            .replace("NN", "(\\d\\d?)")
                            .replace("NAME", "([a-z]{3,10})")),
                    read);
        }
    }

    /** Each is matched against the label with single spaces between its parts. The first that reads counts. */
    private static final List<Form> FORMS = List.of(
            new Form("YEAR NN NN", p -> day(p.year(1), p.number(2), p.number(3))),
            new Form("((?:19|2[0-2])\\d\\d)(\\d\\d)(\\d\\d)", p -> day(p.year(1), p.number(2), p.number(3))),
            new Form("NN NN YY", Parts::inOrder),
            new Form("NN NAME YY", p -> day(p.year(3), p.month(2), p.number(1))),
            new Form("NAME NN YY", p -> day(p.year(3), p.month(1), p.number(2))),
            new Form("YEAR NAME NN", p -> day(p.year(1), p.month(2), p.number(3))),
            new Form("YEAR " + WEEK + " NN", p -> week(p.year(1), p.number(2))),
            new Form(WEEK + " NN YEAR", p -> week(p.year(2), p.number(1))),
            new Form("(?:fy )?YY p NN", p -> fiscal(p.year(1), p.number(2))),
            new Form("p NN (?:fy )?YY", p -> fiscal(p.year(2), p.number(1))),
            new Form("(?:fy )?YY q ([1-4])", p -> month(p.year(1), 3 * p.number(2) - 2)),
            new Form("q ([1-4]) (?:fy )?YY", p -> month(p.year(2), 3 * p.number(1) - 2)),
            new Form("YEAR m NN", p -> month(p.year(1), p.number(2))),
            new Form("YEAR NN", p -> p.weekOrMonth(1, 2)),
            new Form("((?:19|2[0-2])\\d\\d)(\\d\\d)", p -> p.weekOrMonth(1, 2)),
            new Form("NN YEAR", p -> p.weekOrMonth(2, 1)),
            new Form("NAME YY", p -> month(p.year(2), p.month(1))),
            new Form("YEAR NAME", p -> month(p.year(1), p.month(2))),
            new Form("([2-6]\\d{4})", p -> PeriodLabel.on(Period.DAY, SERIAL_ZERO.plusDays(p.number(1)))),
            new Form(WEEK + " (\\d{1,5})", p -> PeriodLabel.counter(Period.WEEK, p.number(1))),
            new Form("(?:m|month) (\\d{1,5})", p -> PeriodLabel.counter(Period.MONTH, p.number(1))),
            new Form("(?:d|day) (\\d{1,5})", p -> PeriodLabel.counter(Period.DAY, p.number(1))),
            new Form("(?:(?:p|t|period) )?(\\d{1,5})", p -> PeriodLabel.counter(null, p.number(1))));

    private PeriodLabelParser() {}

    /** Returns whether a label is a date in some style. */
    public static boolean isDate(String text) {
        return parse(text, DateOrder.DMY, true)
                .or(() -> parse(text, DateOrder.MDY, true))
                .filter(PeriodLabel::dated)
                .isPresent();
    }

    /** Returns whether a label is a date or a counter. */
    public static boolean isPeriod(String text) {
        return isDate(text) || parse(text, DateOrder.YMD, true).isPresent();
    }

    /** Returns a label without its time of day and zone. The date counts as it is written. */
    public static String withoutTime(String text) {
        int colon = text.indexOf(':', 6);
        if (colon < 0) {
            return text.length() > 6
                            && (text.charAt(5) == '.' || text.charAt(5) == ',')
                            && SERIAL_WITH_TIME.matcher(text).matches()
                    ? text.substring(0, 5)
                    : text;
        }
        int hour = colon;
        while (hour > colon - 2 && Character.isDigit(text.charAt(hour - 1))) {
            hour--;
        }
        return hour == colon ? text : text.substring(0, hour - 1).strip();
    }

    /** Joins a year and a month or week within it, which a file may keep apart, into one label. */
    public static Optional<String> inYear(String year, String part, boolean weeks) {
        if (year.length() != 4 || !year.chars().allMatch(Character::isDigit) || part.isEmpty()) {
            return Optional.empty();
        }
        String text = year + (weeks && Character.isDigit(part.charAt(0)) ? "-W" : "-") + part;
        return parse(text, DateOrder.YMD, false)
                .filter(label -> label.span() != Period.DAY)
                .map(label -> text);
    }

    /** Returns the month, from 1, that a name or its first letters stand for; else 0. */
    public static int monthNamed(String name) {
        String start = " " + words(name);
        return start.length() < 4
                ? 0
                : IntStream.range(0, 12)
                                .filter(i -> MONTHS.get(i).contains(start))
                                .findFirst()
                                .orElse(-1)
                        + 1;
    }

    /** Reads a label. {@code weeks} says whether 2024-07 is a week. */
    static Optional<PeriodLabel> parse(String text, DateOrder order, boolean weeks) {
        if (text.length() > LONGEST || text.startsWith("-") || text.chars().noneMatch(Character::isDigit)) {
            return Optional.empty();
        }
        String words = words(withoutTime(text));
        for (Form form : FORMS) {
            Matcher match = form.pattern().matcher(words);
            try {
                if (match.matches()) {
                    return Optional.of(form.read().apply(new Parts(match, order, weeks)));
                }
            } catch (DateTimeException noSuchDate) {
                // "week 12" has the form of "July 12", and a later form reads it.
            }
        }
        return Optional.empty();
    }

    private static String words(String text) {
        String lower = Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        return SEPARATORS
                .matcher(AFFIXES.matcher(lower).replaceAll(""))
                .replaceAll(" ")
                .strip();
    }

    private static PeriodLabel day(int year, int month, int day) {
        return PeriodLabel.on(Period.DAY, LocalDate.of(year, month, day));
    }

    private static PeriodLabel fiscal(int year, int period) {
        if (period < 1 || period > MOST_FISCAL_PERIODS) {
            throw new DateTimeException("No year has a period " + period);
        }
        return PeriodLabel.inYear(year, period, MOST_FISCAL_PERIODS);
    }

    private static PeriodLabel month(int year, int month) {
        return PeriodLabel.on(Period.MONTH, LocalDate.of(year, month, 1));
    }

    private static PeriodLabel week(int year, int week) {
        LocalDate inFirstWeek = LocalDate.of(year, 1, 4);
        inFirstWeek.range(IsoFields.WEEK_OF_WEEK_BASED_YEAR).checkValidValue(week, IsoFields.WEEK_OF_WEEK_BASED_YEAR);
        return PeriodLabel.on(Period.WEEK, inFirstWeek.plusWeeks(week - 1L).with(DayOfWeek.MONDAY));
    }

    private record Parts(Matcher match, DateOrder order, boolean weeks) {
        int number(int group) {
            return Integer.parseInt(match.group(group));
        }

        int year(int group) {
            int year = number(group);
            if (year >= 100) {
                return year;
            }
            return year + (year >= PIVOT_YEAR ? 1900 : 2000);
        }

        int month(int group) {
            return monthNamed(match.group(group));
        }

        PeriodLabel weekOrMonth(int year, int part) {
            return weeks ? week(year(year), number(part)) : PeriodLabelParser.month(year(year), number(part));
        }

        PeriodLabel inOrder() {
            return switch (order) {
                case DMY -> day(year(3), number(2), number(1));
                case MDY -> day(year(3), number(1), number(2));
                case YMD -> day(year(1), number(2), number(3));
            };
        }
    }
}
