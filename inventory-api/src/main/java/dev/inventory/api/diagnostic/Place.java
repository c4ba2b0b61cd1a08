package dev.inventory.api.diagnostic;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Where in the input something is. Any part may be absent. Immutable. */
public final class Place implements Serializable {
    private static final long serialVersionUID = 1L;

    /** No place in particular. */
    public static final Place NONE = new Place(null, null, null, 0, null, new String[0]);

    private final @Nullable String setting;
    private final @Nullable String file;
    private final @Nullable String sheet;
    private final long line;
    private final @Nullable String column;
    private final String[] item;

    private Place(
            @Nullable String setting,
            @Nullable String file,
            @Nullable String sheet,
            long line,
            @Nullable String column,
            String[] item) {
        this.setting = setting;
        this.file = file;
        this.sheet = sheet;
        this.line = line;
        this.column = column;
        this.item = item;
    }

    /** Returns a whole file or table, under the name that its user knows. */
    public static Place ofFile(String name) {
        return new Place(null, name, null, 0, null, NONE.item);
    }

    /** Returns a setting of the run, by its name in a settings file. */
    public static Place ofSetting(String name) {
        return new Place(name, null, null, 0, null, NONE.item);
    }

    /** Returns this place within a workbook's sheet. */
    public Place withSheet(String title) {
        return new Place(setting, file, title, line, column, item);
    }

    /** Returns this place on a line of text or a row of a sheet, counted from 1. */
    public Place withLine(long number) {
        return new Place(setting, file, sheet, number, column, item);
    }

    /** Returns this place in the column with the given heading. */
    public Place withColumn(String heading) {
        return new Place(setting, file, sheet, line, heading, item);
    }

    /** Returns this place for the item with the given key. */
    public Place withItem(List<String> key) {
        return new Place(setting, file, sheet, line, column, key.toArray(String[]::new));
    }

    /** Returns the setting's name. */
    public Optional<String> setting() {
        return Optional.ofNullable(setting);
    }

    /** Returns the file's name. */
    public Optional<String> file() {
        return Optional.ofNullable(file);
    }

    /** Returns the sheet's title. */
    public Optional<String> sheet() {
        return Optional.ofNullable(sheet);
    }

    /** Returns the line or row, from 1. */
    public OptionalLong line() {
        return line == 0 ? OptionalLong.empty() : OptionalLong.of(line);
    }

    /** Returns the column's heading. */
    public Optional<String> column() {
        return Optional.ofNullable(column);
    }

    /** Returns the item's key, which is empty if the place is not one item's. */
    public List<String> item() {
        return List.of(item);
    }

    /** Names the place without its item, which a reader has beside it: {@code items.csv, line 41, column "MOQ"}. */
    @Override
    public String toString() {
        return describe(SettingNames.FLAGS);
    }

    String describe(SettingNames names) {
        var parts = new StringJoiner(", ");
        if (setting != null) {
            parts.add(names.name(setting, ""));
        }
        if (file != null) {
            parts.add(file);
        }
        if (sheet != null) {
            parts.add("sheet " + ValueFormat.quoted(sheet));
        }
        if (line > 0) {
            parts.add((sheet == null ? "line " : "row ") + line);
        }
        if (column != null) {
            parts.add("column " + ValueFormat.quoted(column));
        }
        return parts.toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Place place
                && Objects.equals(setting, place.setting)
                && Objects.equals(file, place.file)
                && Objects.equals(sheet, place.sheet)
                && line == place.line
                && Objects.equals(column, place.column)
                && Arrays.equals(item, place.item);
    }

    @Override
    public int hashCode() {
        return Objects.hash(setting, file, sheet, line, column, Arrays.hashCode(item));
    }
}
