package dev.inventory.app.console;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.Severity;
import dev.inventory.io.file.Failures;
import dev.inventory.io.text.Text;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;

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
            throw Failures.of("write", "to standard output", failure);
        }
    }

    /** Writes diagnostics to standard error, a line each. */
    public void tell(List<Diagnostic> diagnostics) {
        diagnostics.forEach(diagnostic -> err.println(Text.printable(line(diagnostic))));
    }

    /** Returns a diagnostic as the command line shows it. */
    public static String line(Diagnostic diagnostic) {
        return (diagnostic.severity() == Severity.WARNING ? "Warning: " : "") + diagnostic.message();
    }

    /** Flushes standard output. */
    public void flush() {
        try {
            out.flush();
        } catch (IOException failure) {
            throw Failures.of("write", "to standard output", failure);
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
