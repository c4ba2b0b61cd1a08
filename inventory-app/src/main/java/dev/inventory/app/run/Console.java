package dev.inventory.app.run;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/**
 * The standard streams. A failed write to {@code out} throws, so that a full disk or a closed pipe is noticed.
 *
 * @param outIsTerminal whether a person, not a program, reads {@code out}
 * @param errIsTerminal whether {@code err} can show a progress bar
 */
public record Console(InputStream in, Writer out, PrintWriter err, boolean outIsTerminal, boolean errIsTerminal) {
    /** Returns the process's streams, in UTF-8. */
    public static Console system() {
        return new Console(
                System.in,
                writer(FileDescriptor.out),
                new PrintWriter(writer(FileDescriptor.err), true),
                isTerminal("stdout"),
                isTerminal("stderr"));
    }

    /** Writes to standard output. */
    public void print(String text) {
        try {
            out.write(text);
        } catch (IOException failure) {
            throw UnusableException.of("write", "to standard output", failure);
        }
    }

    /** Flushes standard output. */
    public void flush() {
        try {
            out.flush();
        } catch (IOException failure) {
            throw UnusableException.of("write", "to standard output", failure);
        }
    }

    private static Writer writer(FileDescriptor stream) {
        return new BufferedWriter(
                new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), 1 << 16);
    }

    /** Java cannot ask about one stream alone, so the launcher passes on what the shell knows. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal(String stream) {
        String known = System.getProperty("inventory." + stream + ".terminal");
        return known == null ? System.console() != null : Boolean.parseBoolean(known);
    }
}
