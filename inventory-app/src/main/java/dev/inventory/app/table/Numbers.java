package dev.inventory.app.table;

import dev.inventory.api.InvalidInputException;
import java.util.regex.Pattern;

/** Numbers as cells and flags hold them. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++(\\.\\d*+)?|\\.\\d++)([eE][+-]?\\d{1,3})?");

    private Numbers() {}

    /** Returns the number that the text spells, or NaN if it spells none. */
    public static double parse(String text) {
        if (text.length() == 1 && text.charAt(0) >= '0' && text.charAt(0) <= '9') {
            return text.charAt(0) - '0';
        }
        return DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    }

    /** Returns the quantity in a cell. A blank is zero. */
    public static double quantity(Table table, Row row, int column) {
        String text = row.cell(column);
        double quantity = text.isEmpty() ? 0 : parse(text);
        if (Double.isNaN(quantity)) {
            throw new InvalidInputException(
                    "",
                    table.place(row, column) + ": \"" + text
                            + "\" is not a quantity. Write a number, such as 12 or 0.5.");
        }
        return quantity;
    }
}
