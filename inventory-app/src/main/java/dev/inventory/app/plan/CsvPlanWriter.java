package dev.inventory.app.plan;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.inventory.planning.ItemPlan;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Writes the whole plan as CSV. */
final class CsvPlanWriter implements PlanWriter {
    private static final int DIGITS = 10;

    private final CsvWriter csv;

    CsvPlanWriter(Writer out, List<String> keyNames) {
        csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .bufferSize(1 << 16)
                .build(out);
        write(keyNames, PlanColumn::heading);
    }

    @Override
    public void accept(ItemPlan plan) {
        write(plan.key(), column -> column.text(plan, DIGITS));
    }

    @Override
    public void finish() throws IOException {
        csv.flush();
    }

    private void write(List<String> key, Function<PlanColumn, String> cell) {
        List<String> cells = new ArrayList<>(key);
        for (PlanColumn column : PlanColumn.values()) {
            cells.add(cell.apply(column));
        }
        csv.writeRecord(cells);
    }
}
