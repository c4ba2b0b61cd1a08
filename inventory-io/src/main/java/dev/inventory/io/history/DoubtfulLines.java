package dev.inventory.io.history;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.diagnostic.Place;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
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

    private static final DiagnosticType FLAGS_NOT_USED = DiagnosticType.warning(
            "flags-not-used",
            "{place} marks times out of stock, whose sales are read as all the demand.",
            "Give this file as {--in-stock} too.");

    /** These say the same whatever words stand round them. */
    private static final Pattern CALLED_OFF = Pattern.compile(
            "\\b(cancel+(ed|ation)?|void(ed)?|rejected|declined|failed|deleted|abandoned|storn(o|iert)|annul\\S*)\\b");
    /** These must be all that a cell says: "transfer paper" and "sales receipt" are demand. */
    private static final Pattern NOT_DEMAND = Pattern.compile(
            "(wc )?(checkout )?(draft|quot(e|ation)|estimate|pro ?forma|entwurf|expired|trash)( (sent|order|invoice|quotation))?"
                    + "|((stock|internal|material|warehouse|store|branch|inventory) )?(transfer(red)?|adjust(ment|ed)?|count|reconciliation)( (in|out|order|(to|from) .*))?"
                    + "|((goods|purchase|stock|material|po) )?receipt|purchase( (order|invoice|return))?|(goods|stock) (in|received)|received from .*"
                    + "|stock ?take|opening (stock|balance)|writ(e|ten) ?off|scrap(ped)?|shrinkage|inbound|wareneingang|umlagerung");
    /** As a line's kind these bring stock in. As its status or state they may mean an order received, or Indiana. */
    private static final Pattern INWARD =
            Pattern.compile("in|incoming|inward|receiv(ed?|ing)|restock(ed)?|po|grn|eingang");
    /** With a quantity below zero these are netted like any return, and need no warning. */
    private static final Pattern RETURN =
            Pattern.compile("\\b(refund(ed)?|return(ed)?|credit (note|memo)|chargeback)\\b|^credit$");

    private static final Pattern DENIED = Pattern.compile("\\b(not?|non|partial(ly)?)[ ](cancel|void|refund|return)");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern NO = Pattern.compile("(?i)false|f|no|n|0|falsch|nein|null|-");
    private static final int MOST_REMEMBERED = 1000;

    private final Table table;
    private final int[] statuses;
    private final int[] flags;
    private final int[] stockFlags;
    private final Map<Doubt, Verdict> verdicts = new ConcurrentHashMap<>();

    private enum Verdict {
        DEMAND,
        RETURN,
        NOT_DEMAND
    }

    /** A cell that puts its line in doubt. A column of flags or dates has no value to list. */
    record Doubt(int column, String value) {}

    DoubtfulLines(Table table, HistoryOptions options, List<Integer> key, IntPredicate isAttribute) {
        this.table = table;
        Set<Integer> judged = options.vouched().stream()
                .flatMap(heading -> table.find(heading).stream().boxed())
                .collect(Collectors.toSet());
        IntPredicate open = column -> !judged.contains(column) && !key.contains(column);
        statuses = ColumnRole.STATUS.in(table).filter(open).toArray();
        flags = ColumnRole.CANCELLED.in(table).filter(open).toArray();
        stockFlags = table.columns()
                .filter(open)
                .filter(column -> !options.hasStockFlags()
                        && !isAttribute.test(column)
                        && StockoutFormat.isFlagHeading(table.header().get(column)))
                .toArray();
    }

    /** Returns what is doubtful about a line with the given quantity, if anything is. */
    @Nullable
    Doubt of(Row row, double units) {
        for (int column : statuses) {
            var cell = new Doubt(column, row.cell(column));
            Verdict verdict =
                    verdicts.size() < MOST_REMEMBERED ? verdicts.computeIfAbsent(cell, this::judge) : judge(cell);
            if (verdict == Verdict.NOT_DEMAND ? units != 0 : verdict == Verdict.RETURN && units > 0) {
                return cell;
            }
        }
        for (int column : flags) {
            if (units > 0
                    && !row.isBlank(column)
                    && !NO.matcher(row.cell(column)).matches()) {
                return new Doubt(column, "");
            }
        }
        for (int column : stockFlags) {
            if (StockoutFormat.saysOut(table.meaning(column), row.cell(column))) {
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
                    if (StockoutFormat.isFlagHeading(heading)) {
                        return FLAGS_NOT_USED.at(place);
                    }
                    return column.getValue().contains("")
                            ? FLAGGED.at(place, quoted(heading + "=,false,no,0"))
                            : DOUBTFUL_LINES.at(
                                    place,
                                    column.getValue(),
                                    quoted(heading + "!=" + String.join(",", column.getValue())));
                })
                .toList();
    }

    private Verdict judge(Doubt cell) {
        String words = BETWEEN_WORDS
                .matcher(cell.value().toLowerCase(Locale.ROOT))
                .replaceAll(" ")
                .strip();
        String heading = table.meaning(cell.column()).name();
        boolean isKind = !heading.endsWith("state") && (!heading.endsWith("status") || words.equals("in"));
        if (DENIED.matcher(words).find()) {
            return Verdict.DEMAND;
        } else if (CALLED_OFF.matcher(words).find()
                || NOT_DEMAND.matcher(words).matches()
                || (isKind && INWARD.matcher(words).matches())) {
            return Verdict.NOT_DEMAND;
        }
        return RETURN.matcher(words).find() ? Verdict.RETURN : Verdict.DEMAND;
    }

    /** The remedy may be pasted into a shell, where a heading must stay text. */
    private static String quoted(String rule) {
        return "'" + rule.replace("'", "'\\''") + "'";
    }
}
