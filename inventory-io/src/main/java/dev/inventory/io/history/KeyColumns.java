package dev.inventory.io.history;

import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.UnusableException;
import dev.inventory.io.table.Header;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The columns of a second file that hold the history's key, or some of it, such as the product without the store.
 *
 * @param parts the place in the key of each column
 * @param size the number of parts that the whole key has
 */
public record KeyColumns(List<Integer> parts, List<Integer> columns, int size) {

    private static final DiagnosticType NO_JOIN_COLUMN = DiagnosticType.error(
            "no-join-column",
            "{place} has no column {headings:quoted} to join on.",
            "Give its key column the same heading as the history's.");
    private static final DiagnosticType JOINED_ON =
            DiagnosticType.note("joined-on", "{place} is joined on {headings}.", "");

    /** Finds them by their headings, or by headings that mean the same. A part with an empty name is not looked for. */
    public static KeyColumns find(Table table, List<String> names) {
        List<Integer> parts = new ArrayList<>();
        List<Integer> columns = new ArrayList<>();
        for (int part = 0; part < names.size(); part++) {
            OptionalInt column =
                    names.get(part).isEmpty() ? OptionalInt.empty() : columnLike(names.get(part), table, names);
            if (column.isPresent() && !columns.contains(column.getAsInt())) {
                parts.add(part);
                columns.add(column.getAsInt());
            }
        }
        return new KeyColumns(parts, columns, names.size());
    }

    /** Finds them likewise and says which they are, or throws {@link UnusableException} if there are none. */
    public static KeyColumns require(Table table, List<String> names) {
        KeyColumns found = find(table, names);
        if (found.columns.isEmpty()) {
            throw new UnusableException(NO_JOIN_COLUMN.at(table.place(), names));
        }
        List<String> own = found.columns.stream().map(table.header()::get).toList();
        if (!own.equals(names)) {
            table.log().add(JOINED_ON.at(table.place(), own));
        }
        return found;
    }

    /** Returns a heading without the "Order Lines/" that Odoo puts before a line's own fields. */
    public static Header ofLine(Header heading) {
        return new Header(heading.name().replaceFirst("^orderlines?(?=.)", ""), heading.unit());
    }

    /** Throws {@link UnusableException} unless the product is among the columns. */
    public KeyColumns requireItem(Table table, List<String> names) {
        if (!parts.contains(itemPart(names))) {
            throw new UnusableException(NO_JOIN_COLUMN.at(table.place(), List.of(names.get(itemPart(names)))));
        }
        return this;
    }

    /** Returns the part of a key that names the product. */
    public static int itemPart(List<String> names) {
        IntPredicate isItem = part -> ColumnRole.ITEMS.stream().anyMatch(role -> role.fits(Header.of(names.get(part))));
        return IntStream.range(0, names.size())
                .filter(part -> ColumnRole.ITEM_CODE.fits(Header.of(names.get(part))))
                .findFirst()
                .orElseGet(() -> IntStream.range(0, names.size())
                        .filter(isItem)
                        .findFirst()
                        .orElseGet(() -> IntStream.range(0, names.size())
                                .filter(part -> canBeItem(names.get(part)))
                                .max()
                                .orElse(0)));
    }

    /** Returns whether several items of the history may share a row. */
    public boolean isPartial() {
        return parts.size() < size;
    }

    /** Returns a row's key as text. */
    public String of(Row row) {
        return Keys.join(row.cells(columns));
    }

    /** Returns the parts of an item's key that the file has, as text. */
    public String of(List<String> key) {
        return Keys.join(isPartial() ? parts.stream().map(key::get).toList() : key);
    }

    /** Returns a row's whole key, with blanks for the parts that the file lacks. */
    public List<String> whole(Row row) {
        return IntStream.range(0, size)
                .mapToObj(part -> parts.contains(part) ? row.cell(columns.get(parts.indexOf(part))) : "")
                .toList();
    }

    private static OptionalInt columnLike(String name, Table table, List<String> keyNames) {
        OptionalInt same = table.find(name);
        if (same.isPresent()) {
            return same;
        }
        Header header = Header.of(name);
        long candidates = keyNames.stream().filter(KeyColumns::canBeItem).count();
        boolean isItem = candidates == 0
                || (candidates == 1 && canBeItem(name))
                || ColumnRole.ITEMS.stream().anyMatch(role -> role.fits(header));
        List<ColumnRole> roles = isItem ? ColumnRole.ITEMS : List.of();
        Set<Header> taken = keyNames.stream().map(Header::of).collect(Collectors.toSet());
        List<Integer> alike = (ColumnRole.LOCATION.fits(header) ? List.of(ColumnRole.LOCATION) : roles)
                .stream()
                        .map(role -> table.columns()
                                .filter(i -> !taken.contains(table.meaning(i))
                                        && (role.fits(ofLine(table.meaning(i)))
                                                || ofLine(table.meaning(i)).equals(header)))
                                .boxed()
                                .toList())
                        .filter(found -> !found.isEmpty())
                        .findFirst()
                        .orElse(List.of());
        // Beside a material, SAP's "Item" is the line's number.
        List<Integer> sure = alike.size() == 2
                        && alike.stream().anyMatch(i -> table.meaning(i).name().equals("material"))
                ? alike.stream()
                        .filter(i -> !table.meaning(i).name().equals("item"))
                        .toList()
                : alike;
        return sure.size() == 1 ? OptionalInt.of(sure.get(0)) : OptionalInt.empty();
    }

    /** A name beside a code only stands in where the code is blank. */
    private static boolean canBeItem(String name) {
        Header header = Header.of(name);
        return !ColumnRole.LOCATION.fits(header)
                && !ColumnRole.DESCRIPTION.fits(header)
                && !header.name().endsWith("title");
    }
}
