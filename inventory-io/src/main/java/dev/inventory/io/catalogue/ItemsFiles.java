package dev.inventory.io.catalogue;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.io.attribute.AttributeColumns;
import dev.inventory.io.attribute.AttributeDoubts;
import dev.inventory.io.attribute.AttributeOptions;
import dev.inventory.io.attribute.ItemRow;
import dev.inventory.io.history.KeyColumns;
import dev.inventory.io.history.SalesHistory;
import dev.inventory.io.layout.StockTable;
import dev.inventory.io.location.LocationTree;
import dev.inventory.io.table.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The items files together. Of two that have a value for an item, the later stands. */
final class ItemsFiles {

    /** The later first. */
    private final List<ItemsFile> files = new ArrayList<>();

    private final List<List<String>> unsold = new ArrayList<>();
    private final boolean plain;

    ItemsFiles(List<Table> tables, AttributeOptions options, SalesHistory history, Optional<LocationTree> locations) {
        List<List<String>> sources = locations
                .map(tree -> {
                    try (Stream<SalesHistory.Entry> entries = history.entries()) {
                        return tree.missingSources(
                                entries.map(SalesHistory.Entry::key).peek(tree::requireListed));
                    }
                })
                .orElse(List.of());
        List<String> keyNames = history.layout().keyNames();
        List<StockTable> listed =
                tables.stream().map(table -> StockTable.of(table, keyNames)).toList();
        plain = listed.stream().allMatch(StockTable::plain);
        listed.forEach(each -> files.add(new ItemsFile(
                new AttributeColumns(each.table(), options, each.attributes(), false),
                history,
                tables.size() == 1,
                sources)));
        // A file with the whole key goes first, so that one with part of it joins its items and adds none.
        files.stream()
                .map(ItemsFile::join)
                .sorted(Comparator.comparingInt(join -> -join.keyColumns().size()))
                .forEach(join -> {
                    List<List<String>> own = join.unsoldBesides(unsold);
                    if (join.key().parts().contains(KeyColumns.itemPart(keyNames))
                            || !join.key().isPartial()) {
                        unsold.addAll(own);
                    }
                });
        Collections.reverse(files);
        unsold.addAll(0, sources);
        locations.filter(tree -> unsold.size() > sources.size()).ifPresent(tree -> {
            try (Stream<SalesHistory.Entry> entries = history.entries()) {
                unsold.addAll(
                        tree.missingSources(Stream.concat(entries.map(SalesHistory.Entry::key), unsold.stream())));
            }
        });
    }

    /** Returns whether no file has a known layout, so that their headings are their own. */
    boolean arePlain() {
        return plain;
    }

    /** Returns the keys of the items that the history lacks, and of the sources that any item needs. */
    List<List<String>> unsold() {
        return unsold;
    }

    List<AttributeColumns> columns() {
        return files.stream().map(ItemsFile::columns).toList();
    }

    /** Returns an item's rows, or throws an {@link InvalidInputException} if it has a repeated or a broken one. */
    List<ItemRow> rowsOf(List<String> key, List<Diagnostic> warnings) {
        List<ItemRow> rows = new ArrayList<>(2);
        List<AttributeColumns> lacking = new ArrayList<>(0);
        for (ItemsFile file : files) {
            file.addWarnings(key, warnings);
            if (!rows.addAll(file.rowsOf(key))) {
                lacking.add(file.columns());
            }
        }
        warnings.addAll(AttributeDoubts.ofMissingRows(lacking, rows));
        return rows;
    }
}
