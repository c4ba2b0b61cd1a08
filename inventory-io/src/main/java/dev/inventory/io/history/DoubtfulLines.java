package dev.inventory.io.history;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.diagnostic.Place;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Spots lines whose status or type suggests that they are not demand, in a table of no known layout. */
final class DoubtfulLines {
    private static final DiagnosticType FLAGGED = DiagnosticType.warning(
            "doubtful-lines",
            "{place} is set on lines that are counted as demand.",
            "If they are not demand, give {rule:--where}.");
    private static final DiagnosticType DOUBTFUL_LINES = DiagnosticType.warning(
            "doubtful-lines",
            "{place} says {values:quoted} on lines that are counted as demand.",
            "If they are not demand, give {rule:--where}.");

    private static final Pattern NOT_DEMAND = Pattern.compile(
            "(?i)cancel+(ed|ation)?|void(ed)?|draft|quot(e|ation)( sent)?|estimate|pro.?forma|rejected|failed|deleted|storn(o|iert)|annul\\S*|entwurf"
                    + "|(stock |internal |material )?transfer([ _-](in|out))?|((goods|purchase|stock|material|po)[ _-])?receipt|purchase|(stock |inventory )?(adjustment|count|reconciliation)|write.?off|scrap|in|inbound");

    /** With a quantity below zero these are netted like any return, and need no warning. */
    private static final Pattern RETURN =
            Pattern.compile("(?i)(customer |sales )?(refund(ed)?|return(ed)?)|credit( note| memo)?");

    private static final Pattern NO = Pattern.compile("(?i)false|f|no|n|0|falsch|nein|null|-");
    private static final int MOST_REMEMBERED = 1000;

    private final Table table;
    private final int[] statuses;
    private final int[] flags;
    private final Map<String, Verdict> verdicts = new ConcurrentHashMap<>();

    private enum Verdict {
        DEMAND,
        RETURN,
        NOT_DEMAND
    }

    /** A cell that puts its line in doubt. A column of flags or dates has no value to list. */
    record Doubt(int column, String value) {}

    DoubtfulLines(Table table, HistoryOptions options, List<Integer> key) {
        this.table = table;
        Set<Integer> judged = options.vouched().stream()
                .flatMap(heading -> table.find(heading).stream().boxed())
                .collect(Collectors.toSet());
        IntPredicate open = column -> !judged.contains(column) && !key.contains(column);
        statuses = ColumnRole.STATUS.in(table).filter(open).toArray();
        flags = ColumnRole.CANCELLED.in(table).filter(open).toArray();
    }

    /** Returns what is doubtful about a line with the given quantity, if anything is. */
    @Nullable
    Doubt of(Row row, double units) {
        for (int column : statuses) {
            String value = row.cell(column);
            Verdict verdict = verdicts.size() < MOST_REMEMBERED
                    ? verdicts.computeIfAbsent(value, DoubtfulLines::judge)
                    : judge(value);
            if (verdict == Verdict.NOT_DEMAND ? units != 0 : verdict == Verdict.RETURN && units > 0) {
                return new Doubt(column, value);
            }
        }
        for (int column : flags) {
            if (units > 0
                    && !row.isBlank(column)
                    && !NO.matcher(row.cell(column)).matches()) {
                return new Doubt(column, "");
            }
        }
        return null;
    }

    /** Returns a warning for each column, with the condition that would drop its doubtful lines. */
    List<Diagnostic> warnings(Collection<Doubt> doubts) {
        Map<Integer, Set<String>> byColumn = doubts.stream()
                .collect(Collectors.groupingBy(
                        Doubt::column,
                        TreeMap::new,
                        Collectors.mapping(Doubt::value, Collectors.toCollection(TreeSet::new))));
        return byColumn.entrySet().stream()
                .map(column -> {
                    String heading = table.header().get(column.getKey());
                    Place place = table.place().withColumn(heading);
                    return column.getValue().contains("")
                            ? FLAGGED.at(place, quoted(heading + "=,false,no,0"))
                            : DOUBTFUL_LINES.at(
                                    place,
                                    column.getValue(),
                                    quoted(heading + "!=" + String.join(",", column.getValue())));
                })
                .toList();
    }

    private static Verdict judge(String value) {
        return NOT_DEMAND.matcher(value).matches()
                ? Verdict.NOT_DEMAND
                : RETURN.matcher(value).matches() ? Verdict.RETURN : Verdict.DEMAND;
    }

    /** The remedy may be pasted into a shell, where a heading must stay text. */
    private static String quoted(String rule) {
        return "'" + rule.replace("'", "'\\''") + "'";
    }
}
