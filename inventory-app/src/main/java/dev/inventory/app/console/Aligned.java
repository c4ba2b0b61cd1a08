package dev.inventory.app.console;

import java.util.Arrays;
import java.util.List;

/** Lays rows of text out in columns. */
public final class Aligned {
    private Aligned() {}

    /** Returns a line for each row, with the first column to the left and the others to the right. */
    public static String table(List<List<String>> rows) {
        int[] widths = new int[rows.get(0).size()];
        rows.forEach(row ->
                Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length())));
        var text = new StringBuilder();
        for (List<String> row : rows) {
            var line = new StringBuilder(
                    row.get(0) + " ".repeat(widths[0] - row.get(0).length()));
            for (int i = 1; i < widths.length; i++) {
                line.append(" ".repeat(2 + widths[i] - row.get(i).length())).append(row.get(i));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
