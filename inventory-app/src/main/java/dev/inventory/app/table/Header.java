package dev.inventory.app.table;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column's heading without its case, spacing and punctuation: "Lead Time (days)" is {@code leadtime} in {@code days}.
 *
 * @param unit what stood in brackets, or empty
 */
public record Header(String name, String unit) {
    private static final Pattern UNIT = Pattern.compile("[(\\[]([^)\\]]*)[)\\]]");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

    public static Header of(String heading) {
        String lower = heading.toLowerCase(Locale.ROOT);
        Matcher unit = UNIT.matcher(lower);
        return new Header(
                PUNCTUATION.matcher(UNIT.matcher(lower).replaceAll("")).replaceAll(""),
                unit.find() ? unit.group(1).strip() : "");
    }
}
