package dev.inventory.io.table;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Streams;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.diagnostic.Place;
import dev.inventory.io.UnusableException;
import dev.inventory.io.file.Failures;
import dev.inventory.io.parquet.ParquetFile;
import dev.inventory.io.parquet.ParquetPart;
import dev.inventory.io.text.Text;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A Parquet file, or a folder of them, streamed.
 *
 * @param headings the files' own columns, and then those of the folders' names
 */
record ParquetGrid(
        Place place, List<ParquetPart> parts, List<String> headings, long rowCount, List<Diagnostic> findings)
        implements TypedGrid {
    private static final DiagnosticType DAMAGED = DiagnosticType.error(
            "damaged-parquet", "Cannot read {place} as Parquet: {reason:quoted}.", "Copy or export it again.");
    private static final DiagnosticType UNSUPPORTED = DiagnosticType.error(
            "unsupported-parquet",
            "{place} uses {feature}, which is not read.",
            "Write it again as plain Parquet, with Snappy, Zstandard or gzip.");
    private static final DiagnosticType PARTS_DIFFER = DiagnosticType.error(
            "parquet-parts-differ",
            "{place}: {part} has other columns than {first}.",
            "Keep only one table's files in the folder.");
    private static final DiagnosticType COLUMNS_LEFT_OUT = DiagnosticType.note(
            "columns-left-out", "{place}: {columns:quoted} hold lists or other values that are not read.", "");

    static Grid of(InputFile file) {
        return reading(file.place(), () -> of(file.place(), List.of(new ParquetPart(file.path(), Map.of()))));
    }

    /** Returns the table that a folder's Parquet files make, if it has any. */
    static Optional<Grid> ofFolder(Path folder) {
        Place place =
                Place.ofFile(String.valueOf(folder.toAbsolutePath().normalize().getFileName()));
        return reading(place, () -> {
            List<ParquetPart> parts = ParquetPart.in(folder);
            return parts.isEmpty() ? Optional.empty() : Optional.of(of(place, parts));
        });
    }

    private static Grid of(Place place, List<ParquetPart> parts) throws IOException {
        List<String> headings = List.of();
        Set<Diagnostic> findings = new LinkedHashSet<>();
        long rows = 0;
        long bytes = 0;
        for (ParquetPart part : parts) {
            try (ParquetFile file = ParquetFile.open(part.path())) {
                List<String> own = Stream.concat(file.headings().stream(), part.partition().keySet().stream())
                        .distinct()
                        .toList();
                if (bytes > 0 && !own.equals(headings)) {
                    throw new UnusableException(PARTS_DIFFER.at(place, name(part), name(parts.get(0))));
                } else if (!file.leftOut().isEmpty()) {
                    findings.add(COLUMNS_LEFT_OUT.at(place, file.leftOut()));
                }
                findings.addAll(TypedGrid.timesInUtc(place, file.instants()));
                headings = own;
                rows += file.rowCount();
                bytes += Files.size(part.path());
            }
        }
        if ((double) rows * Math.max(1, headings.size())
                > Math.max(Limits.PARQUET_FREE_CELLS, Limits.PARQUET_CELLS_A_BYTE * bytes)) {
            throw Limits.unpackedTooLarge(
                    place,
                    Text.count(Limits.PARQUET_CELLS_A_BYTE, "cell") + " a byte",
                    "If it is sound, export it as CSV.");
        }
        return new ParquetGrid(place, parts, headings, rows, List.copyOf(findings));
    }

    @Override
    public String format() {
        return parts.size() == 1 ? "Parquet" : "Parquet, " + Text.count(parts.size(), "file");
    }

    @Override
    public Stream<Row> rows() {
        var rows = new Rows(this);
        return Streams.stream(rows).onClose(() -> reading(place, rows::closePart));
    }

    private static String name(ParquetPart part) {
        return String.valueOf(part.path().getFileName());
    }

    /** A damaged file fails in the decoders with all manner of exceptions. */
    private static <T> T reading(Place place, Sheet.Read<T> read) {
        try {
            return read.get();
        } catch (UnusableException explained) {
            throw explained;
        } catch (FileSystemException failure) {
            throw Failures.of("read", place, failure);
        } catch (UnsupportedOperationException unread) {
            throw new UnusableException(UNSUPPORTED.at(place, String.valueOf(unread.getMessage())));
        } catch (IOException damaged) {
            throw new UnusableException(DAMAGED.at(place, String.valueOf(damaged.getMessage())));
        } catch (RuntimeException damaged) {
            throw new UnusableException(DAMAGED.at(place, "its pages cannot be decoded"));
        }
    }

    /** One pass. */
    private static final class Rows extends AbstractIterator<Row> {
        private final ParquetGrid grid;
        private final Iterator<ParquetPart> parts;
        private final Row.Builder row;
        private final String[] cells;
        private final boolean[] isNumber;
        private @Nullable ParquetFile file;
        private long line;

        Rows(ParquetGrid grid) {
            this.grid = grid;
            parts = grid.parts().iterator();
            row = new Row.Builder(grid.place());
            cells = grid.headings().toArray(String[]::new);
            isNumber = new boolean[cells.length];
        }

        @Override
        protected @Nullable Row computeNext() {
            if (line > 0 && !reading(grid.place(), this::read)) {
                return endOfData();
            }
            row.begin(++line);
            for (int i = 0; i < cells.length; i++) {
                row.add(i, cells[i], isNumber[i]);
            }
            return row.build(line / (grid.rowCount() + 1.0));
        }

        private boolean read() throws IOException {
            while (file == null || !file.read(cells)) {
                if (!closePart()) {
                    return false;
                }
                ParquetPart part = parts.next();
                file = ParquetFile.open(part.path());
                int own = file.headings().size();
                for (int i = 0; i < cells.length; i++) {
                    isNumber[i] = i < own && file.isNumber(i);
                    cells[i] = part.partition().getOrDefault(grid.headings().get(i), "");
                }
            }
            return true;
        }

        /** Returns whether another part follows. */
        private boolean closePart() throws IOException {
            if (file != null) {
                file.close();
            }
            return parts.hasNext();
        }
    }
}
