package dev.inventory.io.table;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Streams;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.Place;
import dev.inventory.io.SqlQuery;
import dev.inventory.io.database.Databases;
import dev.inventory.io.database.ResultCells;
import dev.inventory.io.file.Failures;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A query's result. A table is read more than once, and a query might give other rows or another order each time. So it
 * runs once, and its rows stream to a temporary file.
 */
final class QueryGrid implements TypedGrid {
    private static final int BUFFER = 1 << 16;

    private final InputFile copy;
    private List<Diagnostic> findings = List.of();
    private long lines;

    private QueryGrid(InputFile copy) {
        this.copy = copy;
    }

    static Grid of(String name, SqlQuery query, Databases databases) throws IOException {
        var grid = new QueryGrid(InputFile.temporary(name));
        try (var out =
                new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(grid.copy.path()), BUFFER))) {
            databases.run(query, grid.place(), result -> grid.save(result, out));
        }
        return grid;
    }

    @Override
    public Place place() {
        return copy.place();
    }

    @Override
    public String format() {
        return "SQL";
    }

    @Override
    public List<Diagnostic> findings() {
        return findings;
    }

    @Override
    public Stream<Row> rows() {
        DataInputStream in =
                reading(() -> new DataInputStream(new BufferedInputStream(Files.newInputStream(copy.path()), BUFFER)));
        var rows = new AbstractIterator<Row>() {
            private long line;

            @Override
            protected @Nullable Row computeNext() {
                return line == lines ? endOfData() : reading(() -> Row.readFrom(in, ++line, line / (double) lines));
            }
        };
        return Streams.stream(rows)
                .onClose(() -> reading(() -> {
                    in.close();
                    return in;
                }));
    }

    private void save(ResultCells result, DataOutputStream out) throws SQLException, IOException {
        findings = TypedGrid.timesInUtc(place(), result.instants());
        List<String> headings = result.headings();
        Row.of(++lines, headings).writeTo(out);
        var row = new Row.Builder(place());
        while (result.next()) {
            row.begin(++lines);
            for (int i = 0; i < headings.size(); i++) {
                row.add(i, result.cell(i), result.isNumber(i));
            }
            row.build(0).writeTo(out);
        }
    }

    private <T> T reading(Sheet.Read<T> read) {
        try {
            return read.get();
        } catch (IOException failure) {
            throw Failures.of("read", "the copy of " + place(), failure);
        }
    }
}
