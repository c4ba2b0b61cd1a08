package dev.inventory.io.attribute;

import dev.inventory.api.diagnostic.DiagnosticType;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the attributes that are words. */
final class TextValues {

    private static final DiagnosticType BAD_ORDER_DAYS = DiagnosticType.error(
            "bad-order-days",
            "{place}: {value:quoted} is not a list of weekdays.",
            "Write them as Mon, Thu or Mon-Fri.");
    private static final DiagnosticType BAD_YES_OR_NO = DiagnosticType.error(
            "bad-yes-or-no", "{place}: {value:quoted} is neither yes nor no.", "Write yes, no, or nothing.");

    private static final Pattern BETWEEN_DAYS = Pattern.compile("(?:[\\s,;/&+|.]|\\band\\b)+");
    private static final Pattern RANGE = Pattern.compile("\\s*(?:[-–]|\\bto\\b)\\s*");
    private static final Pattern RETIRED =
            Pattern.compile("discontinued|obsolete|delisted|inactive|archived|retired|eol|end.of.life|phased?.?out");
    private static final Pattern YES = Pattern.compile("y(es)?|t(rue)?|1|x|ja|wahr|oui|s[ií]|" + RETIRED.pattern());
    private static final Pattern NO = Pattern.compile("no?|f(alse)?|0|-|nein|falsch|non|active|live");

    private TextValues() {}

    /** Reads "Mon, Thu", "Monday and Thursday" or "Mon-Fri". */
    static Set<DayOfWeek> weekdays(AttributeValue value) {
        String text = RANGE.matcher(lower(value))
                .replaceAll("-")
                .replaceAll("^(daily|every ?day|any( ?day)?|all)$", "mon-sun")
                .replaceAll("^(week|work(ing)? ?)days$", "mon-fri");
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        BETWEEN_DAYS.splitAsStream(text).filter(part -> !part.isEmpty()).forEach(part -> {
            int dash = part.indexOf('-');
            DayOfWeek last = weekday(part.substring(dash + 1), value);
            for (DayOfWeek day = dash < 0 ? last : weekday(part.substring(0, dash), value);
                    day != last;
                    day = day.plus(1)) {
                days.add(day);
            }
            days.add(last);
        });
        return days;
    }

    static boolean isNone(AttributeValue value) {
        return lower(value).matches("#?n/?a|none|[-–]+|unlimited|indefinite");
    }

    static boolean isYes(AttributeValue value) {
        boolean yes = YES.matcher(lower(value)).matches();
        if (!yes && !NO.matcher(lower(value)).matches()) {
            throw value.refusal(BAD_YES_OR_NO);
        }
        return yes;
    }

    /** Returns whether a status says that an item is no longer bought. */
    static boolean isRetired(AttributeValue status) {
        return RETIRED.matcher(lower(status)).matches();
    }

    private static DayOfWeek weekday(String word, AttributeValue value) {
        return Arrays.stream(DayOfWeek.values())
                .filter(day -> word.length() > 1 && (day.name().toLowerCase(Locale.ROOT) + "s").startsWith(word))
                .findFirst()
                .orElseThrow(() -> value.refusal(BAD_ORDER_DAYS));
    }

    private static String lower(AttributeValue value) {
        return value.text().toLowerCase(Locale.ROOT);
    }
}
