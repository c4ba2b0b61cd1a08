package dev.inventory.io.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Joins two rows into one heading a column: years over months, dates over measures, names over units, groups over names. */
record TwoRowHeader(Row upper, Row lower, Predicate<String> isKnown) {
    private static final Pattern UNIT = Pattern.compile(
            "[(\\[].*[)\\]]|%|-|\\p{Sc}|(in |per )?(days?|weeks?|months?|years?|units?|pcs|pieces|each|ea|kg|qty|quantity|usd|eur|gbp|text|date|cases|dozens?|thousands|['’]?000s?)",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern QUANTITY =
            Pattern.compile("(qty|quantity|units|pcs|actuals?)( sold| ordered)?\\.?", Pattern.CASE_INSENSITIVE);
    private static final Pattern SHOWS_WEEKS = Pattern.compile("weeks?|1[3-9]|[2-5]\\d", Pattern.CASE_INSENSITIVE);

    static boolean isUnit(String cell) {
        return UNIT.matcher(cell).matches();
    }

    /** Returns the headings. {@code numbered} says whether the lower row's numbers count months or weeks. */
    List<String> headings(boolean numbered) {
        boolean weeks =
                Stream.concat(upper.cells().stream(), lower.cells().stream()).anyMatch(SHOWS_WEEKS.asMatchPredicate());
        boolean subheaded = hasSubheadedDates();
        boolean hasQuantity = lower.cells().stream().anyMatch(QUANTITY.asMatchPredicate());
        List<String> joined = new ArrayList<>();
        String spanning = "";
        Set<String> measures = new HashSet<>();
        for (int i = 0; i < Math.max(upper.size(), lower.size()); i++) {
            spanning = upper.isBlank(i) ? spanning : upper.cell(i);
            String below = lower.cell(i);
            if (subheaded
                    && !below.isEmpty()
                    && PeriodLabelParser.isDate(spanning)
                    && !measures.add(spanning + "\n" + below)
                    && upper.isBlank(i)) {
                // A pivot table's totals repeat the measures under no date.
                joined.add("Total");
            } else if (subheaded && !below.isEmpty() && PeriodLabelParser.isDate(spanning)) {
                // The quantity takes the date. If no measure is plainly that, all do, and are refused as repeats.
                joined.add(hasQuantity && !QUANTITY.matcher(below).matches() ? below : spanning);
            } else {
                boolean mayBePart = numbered || Double.isNaN(NumberStyle.POINT.parse(below));
                Optional<String> dated =
                        mayBePart ? PeriodLabelParser.inYear(spanning, below, weeks) : Optional.empty();
                joined.add(dated.orElse(join(upper.cell(i), below)));
            }
        }
        return joined;
    }

    /** Returns whether the upper row has several dates, each over the same word, such as "Qty". */
    boolean hasSubheadedDates() {
        List<String> below = IntStream.range(0, upper.size())
                .filter(i -> PeriodLabelParser.isDate(upper.cell(i)))
                .mapToObj(lower::cell)
                .toList();
        return below.size() > 1
                && Set.copyOf(below).size() == 1
                && below.get(0).chars().anyMatch(Character::isLetter);
    }

    String join(String above, String below) {
        if (above.isEmpty() || below.isEmpty()) {
            return above + below;
        } else if (PeriodLabelParser.isDate(above) || PeriodLabelParser.isDate(below)) {
            return PeriodLabelParser.isDate(above) && isUnit(below) && !isKnown.test(below) ? above : below;
        } else if (isUnit(below) && (isKnown.test(above) || !isKnown.test(below))) {
            return above + (below.startsWith("(") || below.startsWith("[") ? " " + below : " (" + below + ")");
        } else if (isKnown.test(above + " " + below)) {
            return above + " " + below;
        }
        return isKnown.test(above) && !isKnown.test(below) ? above : below;
    }
}
