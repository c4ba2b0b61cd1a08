package dev.inventory.io.history;

import dev.inventory.io.table.Table;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The words that name a unit of measure. */
final class UnitNames {
    static final String PIECE = "piece";

    private static final Set<String> PIECES = Set.of(
            "ea", "each", "pc", "pcs", "pce", "piece", "pieces", "no", "nos", "unit", "units", "un", "st", "stk",
            "stück", "item", "items");
    /** These have other meanings, and are units only under a heading that says so. */
    private static final Set<String> VAGUE = Set.of("no", "st", "un", "item", "items");

    private static final Set<String> MEASURES = Set.of(
            PIECE, "case", "dozen", "doz", "dz", "pair", "kg", "gram", "lb", "oz", "litre", "liter", "ml", "metre",
            "meter");
    /** A column of these alone may say how an order was shipped. */
    private static final Set<String> PACKAGES = Set.of(
            "box", "bx", "carton", "ctn", "car", "pack", "pk", "pallet", "pal", "bag", "roll", "crate", "tray",
            "bottle");

    private UnitNames() {}

    /** Returns one spelling for all those of a unit. */
    static String plain(String cell) {
        String name = cell.toLowerCase(Locale.ROOT).replace("(s)", "").replace(".", "");
        return PIECES.contains(name) ? PIECE : name.equals("cs") ? "case" : name.replaceFirst("(?<=x)es$|s$", "");
    }

    static boolean isUnit(String cell) {
        String name = plain(cell);
        return !VAGUE.contains(cell.toLowerCase(Locale.ROOT)) && (MEASURES.contains(name) || PACKAGES.contains(name));
    }

    /** Returns whether the first rows show a column to hold units, whatever its heading. */
    static boolean fill(Table table, int column) {
        List<String> cells = table.sample().stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return cells.stream().allMatch(UnitNames::isUnit)
                && cells.stream().map(UnitNames::plain).anyMatch(MEASURES::contains);
    }
}
