package dev.inventory.io.attribute;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.forecast.PeriodLength;
import dev.inventory.io.history.KeyJoin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What deserves a look in the rows that an item takes its attributes from. Thread-safe. */
public final class AttributeDoubts {

    private static final DiagnosticType RATE_WITHOUT_PERCENT = DiagnosticType.warning(
            "rate-without-percent",
            "{place}: {value:quoted} is read as {percent}% of the unit cost a year.",
            "If it is a percentage, write it with its sign.");
    private static final DiagnosticType FILES_DISAGREE = DiagnosticType.warning(
            "files-disagree",
            "{place}: {value:quoted} stands, though {otherPlace} has {other:quoted}.",
            "Correct one.");
    private static final DiagnosticType LABELS_DIFFER = DiagnosticType.note(
            "labels-differ", "{place}: {value:quoted} stands, though {otherPlace} has {other:quoted}.", "");
    private static final DiagnosticType STOCK_IN_PACKS = DiagnosticType.warning(
            "stock-in-packs",
            "{place}: {value:quoted} is the unit of its stock, and its sales are in {other:quoted}.",
            "Give both in one unit.");

    /** A yearly rate above this is far likelier a percentage without its sign. */
    private static final double HIGHEST_PLAIN_RATE = 2;

    private static final Pattern PACKS = Pattern.compile(
            "(?i)(case|cs|box|boxe|bx|carton|ctn|car|pack|pk|pallet|dozen|doz|dz|bag|sack|roll|drum|bundle|crate|tray)s?\\b.*");

    private final AttributeOptions options;
    private final AttributeSources sources;
    private final Optional<PeriodLength> period;

    public AttributeDoubts(AttributeOptions options, AttributeSources sources, Optional<PeriodLength> period) {
        this.options = options;
        this.sources = sources;
        this.period = period;
    }

    /** Returns whether a unit of measure holds several pieces. */
    public static boolean isPack(String unit) {
        return PACKS.matcher(unit).matches();
    }

    /** Warns of each file that lacks an item and has something that it needs, unless its other rows give that. */
    public static List<Diagnostic> ofMissingRows(List<AttributeColumns> lacking, List<ItemRow> rows) {
        return lacking.stream()
                .filter(file -> Arrays.stream(Attribute.values())
                                .filter(attribute -> file.has(attribute) && !attribute.isExceptional())
                                .anyMatch(attribute -> rows.stream()
                                        .noneMatch(row -> row.columns().has(attribute)))
                        || (rows.isEmpty()
                                && file.columnsOf(Attribute::isExceptional).isEmpty()))
                .map(file -> KeyJoin.notListed(file.table().place()))
                .toList();
    }

    /** Returns the doubt about a holding rate, given all of an item's rows. */
    public Optional<Diagnostic> ofRate(List<ItemRow> rows) {
        if (!options.hasHoldingRate()
                || sources.own(Attribute.HOLDING_COST, rows).isPresent()) {
            return Optional.empty();
        }
        return sources.own(Attribute.HOLDING_RATE, rows)
                .or(() -> sources.byDefault(Attribute.HOLDING_RATE))
                .filter(rate -> !rate.text().endsWith("%")
                        && !rate.unit().isPercent()
                        && rate.style().parse(rate.text()) > HIGHEST_PLAIN_RATE)
                .map(rate -> rate.source().get().diagnose(RATE_WITHOUT_PERCENT, 100 * rate.share()));
    }

    /** Returns the values on which an item's rows in the items files disagree with each other, or with its sales. */
    public List<Diagnostic> between(List<ItemRow> listed, List<ItemRow> sold) {
        List<Diagnostic> doubts = new ArrayList<>(0);
        if (listed.size() > 1) {
            Arrays.stream(Attribute.values())
                    .forEach(attribute -> disagreement(attribute, listed).ifPresent(doubts::add));
        }
        String ofSales = sources.text(Attribute.UOM, sold);
        sources.own(Attribute.UOM, listed)
                .filter(unit -> isPack(unit.text()) && !ofSales.isEmpty() && !isPack(ofSales))
                .ifPresent(unit -> doubts.add(unit.source().get().diagnose(STOCK_IN_PACKS, ofSales)));
        return doubts;
    }

    /** Each file's first row speaks for it. Its others are other locations. */
    private Optional<Diagnostic> disagreement(Attribute attribute, List<ItemRow> listed) {
        List<AttributeValue> values = IntStream.range(0, listed.size())
                .filter(i ->
                        i == 0 || listed.get(i).columns() != listed.get(i - 1).columns())
                .mapToObj(listed::get)
                .flatMap(row -> row.columns().value(attribute, row.row()).stream())
                .toList();
        boolean label = attribute.kind() == Attribute.Kind.LABEL && attribute != Attribute.SUPPLIER;
        return values.stream()
                .skip(1)
                .filter(other -> !values.get(0).agrees(other, attribute, period))
                .findFirst()
                .map(other -> values.get(0)
                        .source()
                        .get()
                        .diagnose(
                                label ? LABELS_DIFFER : FILES_DISAGREE,
                                other.source().get().place(),
                                other.text()));
    }
}
