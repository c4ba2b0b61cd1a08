package dev.inventory.io.output;

import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.diagnostic.Place;
import dev.inventory.io.UnusableException;
import dev.inventory.io.file.Failures;
import dev.inventory.io.file.OutputFile;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Opens tables for writing, each in the format that its file's name asks for. */
public final class TableOutputs {
    private static final DiagnosticType UNKNOWN_OUTPUT_FORMAT = DiagnosticType.error(
            "unknown-output-format", "Cannot write {place} as {extension}.", "End its name in one of {extensions}.");

    /** CSV under one of these names would mislead whatever opens it. Under any other name it is the default. */
    private static final Set<String> OTHER_FORMATS =
            Set.of(".xls", ".xlsm", ".xlsb", ".ods", ".json", ".gz", ".zip", ".parquet", ".pdf", ".html", ".xml");

    private final List<TableFormat> formats;
    private final Writer standardOutput;

    public TableOutputs(Collection<? extends TableFormat> formats, Writer standardOutput) {
        this.formats = List.copyOf(formats);
        this.standardOutput = standardOutput;
    }

    /**
     * Starts a table, or throws {@link UnusableException}.
     *
     * @param file where it goes; null or {@code -} for CSV on standard output
     * @param inputs the files that it must not replace
     */
    public TableOutput open(@Nullable Path file, List<Path> inputs, List<String> header) {
        return open(file, inputs, header, StandardFormat.XLSX);
    }

    /** Starts a table likewise, with another format in place of the standard workbook. */
    public TableOutput open(@Nullable Path file, List<Path> inputs, List<String> header, TableFormat workbook) {
        Path target = file == null || file.toString().equals("-") ? null : file;
        String name = target == null ? "to standard output" : target.toString();
        try {
            if (target == null) {
                return new TableOutput(name, new HeldOutput(standardOutput), StandardFormat.CSV, header);
            }
            TableFormat format = formatOf(target);
            OutputFile.requireDistinct(target, inputs);
            return new TableOutput(
                    name, new OutputFile(target), format == StandardFormat.XLSX ? workbook : format, header);
        } catch (IOException failure) {
            throw Failures.of("write", name, failure);
        }
    }

    private TableFormat formatOf(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        String extension = name.contains(".") ? name.substring(name.lastIndexOf('.')) : "";
        Optional<TableFormat> known = formats.stream()
                .filter(format -> format.extensions().contains(extension))
                .findFirst();
        if (known.isEmpty() && OTHER_FORMATS.contains(extension)) {
            throw new UnusableException(UNKNOWN_OUTPUT_FORMAT.at(
                    Place.ofFile(file.toString()),
                    extension,
                    formats.stream().map(format -> format.extensions().get(0)).toList()));
        }
        return known.orElse(StandardFormat.CSV);
    }
}
