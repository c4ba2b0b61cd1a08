package dev.inventory.io.purchasing;

import dev.inventory.io.UnusableException;
import dev.inventory.io.history.Keys;
import dev.inventory.io.table.ReadingLog;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import dev.inventory.io.table.TableOptions;
import dev.inventory.io.table.TableReader;
import dev.inventory.io.table.TableRequest;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the orders that a file of purchase lines names, even those of which nothing is left to come. */
public final class OrderReferences {
    /** An order's own number, or the document that it was made from. */
    private static final Pattern HEADING =
            Pattern.compile(LineColumns.REFERENCE + "|origin|source(document)?|(vendor|supplier|your|our)ref(erence)?");

    private static final Pattern DRAFT = Pattern.compile("(?i)(draft|rfq|request for quotation|quotation)( .*)?");

    private OrderReferences() {}

    /** Returns them without case or spaces. A draft has not been sent, and is left out. */
    public static Set<String> in(Path file, TableReader reader, TableOptions options) {
        Table table;
        try {
            var wanted = new TableRequest(file, null, null, null, OpenOrderLines::isKnown, OpenOrderLines::fits);
            table = reader.open(wanted, options, new ReadingLog());
        } catch (UnusableException refusal) {
            if (refusal.diagnostic().code().equals("no-rows")) {
                return Set.of();
            }
            throw refusal;
        }
        List<Integer> named = columns(table, HEADING.asMatchPredicate());
        List<Integer> statuses = columns(table, name -> name.matches(".*(status|state)"));
        try (Stream<Row> rows = table.rows()) {
            return rows.filter(row -> row.cells(statuses).stream().noneMatch(DRAFT.asMatchPredicate()))
                    .flatMap(row -> row.cells(named).stream())
                    .map(Keys::loose)
                    .collect(Collectors.toSet());
        }
    }

    private static List<Integer> columns(Table table, Predicate<String> name) {
        return table.columns()
                .filter(column -> name.test(table.meaning(column).name()))
                .boxed()
                .toList();
    }
}
