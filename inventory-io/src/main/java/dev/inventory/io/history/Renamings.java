package dev.inventory.io.history;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The names that one item has had, where its key is written "[CODE] name". */
final class Renamings {
    private static final DiagnosticType NAMES_AT_ONCE = DiagnosticType.warning(
            "names-at-once",
            "{place}: {name:quoted} and {other:quoted} share a code and are summed as one item, though both sold at the same time.",
            "If they are two products, give each its own code.");

    private final Table table;
    private final List<Integer> key;
    /** The periods in which each name sold. Null until a line has such a key, as most items never do. */
    private @Nullable Map<List<String>, LongSummaryStatistics> spans;

    Renamings(Table table, List<Integer> key) {
        this.table = table;
        this.key = key;
    }

    /** Returns a key without the names that follow its codes. */
    static List<String> codes(List<String> key) {
        for (String part : key) {
            if (part.startsWith("[")) {
                return key.stream().map(Keys::codes).toList();
            }
        }
        return key;
    }

    void add(Row row, long period) {
        for (int column : key) {
            if (row.cell(column).startsWith("[")) {
                spans = spans == null ? new LinkedHashMap<>(2) : spans;
                spans.computeIfAbsent(row.cells(key), unused -> new LongSummaryStatistics())
                        .accept(period);
                return;
            }
        }
    }

    /** A new name follows the old one. Two that overlap may be products that share a tag, such as "[SALE]". */
    Optional<Diagnostic> warning() {
        if (spans == null) {
            return Optional.empty();
        }
        var names = spans.entrySet().stream()
                .sorted(Comparator.comparingLong(name -> name.getValue().getMin()))
                .toList();
        return IntStream.range(1, names.size())
                .filter(i -> names.get(i).getValue().getMin()
                                < names.get(i - 1).getValue().getMax()
                        || names.get(i).getValue().getMin()
                                == names.get(i - 1).getValue().getMin())
                .mapToObj(i -> NAMES_AT_ONCE.at(
                        table.place(),
                        String.join(" ", names.get(i - 1).getKey()),
                        String.join(" ", names.get(i).getKey())))
                .findFirst();
    }
}
