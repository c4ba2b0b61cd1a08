package dev.inventory.app.explain;

import dev.inventory.app.console.Aligned;
import dev.inventory.io.text.Text;
import dev.inventory.planning.Explanation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An explanation for a reader: its sentences, then the coming periods. */
final class ExplanationText {
    private static final int DIGITS = 3;

    private ExplanationText() {}

    static String of(Explanation explanation) {
        var text = new StringBuilder(
                        Text.printable(String.join(" ", explanation.plan().key())))
                .append("\n\n");
        explanation
                .sentences()
                .forEach(sentence ->
                        text.append("  ").append(Text.printable(sentence)).append('\n'));
        if (!explanation.periods().isEmpty()) {
            text.append('\n').append(Aligned.table(rows(explanation)).indent(2));
        }
        return text.toString();
    }

    private static List<List<String>> rows(Explanation explanation) {
        List<String> header =
                List.of("Period", "Demand", "Low (10%)", "High (90%)", "Arriving", "Stock", "With on order");
        int columns = explanation.position() == null ? header.indexOf("Arriving") : header.size();
        List<List<String>> rows = new ArrayList<>(List.of(header.subList(0, columns)));
        for (Explanation.ComingPeriod period : explanation.periods()) {
            List<String> row = List.of(
                    String.valueOf(rows.size()),
                    cell(period.mean()),
                    cell(period.low()),
                    cell(period.high()),
                    cell(period.arriving()),
                    cell(period.stock()),
                    cell(period.position()));
            rows.add(row.subList(0, columns));
        }
        return rows;
    }

    private static String cell(@Nullable Double value) {
        return value == null ? "" : Text.number(value, DIGITS);
    }
}
