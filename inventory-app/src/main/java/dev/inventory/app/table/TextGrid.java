package dev.inventory.app.table;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Streams;
import com.google.common.io.CharSource;
import com.google.common.io.Closeables;
import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import dev.inventory.app.run.UnusableException;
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
    /** A last line of our own. If it does not come back as a row, an open quote has swallowed the end of the file. */
    private static final String END = "\uFFFF";

    private final InputFile file;
    private final Charset charset;
    private final Dialect dialect;

    TextGrid(InputFile file, Charset charset) throws IOException {
        this.file = file;
        this.charset = charset;
        try (Reader text = Encodings.decode(file.open(), charset)) {
            dialect = Dialect.of(file.name(), text);
        }
    }

    @Override
    public String name() {
        return file.name();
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
            throw UnusableException.of("read", name(), failure);
        }
    }

    private final class Rows extends AbstractIterator<Row> {
        private final Row.Builder row = new Row.Builder(name());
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
                throw badQuote("opens a quote that is never closed");
            } catch (UncheckedIOException failure) {
                throw UnusableException.of("read", name(), Objects.requireNonNull(failure.getCause()));
            } catch (CsvParseException malformed) {
                throw explain(malformed);
            }
        }

        private UnusableException explain(CsvParseException malformed) {
            Throwable cause = Objects.requireNonNullElse(malformed.getCause(), malformed);
            if (cause instanceof UnusableException limit) {
                return limit;
            }
            return String.valueOf(cause.getMessage()).contains("buffer size")
                    ? row.tooLong()
                    : badQuote("has a quote that ends in the middle of a cell, or never");
        }

        private UnusableException badQuote(String fault) {
            return new UnusableException(name() + ", line " + row.line() + " " + fault
                    + ". Put the whole cell in quotes, and double any quote inside it.");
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
