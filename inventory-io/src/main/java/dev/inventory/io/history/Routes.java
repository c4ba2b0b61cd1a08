package dev.inventory.io.history;

import dev.inventory.io.table.PeriodLabelParser;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Spots receipts and transfers in a list of stock moves, by where each line comes from and goes to. */
final class Routes {
    private static final Pattern CONSUMER = Pattern.compile("(?i)\\b(customers?|kunden?|clients?|production)\\b");
    private static final Pattern SUPPLIER =
            Pattern.compile("(?i)\\b(vendors?|suppliers?|lieferant(en)?|adjustment)\\b");
    private static final Pattern NO_CONSUMER =
            Pattern.compile("(?i)/(stock|input|output)\\b|\\b(vendors?|suppliers?|scrap|transit|adjustment)\\b");

    private final int source;
    private final int destination;

    private Routes(int source, int destination) {
        this.source = source;
        this.destination = destination;
    }

    /** Returns nothing unless a table has both columns, and the user has chosen no values of either. */
    static Optional<Routes> of(Table table, HistoryOptions options) {
        IntPredicate open = column -> options.vouched().stream()
                .noneMatch(heading -> table.find(heading).equals(OptionalInt.of(column)));
        int source = ColumnRole.SOURCE.in(table).filter(open).findFirst().orElse(-1);
        int destination =
                ColumnRole.DESTINATION.in(table).filter(open).findFirst().orElse(-1);
        return source < 0 || destination < 0 ? Optional.empty() : Optional.of(new Routes(source, destination));
    }

    Moves start() {
        return new Moves();
    }

    /** The places that one item has moved between. */
    final class Moves {
        private final Set<String> sources = new HashSet<>();
        private final Set<String> destinations = new HashSet<>();

        void add(Row row) {
            sources.add(row.cell(source));
            destinations.add(row.cell(destination));
        }

        /** A place that the item also leaves holds stock, so a move to it is no demand. */
        Stream<DoubtfulLines.Doubt> doubts() {
            List<DoubtfulLines.Doubt> inward = destinations.stream()
                    .filter(place ->
                            !place.isEmpty() && !CONSUMER.matcher(place).find())
                    .filter(place -> NO_CONSUMER.matcher(place).find()
                            || (sources.contains(place) && !PeriodLabelParser.isDate(place)))
                    .map(place -> new DoubtfulLines.Doubt(destination, place))
                    .toList();
            return inward.isEmpty()
                    ? sources.stream()
                            .filter(SUPPLIER.asPredicate())
                            .map(place -> new DoubtfulLines.Doubt(source, place))
                    : inward.stream();
        }
    }
}
