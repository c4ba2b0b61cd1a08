package dev.inventory.app.table;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that settle what a file's content cannot. They apply to every file of a command. */
public final class TableOptions {
    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark, where a number such as 1.234 could be read two ways.")
    @Nullable
    NumberStyle decimal;

    @Option(names = "--date-order", paramLabel = "dmy|mdy|ymd", description = "How to read a date such as 01/02/2024.")
    @Nullable
    DateOrder dateOrder;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The code page of text that is not Unicode. Default: windows-1252.")
    @Nullable
    Charset encoding;
}
