package dev.inventory.io.table;

import java.util.regex.Pattern;

/** The names of what a sheet records beside its items' sales: money, promotions, the calendar and the weather. */
public final class MeasureNames {
    /** The whole name must be made of these, so that "Promo mug" and "Temperature sensor" are items. */
    private static final Pattern MEASURE = Pattern.compile(
            "(total|net|gross|avg|average|mean|max|min|unit|list|selling|daily|weekly|monthly|sales|noof|numberof)*"
                    + "(revenue|turnover|takings|umsatz|profit|margin|price|discount|markdown|promo(tion)?s?|campaigns?|aktion|budget|forecast|growth|seasonality"
                    + "|(opening|open|working|trading|selling|business)(days|hours)|daysopen|(public|bank|school)?holidays?|weekday|dayofweek"
                    + "|temperature|weather|rain(fall)?|footfall|visitors|customers|transactions|salesvalue|salesamount)"
                    + "(flag|rate|index|pct|percent|count|eur|usd|gbp)?");

    private static final int LONGEST = 40;

    private MeasureNames() {}

    public static boolean contains(String label) {
        return label.length() <= LONGEST
                && label.chars().noneMatch(Character::isDigit)
                && MEASURE.matcher(Header.of(label).name()).matches();
    }
}
