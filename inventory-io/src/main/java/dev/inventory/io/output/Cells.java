package dev.inventory.io.output;

import dev.inventory.io.text.Text;

/** What every format does alike with a cell. */
final class Cells {
    private static final int DIGITS = 10;

    private Cells() {}

    /** Returns whether a cell is to be left empty. No output holds NaN or infinity. */
    static boolean isEmpty(Object cell) {
        return cell instanceof Number number && !Double.isFinite(number.doubleValue());
    }

    /** Returns a number in plain digits, the same in every format and locale. */
    static String digits(Number number) {
        return number instanceof Long ? number.toString() : Text.number(number.doubleValue(), DIGITS);
    }
}
