package dev.inventory.io.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An object per row, with the headings as its field names. */
final class JsonLinesWriter implements TableWriter {
    private final JsonGenerator json;
    private final List<String> header;

    private JsonLinesWriter(JsonGenerator json, List<String> header) {
        this.json = json;
        this.header = header;
    }

    static TableWriter open(Writer out, List<String> header) throws IOException {
        return new JsonLinesWriter(new JsonFactory().setRootValueSeparator("").createGenerator(out), header);
    }

    @Override
    public void row(List<? extends @Nullable Object> cells) throws IOException {
        json.writeStartObject();
        for (int i = 0; i < cells.size(); i++) {
            json.writeFieldName(header.get(i));
            write(cells.get(i));
        }
        json.writeEndObject();
        json.writeRaw('\n');
    }

    @Override
    public void finish() throws IOException {
        json.flush();
    }

    private void write(@Nullable Object cell) throws IOException {
        if (cell == null || Cells.isEmpty(cell)) {
            json.writeNull();
        } else if (cell instanceof Number number) {
            json.writeNumber(Cells.digits(number));
        } else if (cell instanceof Boolean truth) {
            json.writeBoolean(truth);
        } else {
            json.writeString(cell.toString());
        }
    }
}
