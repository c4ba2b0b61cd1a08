package dev.inventory.io.table;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Streams;
import com.google.common.io.CharSource;
import com.google.common.io.Closeables;
import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.diagnostic.Place;
import dev.inventory.io.UnusableException;
import dev.inventory.io.file.Failures;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Delimited text, streamed. */
final class TextGrid implements Grid {
    private static final DiagnosticType UNCLOSED_QUOTE = DiagnosticType.error(
            "unclosed-quote",
            "{place} opens a quote that is never closed.",
            "Put the whole cell in quotes, and double any quote inside it.");
    private static final DiagnosticType STRAY_QUOTE = DiagnosticType.error(
            "stray-quote",
            "{place} has a quote that ends in the middle of a cell, or never.",
            "Put the whole cell in quotes, and double any quote inside it.");

    /** A last line of our own. If it does not come back as a row, an open quote has swallowed the end of the file. */
    private static final String END = "\uFFFF";

    private final InputFile file;
    private final Charset charset;
    private final Dialect dialect;

    TextGrid(InputFile file, Charset charset) throws IOException {
        this.file = file;
        this.charset = charset;
        try (Reader text = Encodings.decode(file.open(), charset)) {
            dialect = Dialect.of(file.place(), text);
        }
    }

    @Override
    public Place place() {
        return file.place();
    }

    @Override
    public String format() {
        return charset.name() + ", " + dialect.separatorName();
    }

    @Override
    public Optional<Character> separator() {
        return Optional.of(dialect.separator());
    }

    @Override
    public Stream<Row> rows() {
        try {
            InputFile.Content content = file.open();
            return Streams.stream(new Rows(content))
                    .skip(dialect.declared() ? 1 : 0)
                    .onClose(() -> Closeables.closeQuietly(content));
        } catch (IOException failure) {
            throw Failures.of("read", place(), failure);
        }
    }

    private final class Rows extends AbstractIterator<Row> {
        private final Row.Builder row = new Row.Builder(place());
        private final Iterator<Row> records;

        Rows(InputFile.Content content) throws IOException {
            CharSource text = new CharSource() {
                @Override
                public Reader openStream() throws IOException {
                    return Encodings.decode(content, charset);
                }
            };
            records = CsvReader.builder()
                    .fieldSeparator(dialect.separator())
                    .trimWhitespacesAroundQuotes(dialect.spacedQuotes())
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .maxBufferSize(2 * Limits.LINE_CHARACTERS)
                    .build(
                            new Handler(row, content),
                            CharSource.concat(text, CharSource.wrap("\n" + END)).openStream())
                    .iterator();
        }

        @Override
        protected @Nullable Row computeNext() {
            try {
                Row next = records.next();
                if (!next.text().endsWith(END)) {
                    return next;
                } else if (next.text().equals(END)) {
                    return endOfData();
                }
                throw badQuote(UNCLOSED_QUOTE);
            } catch (UncheckedIOException failure) {
                throw Failures.of("read", place(), Objects.requireNonNull(failure.getCause()));
            } catch (CsvParseException malformed) {
                throw explain(malformed);
            }
        }

        private UnusableException explain(CsvParseException malformed) {
            Throwable cause = Objects.requireNonNullElse(malformed.getCause(), malformed);
            if (cause instanceof UnusableException limit) {
                return limit;
            }
            // FastCSV tells its limit from a stray quote only in words.
            return String.valueOf(cause.getMessage()).contains("buffer size") ? row.tooLong() : badQuote(STRAY_QUOTE);
        }

        private UnusableException badQuote(DiagnosticType fault) {
            return new UnusableException(fault.at(place().withLine(row.line())));
        }
    }

    private static final class Handler extends AbstractBaseCsvCallbackHandler<Row> {
        private final Row.Builder row;
        private final InputFile.Content content;

        Handler(Row.Builder row, InputFile.Content content) {
            this.row = row;
            this.content = content;
        }

        @Override
        protected void handleBegin(long line) {
            row.begin(line);
        }

        @Override
        protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
            row.add(buffer, offset, length);
        }

        @Override
        protected Row buildRecord() {
            return row.build(content.share());
        }
    }
}
