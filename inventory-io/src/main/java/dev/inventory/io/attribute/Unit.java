package dev.inventory.io.attribute;

import dev.inventory.io.table.Header;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The unit in a column's heading or after a value.
 *
 * @param days the length of the time that it names; 0 for the history's own period; NaN if it names no time
 * @param scale what 1 stands for, such as 0.01 for a percentage
 * @param packs whether it counts packs
 * @param understood false if it is per something unknown, or names two times
 */
record Unit(String text, double days, double scale, boolean packs, boolean understood) {
    static final Unit NONE = new Unit("", 0, 1, false, true);

    private static final String PER = "(?:\\b(?:per|pro|par|por|je|an?|each|every) |/ ?)";

    /** A time, perhaps with a count before it, as in "per 4 weeks". Each group after the count is one length. */
    private static final Pattern TIME = Pattern.compile(
            "(?<![\\p{L}\\d])(?:(\\d{1,3})[ -]?)?(?:(periods?)|(h|hrs?|hours?)|((?:work(?:ing)?|business) ?days?)|(d|(?:calendar ?)?days?|daily|tage?|jours?|d[ií]as?)"
                    + "|(w|wks?|weeks?|weekly|wochen?|semaines?|semanas?)|(fortnight(?:s|ly)?)|(m|mos?|mths?|months?|monthly|monate?|mois|mes(?:es)?)|(quarter(?:s|ly)?|qtrs?|quartal)"
                    + "|(y|yrs?|years?|yearly|annual(?:ly)?|annum|p\\.?a\\.?|jahre?|ann[eé]e|a[nñ]o|(?<=par )an))(?!\\p{L})");

    private static final double[] DAYS = {0, 1 / 24.0, 7 / 5.0, 1, 7, 14, 365.25 / 12, 365.25 / 4, 365.25};
    private static final Pattern PER_PIECE =
            Pattern.compile(PER + "(units?|items?|pieces?|pcs?|each|ea|kg|l|litre|liter|stu\\S*ck)(?!\\p{L})");

    /** What is left may be a currency or a remark, but not another "per" or a word such as "biweekly". */
    private static final Pattern UNKNOWN_RATE =
            Pattern.compile(PER + "\\s*[\\p{L}\\d]|\\b(?!only)\\p{L}{3,}(ly|lich)\\b|\\b(semi|bi|half)\\b");

    static Unit of(String text) {
        String lower = text.toLowerCase(Locale.ROOT).strip();
        if (lower.isEmpty()) {
            return NONE;
        }
        String plain = lower.replaceAll("\\p{M}", "");
        Set<Double> times = TIME.matcher(plain).results().map(Unit::days).collect(Collectors.toSet());
        String rest = PER_PIECE
                .matcher(plain.replaceAll(PER + "?" + "(?:" + TIME.pattern() + ")", " ; "))
                .replaceAll(" ; ");
        boolean understood = times.size() <= 1 && !UNKNOWN_RATE.matcher(rest).find();
        boolean hundredths = lower.contains("%")
                || Pattern.compile("\\b(pct|percent|cents?|pence)\\b")
                        .matcher(lower)
                        .find();
        return new Unit(
                lower,
                understood && !times.isEmpty() ? times.iterator().next() : Double.NaN,
                hundredths ? 0.01 : new Header("", lower).scale(),
                lower.matches("(in )?(cases|packs|boxes|cartons)"),
                understood);
    }

    boolean isPercent() {
        return text.contains("%") || text.equals("pct") || text.equals("percent");
    }

    private static double days(MatchResult time) {
        int length = IntStream.range(0, DAYS.length)
                .filter(i -> time.group(i + 2) != null)
                .findFirst()
                .orElseThrow();
        return DAYS[length] * (time.group(1) == null ? 1 : Integer.parseInt(time.group(1)));
    }
}
