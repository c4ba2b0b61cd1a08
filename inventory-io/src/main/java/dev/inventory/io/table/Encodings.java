package dev.inventory.io.table;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.diagnostic.Place;
import dev.inventory.io.UnusableException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds a text file's encoding: from its byte-order mark, else UTF-8 if all of it is, else a code page. */
public final class Encodings {
    private static final DiagnosticType RESAVE = DiagnosticType.note("remedy", "it as UTF-8", "");
    private static final DiagnosticType RESAVE_OR_NAME =
            DiagnosticType.note("remedy", "it as UTF-8 or name its code page with {--encoding}", "");
    private static final DiagnosticType MIXED_ENCODINGS = DiagnosticType.error(
            "mixed-encodings", "{place} is not UTF-8, though other text in the file is.", "Save {how}.");
    private static final DiagnosticType UNKNOWN_ENCODING = DiagnosticType.error(
            "unknown-encoding", "{place} is not UTF-8, and does not look like Windows-1252.", "Save {how}.");
    private static final DiagnosticType ENCODING_GUESSED = DiagnosticType.warning(
            "encoding-guessed",
            "{place} is not UTF-8, so the file is read as Windows-1252.",
            "If letters look wrong, save {how}.");
    private static final DiagnosticType NOT_TEXT =
            DiagnosticType.error("not-text", "{place} is not text.", "Check that it is the right file.");

    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final int BUFFER = 1 << 16;

    /** Western words have few accented letters in a row. A longer run is another script. */
    private static final int LONGEST_ACCENTED_RUN = 3;

    private Encodings() {}

    /** Opens a file's text, without its byte-order mark. */
    public static Reader read(InputFile file) throws IOException {
        Charset charset = of(file, null, RESAVE.of(), new ReadingLog());
        return decode(file.open(), charset);
    }

    /** Returns a table's encoding. {@code codePage} is for a file that is not Unicode; null means Windows-1252. */
    static Charset ofTable(InputFile file, @Nullable Charset codePage, ReadingLog log) throws IOException {
        return of(file, codePage, RESAVE_OR_NAME.of(), log);
    }

    private static Charset of(InputFile file, @Nullable Charset codePage, Diagnostic saveAs, ReadingLog log)
            throws IOException {
        Optional<Charset> marked = marked(file);
        if (marked.isPresent()) {
            return marked.get();
        }
        var check = new Utf8Check();
        try (InputStream in = file.open()) {
            check.run(in);
        }
        if (check.malformed == 0) {
            return StandardCharsets.UTF_8;
        } else if (codePage != null) {
            return codePage;
        }
        Place place = file.place().withLine(check.firstBadLine);
        if (check.wellFormed > 0) {
            throw new UnusableException(MIXED_ENCODINGS.at(place, saveAs));
        }
        if (check.longestRun > LONGEST_ACCENTED_RUN) {
            throw new UnusableException(UNKNOWN_ENCODING.at(place, saveAs));
        }
        log.add(ENCODING_GUESSED.at(place, saveAs));
        return WESTERN;
    }

    static Reader decode(InputStream bytes, Charset charset) throws IOException {
        // Windows-1252 leaves five bytes undefined. They show as replacement characters, under the warning above.
        var text = new BufferedReader(
                charset.equals(WESTERN)
                        ? new InputStreamReader(bytes, charset)
                        : new InputStreamReader(bytes, charset.newDecoder()));
        try {
            text.mark(1);
            if (text.read() != '\uFEFF') {
                text.reset();
            }
            return text;
        } catch (IOException failure) {
            text.close();
            throw failure;
        }
    }

    private static Optional<Charset> marked(InputFile file) throws IOException {
        String start;
        try (InputStream in = file.open()) {
            start = HexFormat.of().formatHex(in.readNBytes(4));
        }
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Optional.of(Charset.forName("UTF-32"));
        } else if (start.matches("fffe.*|(?!00)..00..00")) {
            return Optional.of(StandardCharsets.UTF_16LE);
        } else if (start.matches("feff.*|00(?!00)..00..")) {
            return Optional.of(StandardCharsets.UTF_16BE);
        } else if (start.equals("00000000")) {
            throw new UnusableException(NOT_TEXT.at(file.place()));
        }
        return Optional.empty();
    }

    /** Counts the characters beyond ASCII that are UTF-8, and the bytes that are not. */
    private static final class Utf8Check {
        private final CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        private final CharBuffer chars = CharBuffer.allocate(BUFFER);
        private long line = 1;
        long wellFormed;
        long malformed;
        long firstBadLine;
        long longestRun;
        private long run;

        void run(InputStream in) throws IOException {
            byte[] buffer = new byte[BUFFER];
            ByteBuffer bytes = ByteBuffer.wrap(buffer);
            for (boolean ended = false; !ended; bytes.compact()) {
                int count = in.read(buffer, bytes.position(), bytes.remaining());
                ended = count < 0;
                bytes.position(bytes.position() + Math.max(0, count)).flip();
                decode(bytes, ended);
            }
        }

        private void decode(ByteBuffer bytes, boolean ended) {
            CoderResult result;
            do {
                result = decoder.decode(bytes, chars.clear(), ended);
                count(chars.array(), chars.position());
                run = chars.position() == 0 ? run : 0;
                if (result.isError()) {
                    longestRun = Math.max(longestRun, ++run);
                    firstBadLine = malformed++ == 0 ? line : firstBadLine;
                    bytes.position(bytes.position() + result.length());
                }
            } while (!result.isUnderflow());
        }

        private void count(char[] text, int length) {
            for (int i = 0; i < length; i++) {
                if (text[i] == '\n') {
                    line++;
                } else if (text[i] > 127) {
                    wellFormed++;
                }
            }
        }
    }
}
