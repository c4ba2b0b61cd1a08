package dev.inventory.app.desk;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.inventory.app.report.ReportPage;
import dev.inventory.app.workspace.ItemQuery;
import dev.inventory.app.workspace.Json;
import dev.inventory.app.workspace.Run;
import dev.inventory.app.workspace.Workspace;
import dev.inventory.io.output.TableOutput;
import dev.inventory.io.output.TableOutputs;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes some of a run's items, as a table or as the report. */
public final class PlanFiles {
    private static final List<String> OWN_COLUMNS = List.of("buyer_quantity", "buyer_ordered", "buyer_note");
    private static final int MOST_IN_REPORT = 5000;

    private final TableOutputs outputs;

    @Inject
    PlanFiles(TableOutputs outputs) {
        this.outputs = outputs;
    }

    /** Writes the plan's columns and then the buyer's, in the format of the file's extension. */
    public void table(Workspace workspace, ItemQuery query, Path file) {
        Run.Basis basis = workspace.runs().get(query.run()).basis();
        List<String> header =
                Stream.concat(basis.columns().stream(), OWN_COLUMNS.stream()).toList();
        Set<Integer> dates = Stream.of("arrives", "runs_out")
                .map(basis.columns()::lastIndexOf)
                .collect(Collectors.toSet());
        try (TableOutput table = outputs.open(file, List.of(), header)) {
            workspace.items().forEach(query, row -> {
                List<@Nullable Object> cells = new ArrayList<>();
                Json.parse(row.cells()).forEach(cell -> cells.add(value(cell, dates.contains(cells.size()))));
                cells.addAll(Arrays.asList(row.quantity(), row.ordered(), row.note()));
                table.row(cells);
            });
            table.commit();
        }
    }

    /** Writes the latest run's report, with the first of the items that a query finds. */
    public void report(Workspace workspace, ItemQuery query, Path file) throws IOException {
        ObjectNode report = workspace.runs().report(workspace.runs().get(query.run()));
        ArrayNode items = report.putArray("items");
        workspace.items().details(query, MOST_IN_REPORT).forEach(detail -> items.addRawValue(new RawValue(detail)));
        try (OutputStream out = Files.newOutputStream(file)) {
            ReportPage.write(report, out);
        }
    }

    private static @Nullable Object value(JsonNode cell, boolean mayBeDate) {
        if (!cell.isTextual()) {
            return cell.isNull() ? null : cell.asDouble();
        }
        return mayBeDate && Times.isDate(cell.asText()) ? LocalDate.parse(cell.asText()) : cell.asText();
    }
}
