package dev.inventory.io.table;

import dev.inventory.io.Setting;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The table that a caller is looking for in a file.
 *
 * @param sheet the sheet that the user named
 * @param sheetSetting the setting that names one, if there is one
 * @param headerLine the line that the user gave for the header
 * @param isKnown whether a heading means something to the caller, which tells the header from the notes above it
 * @param fits whether a sheet holds what the caller wants
 */
public record TableRequest(
        Path file,
        @Nullable String sheet,
        @Nullable Setting sheetSetting,
        @Nullable Integer headerLine,
        Predicate<String> isKnown,
        Predicate<Table> fits) {}
