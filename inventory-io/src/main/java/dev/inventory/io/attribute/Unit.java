package dev.inventory.io.attribute;

import dev.inventory.io.table.Header;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The unit in a column's heading or after a value.
 *
 * @param days the length of the time that it names; 0 for the history's own period; NaN if it names no time
 * @param scale what 1 stands for, such as 0.01 for a percentage
 * @param packs whether it counts packs
 */
record Unit(String text, double days, double scale, boolean packs) {
    static final Unit NONE = new Unit("", 0, 1, false);

    private static final Map<Pattern, Double> TIMES = Map.of(
            time("periods?"), 0.0,
            time("h|hrs?|hours?"), 1 / 24.0,
            time("d|(calendar ?)?days?|daily|tage"), 1.0,
            time("(work(ing)?|business) ?days?"), 7 / 5.0,
            time("w|wks?|weeks?|weekly"), 7.0,
            time("m|mos?|mths?|months?|monthly"), 365.25 / 12,
            time("y|yrs?|years?|yearly|annual|annum|p\\.?a\\.?"), 365.25);

    static Unit of(String text) {
        String lower = text.toLowerCase(Locale.ROOT).strip();
        if (lower.isEmpty()) {
            return NONE;
        }
        double days = TIMES.entrySet().stream()
                .filter(time -> time.getKey().matcher(lower).matches())
                .mapToDouble(Map.Entry::getValue)
                .max()
                .orElse(Double.NaN);
        boolean hundredths = lower.contains("%") || lower.matches("pct|percent|cents?|pence");
        return new Unit(
                lower,
                days,
                hundredths ? 0.01 : new Header("", lower).scale(),
                lower.matches("(in )?(cases|packs|boxes|cartons)"));
    }

    boolean isPercent() {
        return text.contains("%") || text.equals("pct") || text.equals("percent");
    }

    /** The time may follow other words, as in "£ per unit per year". */
    private static Pattern time(String names) {
        return Pattern.compile("(in |.*(per|/) ?)?(" + names + ")");
    }
}
