package dev.inventory.app.serve;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inventory.app.facts.FactOptions;
import dev.inventory.app.history.HistoryOptions;
import dev.inventory.app.run.UnusableException;
import dev.inventory.app.table.Remarks;
import dev.inventory.app.table.Table;
import dev.inventory.app.table.TableOptions;
import dev.inventory.app.table.TableReader;
import dev.inventory.app.table.TableRequest;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Says how an upload is read. Where it cannot be, it still shows the columns, so that they can be named. */
final class Preview {
    private static final int ROWS = 4;
    private static final int COLUMNS = 10;
    private static final int LONGEST_CELL = 60;

    /** The flags that decide where a table is. */
    private static final class Options {
        @Parameters
        Path history = Path.of("");

        @Mixin
        FactOptions facts = new FactOptions();

        @Mixin
        HistoryOptions layout = new HistoryOptions();

        @Mixin
        TableOptions styles = new TableOptions();
    }

    private final TableReader reader;
    private final Catalogues catalogues;

    @Inject
    Preview(TableReader reader, Catalogues catalogues) {
        this.reader = reader;
        this.catalogues = catalogues;
    }

    ObjectNode of(Form upload, DoubleConsumer progress) {
        Form form = upload.withAnyCosts();
        Options options = form.fill(new Options());
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        try {
            json.set("history", sample(options.layout.request(options.history, options.facts::isKnown), options));
            json.set("reading", Exchange.tree(catalogues.read(form, progress).reading()));
        } catch (UnusableException unusable) {
            json.setAll(form.refusal(unusable).json());
        } catch (Refusal refusal) {
            json.setAll(refusal.json());
        }
        List<String> key =
                json.at("/reading/key").valueStream().map(JsonNode::asText).toList();
        return json.set("items", itemsSample(key, options));
    }

    private @Nullable JsonNode itemsSample(List<String> key, Options options) {
        try {
            return options.facts
                    .itemsRequest(key)
                    .map(request -> sample(request, options))
                    .orElse(null);
        } catch (UnusableException unusable) {
            return null; // The reading's own error says why.
        }
    }

    private JsonNode sample(TableRequest request, Options options) {
        Table table = reader.open(request, options.styles, new Remarks());
        List<List<String>> rows = table.sample().stream()
                .limit(ROWS)
                .map(row -> table.columns()
                        .limit(COLUMNS)
                        .mapToObj(row::cell)
                        .map(Preview::shorten)
                        .toList())
                .toList();
        return Exchange.tree(Map.of("columns", table.header(), "rows", rows));
    }

    private static String shorten(String cell) {
        return cell.length() > LONGEST_CELL ? cell.substring(0, LONGEST_CELL) + "…" : cell;
    }
}
