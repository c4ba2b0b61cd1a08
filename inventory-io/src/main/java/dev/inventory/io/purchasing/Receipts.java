package dev.inventory.io.purchasing;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.forecast.PeriodLength;
import dev.inventory.io.UnusableException;
import dev.inventory.io.history.KeyColumns;
import dev.inventory.io.history.Keys;
import dev.inventory.io.table.Header;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import dev.inventory.planning.Item;
import dev.inventory.planning.time.LeadTimeSample;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A file of past deliveries, and the lead times that they show. Thread-safe. */
public final class Receipts {

    private static final DiagnosticType RECEIPTS_LACK_KEY = DiagnosticType.error(
            "receipts-lack-key", "{place} has neither a supplier nor {headings:quoted}.", "Add one of those columns.");
    private static final DiagnosticType RECEIPTS_NEED_PERIOD = DiagnosticType.error(
            "receipts-need-period",
            "{place} gives lead times in days, but the history's periods are only numbered.",
            "Give {--period}.");
    private static final DiagnosticType RECEIVED_BEFORE_ORDERED = DiagnosticType.warning(
            "received-before-ordered",
            "{place}: {value:quoted} is before the order, so the delivery is left out.",
            "Correct the dates.");
    private static final DiagnosticType RECEIPTS_LEFT_OUT = DiagnosticType.warning(
            "receipts-left-out", "{place}: {count:#line} cannot be read, and are left out. The first is {reason}", "");
    private static final DiagnosticType RECEIPT_LEFT_OUT =
            DiagnosticType.warning("receipt-left-out", "A past delivery is left out of its lead time. {reason}", "");
    private static final DiagnosticType RECEIPTS_READ = DiagnosticType.note(
            "receipts-read",
            "From {place}: {count:#past line}, ordered on {ordered:quoted} and received on {received:quoted}.",
            "");
    private static final DiagnosticType LEAD_TIME_LEARNED = DiagnosticType.note(
            "lead-time-learned", "The lead time is {days:3} days, give or take {sd:2}, from {count:#past order}.", "");
    private static final DiagnosticType LEAD_TIME_DIFFERS = DiagnosticType.warning(
            "lead-time-differs",
            "The lead time is {days:3} days, give or take {sd:2}, from {count:#past order}, and not the {stated:3} that are stated.",
            "Correct the stated one.");
    private static final DiagnosticType LEAD_TIME_ADJUSTED = DiagnosticType.note(
            "lead-time-learned",
            "The lead time is {days:3} days, give or take {sd:2}, from {count:#past order}, where {stated:3} are stated.",
            "");
    private static final DiagnosticType FEW_DELIVERIES = DiagnosticType.warning(
            "few-deliveries", "The lead time of {days:3} days rests on {count:#past order}.", "State one.");

    private static final DiagnosticType OTHER_SUPPLIERS_DELIVERIES = DiagnosticType.warning(
            "other-suppliers-deliveries",
            "None of its past deliveries is from {supplier:quoted}, so they say nothing of its lead time.",
            "If they are, write the name alike.");

    private static final String RECEIVED =
            "(date)?(received|delivered|arrived)(on|at|date)?|(receipt|goodsreceipt|gr|effective|posting|actualdelivery)date";

    /** With fewer deliveries than this, a stated lead time stands. */
    private static final int ENOUGH_DELIVERIES = 3;

    /** A stated lead time is queried if it is out by more than this share and this many days. */
    private static final double NOTABLE_SHARE = 0.25;

    private static final double NOTABLE_DAYS = 3;

    /** A lead time this much above the median, and over three times it, likelier has a mistyped year. */
    private static final double WRONG_YEAR_DAYS = 330;

    /** The lines of one order that came together are one delivery. */
    private record Delivery(String supplier, LocalDate ordered, LocalDate received) {
        double days() {
            return (double) ChronoUnit.DAYS.between(ordered, received);
        }
    }

    private static final class Listing {
        final Set<Delivery> deliveries = new HashSet<>();
        final List<Diagnostic> doubts = new ArrayList<>(0);
    }

    private final LinesByItem<Listing> items;
    private final Map<String, LeadTimeSample> suppliers = new HashMap<>();
    private final UnaryOperator<String> identity;
    private final double daysPerPeriod;

    /**
     * Reads the whole table, or throws {@link UnusableException}.
     *
     * @param identity gives what the spellings of a supplier have in common
     * @param today deliveries after this are left out
     */
    public Receipts(
            Table table,
            List<String> keyNames,
            UnaryOperator<String> identity,
            Optional<PeriodLength> period,
            LocalDate today) {
        this.identity = identity;
        daysPerPeriod = period.orElseThrow(() -> new UnusableException(RECEIPTS_NEED_PERIOD.at(table.place())))
                .days();
        KeyColumns key = KeyColumns.find(table, keyNames);
        boolean keyed = key.parts().contains(KeyColumns.itemPart(keyNames));
        items = new LinesByItem<>(table, key);
        var columns = new LineColumns(table, key.columns());
        int supplier = columns.find("supplier|vendor", "(supplier|vendor)name", "(supplier|vendor)(id|code|no|number)");
        if (supplier < 0 && !keyed) {
            throw new UnusableException(RECEIPTS_LACK_KEY.at(table.place(), keyNames));
        }
        int ordered = columns.require(
                "the date of the order",
                "Date ordered",
                columns.findDates("(date)?(order(ed)?|placed)(on|at|date)|dateorder(ed)?", LineColumns.ORDERED));
        int received = columns.require(
                "the date of the delivery",
                "Date received",
                columns.findDates(
                        "date(received|delivered)|(received|delivered)(on|at|date)|(goods)?receiptdate",
                        RECEIVED,
                        "(delivery|arrival)(date)?"));
        columns.fillDown(columns.find(LineColumns.REFERENCE), List.of(supplier, ordered), List.of());
        BiFunction<Row, Integer, Optional<LocalDate>> dates = columns.dates(List.of(ordered, received));
        Map<String, Set<Delivery>> bySupplier = new HashMap<>();
        List<Diagnostic> broken = new ArrayList<>();
        long read = 0;
        for (Row row : columns.rows) {
            Listing listing =
                    keyed && !Keys.lacksItem(table, row, key.columns()) ? items.of(row, Listing::new) : new Listing();
            try {
                table.checkWidth(row);
                LocalDate came = dates.apply(row, received)
                        .filter(day -> !day.isAfter(today))
                        .orElse(null);
                LocalDate placed = dates.apply(row, ordered).orElse(null);
                if (came != null && placed != null) {
                    if (came.isBefore(placed)) {
                        throw table.cell(row, received).refusal(RECEIVED_BEFORE_ORDERED);
                    }
                    var delivery = new Delivery(identity.apply(LineColumns.cell(row, supplier)), placed, came);
                    listing.deliveries.add(delivery);
                    bySupplier
                            .computeIfAbsent(delivery.supplier(), unused -> new HashSet<>())
                            .add(delivery);
                    read++;
                }
            } catch (InvalidInputException fault) {
                broken.add(fault.diagnostic());
                listing.doubts.add(fault.diagnostic());
            }
        }
        bySupplier.remove("");
        bySupplier.forEach((name, deliveries) -> suppliers.put(name, sample(deliveries)));
        table.log()
                .add(RECEIPTS_READ.at(
                        table.place(),
                        read,
                        table.header().get(ordered),
                        table.header().get(received)));
        if (!broken.isEmpty()) {
            table.log().add(RECEIPTS_LEFT_OUT.at(table.place(), broken.size(), broken.get(0)));
        }
    }

    /** Returns whether a heading is one that such a file has. */
    public static boolean isKnown(String heading) {
        return Header.of(heading).name().matches(RECEIVED + "|" + LineColumns.ORDERED + "|supplier|vendor");
    }

    /** Returns whether a sheet has deliveries. */
    public static boolean fits(Table table) {
        return Stream.of(RECEIVED, LineColumns.ORDERED)
                .allMatch(pattern -> table.columns()
                        .anyMatch(column -> table.meaning(column).name().matches(pattern)
                                && LineColumns.holdsDates(table, column)));
    }

    /**
     * What the deliveries say of one item, in days.
     *
     * @param count the deliveries that it rests on
     */
    public record Learned(double mean, double sd, int count) {}

    /** Returns what an item's own deliveries and its supplier's say. With no supplier given, it is that of its last delivery. */
    public Optional<Learned> learn(List<String> key, String supplierName, Consumer<Diagnostic> warnings) {
        List<Listing> listings = items.get(key, warnings);
        listings.stream()
                .flatMap(listing -> listing.doubts.stream())
                .limit(1)
                .forEach(doubt -> warnings.accept(RECEIPT_LEFT_OUT.of(doubt)));
        List<Delivery> all = listings.stream()
                .flatMap(listing -> listing.deliveries.stream())
                .toList();
        String supplier = supplierName.isEmpty()
                ? all.stream()
                        .max(Comparator.comparing(Delivery::received).thenComparing(Delivery::supplier))
                        .map(Delivery::supplier)
                        .orElse("")
                : identity.apply(supplierName);
        List<Delivery> own = all.stream()
                .filter(each -> each.supplier().isEmpty() || each.supplier().equals(supplier))
                .toList();
        LeadTimeSample pooled = suppliers.get(supplier);
        if (own.isEmpty() && pooled == null && !all.isEmpty()) {
            warnings.accept(OTHER_SUPPLIERS_DELIVERIES.of(supplierName));
        }
        if (own.isEmpty()) {
            return Optional.ofNullable(pooled).map(sample -> new Learned(sample.mean(), sample.sd(), sample.count()));
        }
        LeadTimeSample sample = sample(own);
        return Optional.of(
                pooled == null || pooled.count() <= sample.count()
                        ? new Learned(sample.mean(), sample.sd(), sample.count())
                        : new Learned(sample.meanWithin(pooled), sample.sdWithin(pooled), pooled.count()));
    }

    /** Puts a learned lead time in place of an item's stated one, unless it rests on too little, and says so. */
    public Item apply(Learned learned, Item item, boolean stated, Consumer<Diagnostic> warnings) {
        boolean few = learned.count() < ENOUGH_DELIVERIES;
        if (few && stated) {
            return item;
        }
        double days = item.leadTime() * daysPerPeriod;
        if (few) {
            warnings.accept(FEW_DELIVERIES.of(learned.mean(), learned.count()));
        } else if (stated && Math.abs(learned.mean() - days) > Math.max(NOTABLE_DAYS, NOTABLE_SHARE * days)) {
            warnings.accept(LEAD_TIME_DIFFERS.of(learned.mean(), learned.sd(), learned.count(), days));
        } else {
            warnings.accept(
                    stated && Math.abs(learned.mean() - days) >= 1
                            ? LEAD_TIME_ADJUSTED.of(learned.mean(), learned.sd(), learned.count(), days)
                            : LEAD_TIME_LEARNED.of(learned.mean(), learned.sd(), learned.count()));
        }
        return item.toBuilder()
                .leadTime(learned.mean() / daysPerPeriod)
                .leadTimeSd(learned.mean() == 0 ? 0 : learned.sd() / daysPerPeriod)
                .build();
    }

    private static LeadTimeSample sample(Collection<Delivery> deliveries) {
        double[] days = deliveries.stream().mapToDouble(Delivery::days).sorted().toArray();
        double median = days[(days.length - 1) / 2];
        List<Delivery> sorted = deliveries.stream()
                .filter(each -> each.days() <= Math.max(3 * median, median + WRONG_YEAR_DAYS))
                .sorted(Comparator.comparing(Delivery::received).thenComparing(Delivery::ordered))
                .toList();
        return LeadTimeSample.of(
                sorted.stream().mapToDouble(Delivery::days).toArray(),
                sorted.stream()
                        .mapToDouble(each -> (double) -each.received().toEpochDay())
                        .toArray());
    }
}
