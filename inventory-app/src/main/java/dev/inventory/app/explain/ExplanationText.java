package dev.inventory.app.explain;

import dev.inventory.app.console.Aligned;
import dev.inventory.io.output.PlanColumn;
import dev.inventory.io.text.Text;
import dev.inventory.planning.Explanation;
import dev.inventory.planning.ItemPlan;
import dev.inventory.planning.OrderDetails;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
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

    /** Returns the table of a source and of the locations below it, or nothing if it has none. */
    static String locations(ItemPlan source, List<ItemPlan> supplied) {
        List<List<String>> rows = new ArrayList<>(List.of(
                List.of("Location", "From", "Demand", "On hand", "On order", "Level", "Needs", "Gets", "Status")));
        for (ItemPlan plan : Stream.concat(Stream.of(source), supplied.stream()).toList()) {
            OrderDetails.Transfer transfer = plan.details().transfer();
            rows.add(List.of(
                    Text.printable(String.join(" ", plan.key())),
                    Text.printable(plan.details().supplier()),
                    PlanColumn.MEAN_DEMAND.text(plan, DIGITS),
                    cell(plan.details().available()),
                    cell(plan.details().onOrder()),
                    PlanColumn.ORDER_UP_TO.text(plan, DIGITS),
                    transfer == null ? "" : cell(transfer.needed()),
                    PlanColumn.ORDER_NOW.text(plan, DIGITS),
                    PlanColumn.STATUS.text(plan, DIGITS)));
        }
        return supplied.isEmpty() ? "" : "\n" + Aligned.table(rows).indent(2);
    }

    private static List<List<String>> rows(Explanation explanation) {
        List<String> header =
                List.of("Period", "Demand", "Low (10%)", "High (90%)", "Arriving", "Stock", "With on order");
        int columns = explanation.position() == null ? header.indexOf("Arriving") : header.size();
        List<String> parts = explanation.notableComponents();
        List<List<String>> rows = new ArrayList<>(List.of(Stream.concat(
                        header.stream().limit(columns),
                        parts.stream()
                                .map(name -> Text.printable(
                                        name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1))))
                .toList()));
        for (Explanation.ComingPeriod period : explanation.periods()) {
            List<String> row = List.of(
                    String.valueOf(rows.size()),
                    cell(period.mean()),
                    cell(period.low()),
                    cell(period.high()),
                    cell(period.arriving()),
                    cell(period.stock()),
                    cell(period.position()));
            rows.add(Stream.concat(
                            row.stream().limit(columns),
                            parts.stream().map(name -> cell(period.components().get(name))))
                    .toList());
        }
        return rows;
    }

    private static String cell(@Nullable Double value) {
        return value == null ? "" : Text.number(value, DIGITS);
    }
}
