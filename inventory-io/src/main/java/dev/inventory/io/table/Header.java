package dev.inventory.io.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A column's heading without its case, accents, spacing and punctuation: "Lead Time (days)" is {@code leadtime} in
 * {@code days}.
 *
 * @param unit all that stood in brackets, or a percent sign, or empty
 */
public record Header(String name, String unit) {
    private static final Pattern UNIT = Pattern.compile("[(\\[]([^()\\[\\]]*+)[)\\]]");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Pattern THOUSANDS =
            Pattern.compile("(in )?(['’]?000['’]?s?|x? ?1,?000s?|k|thousands?)( units)?");
    private static final Pattern MONEY = Pattern.compile("\\p{Sc}|\\b(usd|eur|gbp|value)\\b");
    private static final Pattern TOTAL =
            Pattern.compile("(grand|sub|overall)?totals?|sum|summe|gesamt(ergebnis|summe)?|total(general|e)|totaal");

    public static Header of(String heading) {
        String lower = Normalizer.normalize(heading, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        Matcher brackets = UNIT.matcher(lower);
        String bare = lower.contains("%") ? "%" : "";
        String bracketed =
                brackets.results().map(found -> found.group(1).strip()).collect(Collectors.joining(", "));
        String unit = bracketed.isEmpty() ? bare : bracketed;
        return new Header(PUNCTUATION.matcher(brackets.replaceAll("")).replaceAll(""), unit);
    }

    /** Returns whether a cell is a word for a total, and nothing more. */
    public static boolean isTotal(String text) {
        boolean couldBe =
                text.length() >= 3 && text.length() <= 20 && !Character.isDigit(text.charAt(text.length() - 1));
        return couldBe
                && "tsgo".indexOf(Character.toLowerCase(text.charAt(0))) >= 0
                && TOTAL.matcher(of(text).name).matches();
    }

    /** Returns the units that 1 stands for: 1,000 under "Qty (000s)". */
    public double scale() {
        if (unit.matches("doz(ens?)?")) {
            return 12;
        }
        return THOUSANDS.matcher(unit).matches() ? 1000 : 1;
    }

    /** Returns whether the unit says that the column is money. */
    public boolean isMoney() {
        return MONEY.matcher(unit).find();
    }
}
