package dev.inventory.io.run;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.diagnostic.SettingNames;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import dev.inventory.io.export.OrderImport;
import dev.inventory.io.file.DocumentFile;
import dev.inventory.io.history.Keys;
import dev.inventory.io.output.OrderBook;
import dev.inventory.io.output.OrderPage;
import dev.inventory.io.output.OrderWorkbook;
import dev.inventory.io.output.PurchaseOrder;
import dev.inventory.io.output.TableOutput;
import dev.inventory.io.output.TableOutputs;
import dev.inventory.planning.ItemAnalysis;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A day's purchase orders on their way to a file. Nothing appears until they are committed. */
public final class OrdersOutput implements PlanSink, Closeable {

    private static final DiagnosticType ORDERS_NEED_FILE =
            DiagnosticType.error("orders-need-file", "{place} cannot go to standard output.", "Give it a file.");
    private static final DiagnosticType ORDERS_TO_CHECK = DiagnosticType.warning(
            "orders-to-check",
            "{count:#line} of the purchase orders should be checked before sending: {items:quoted}.",
            "");
    private static final DiagnosticType ORDERS_LACK_ITEMS = DiagnosticType.warning(
            "orders-lack-items",
            "The purchase orders leave out {count:#item} that could not be planned: {items:quoted}.",
            "");
    private static final DiagnosticType ORDERS_LACK_STOCK = DiagnosticType.warning(
            "orders-lack-stock",
            "The purchase orders leave out {count:#item} whose stock on hand is not known: {items:quoted}.",
            "Give each an on_hand.");
    private static final DiagnosticType ORDERS_LACK_SUPPLIER = DiagnosticType.warning(
            "orders-lack-supplier",
            "{count:#line} of the purchase orders have no supplier: {items:quoted}.",
            "Give each item a supplier.");
    private static final DiagnosticType ORDERS_UNPRICED = DiagnosticType.warning(
            "orders-unpriced",
            "The purchase orders have no prices, as there is no unit_cost column and a price may be what customers pay.",
            "If it is what you pay, give {--column unit_cost=NAME}.");
    private static final DiagnosticType ORDER_NOT_EXPORTED = DiagnosticType.error(
            "order-not-exported",
            "Left out of the import, for lack of a supplier or a code: {items:quoted}.",
            "Give each item both.");

    private static final DiagnosticType TRANSFERS_NOT_EXPORTED = DiagnosticType.warning(
            "transfers-not-exported",
            "The import leaves out the transfers from {locations:quoted}.",
            "Write them with {--purchase-orders} and no {--export}.");

    /** With the location first in the key, as is usual, each store's lines stand together for picking. */
    private static final Comparator<PurchaseOrder.Line> BY_DESTINATION =
            Comparator.comparing(line -> Keys.join(line.key()));

    private final List<String> keyNames;
    private final boolean priced;
    private final String company;
    private final SettingNames names;
    private final Destination destination;
    private final Map<String, List<PurchaseOrder.Line>> bySupplier = new TreeMap<>(PurchaseOrder.BY_NAME);
    private final Map<String, List<PurchaseOrder.Line>> bySource = new TreeMap<>(PurchaseOrder.BY_NAME);
    private final List<String> failed = new ArrayList<>();
    private final List<String> unstocked = new ArrayList<>();
    private @Nullable LocalDate date;
    private boolean hidesPrices;

    /** A file in one of the forms that orders take. */
    interface Destination extends Closeable {

        /** Writes the orders, and returns what the user should know of the file. */
        List<Diagnostic> write(OrderBook book);

        void commit();

        @Override
        void close();
    }

    private interface Document {
        void write(OrderBook book, OutputStream out) throws IOException;
    }

    /**
     * Opens a file, or throws {@link UnusableException}.
     *
     * @param priced whether the items' unit costs are fit to show a supplier
     * @param layout the import file to write, if it is for another system
     */
    public OrdersOutput(
            Path file,
            PlanRequest request,
            List<String> keyNames,
            boolean priced,
            Optional<OrderImport> layout,
            TableOutputs outputs,
            SettingNames names) {
        if (file.toString().equals("-")) {
            throw new UnusableException(ORDERS_NEED_FILE.at(Setting.PURCHASE_ORDERS.place()));
        }
        this.keyNames = keyNames;
        this.priced = priced;
        this.names = names;
        company = request.value(Setting.COMPANY).orElse("");
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (layout.isPresent()) {
            destination = new Table(
                    outputs.open(file, request.inputs(), layout.get().header()),
                    (book, table) -> export(book, layout.get(), table));
        } else if (name.endsWith(".xlsx") || name.matches(".*\\.html?")) {
            destination = new Page(
                    file,
                    request.inputs(),
                    name.endsWith(".xlsx") ? (book, out) -> OrderWorkbook.write(book, out) : OrderPage::write);
        } else {
            destination = new Table(outputs.open(file, request.inputs(), OrderBook.header(keyNames)), (book, table) -> {
                book.addTo(table);
                return List.of();
            });
        }
    }

    @Override
    public Runnable prepare(ItemAnalysis analysis) {
        Optional<OrderEntry> entry = OrderEntry.of(analysis, priced, names);
        return () -> entry.ifPresent(this::add);
    }

    public void add(OrderEntry entry) {
        PurchaseOrder.Line line = entry.line();
        if (line == null) {
            (entry.planned() ? unstocked : failed).add(String.join(" ", entry.key()));
            return;
        }
        (entry.transfer() ? bySource : bySupplier)
                .computeIfAbsent(entry.supplier(), unused -> new ArrayList<>())
                .add(line);
        LocalDate today = entry.today();
        date = date == null || (today != null && today.isBefore(date)) ? today : date;
        hidesPrices |= entry.hidesPrice();
    }

    @Override
    public List<Diagnostic> finish() {
        List<PurchaseOrder> orders = Stream.concat(
                        bySupplier.entrySet().stream().map(each -> new PurchaseOrder(each.getKey(), each.getValue())),
                        bySource.entrySet().stream()
                                .map(each -> new PurchaseOrder(
                                        each.getKey(),
                                        each.getValue().stream()
                                                .sorted(BY_DESTINATION)
                                                .toList(),
                                        true)))
                .toList();
        List<Diagnostic> found = new ArrayList<>();
        report(ORDERS_LACK_ITEMS, failed, found);
        report(ORDERS_LACK_STOCK, unstocked, found);
        report(ORDERS_LACK_SUPPLIER, keys(bySupplier.getOrDefault("", List.of()).stream()), found);
        report(
                ORDERS_TO_CHECK,
                keys(orders.stream()
                        .flatMap(order -> order.lines().stream())
                        .filter(line -> !line.check().isEmpty())),
                found);
        if (hidesPrices) {
            found.add(ORDERS_UNPRICED.of());
        }
        found.addAll(destination.write(new OrderBook(keyNames, company, date, orders)));
        return found;
    }

    /** Makes the whole file appear. */
    public void commit() {
        destination.commit();
    }

    @Override
    public void close() {
        destination.close();
    }

    private static List<Diagnostic> export(OrderBook book, OrderImport layout, TableOutput table) {
        Set<Diagnostic> found = new LinkedHashSet<>();
        List<PurchaseOrder.Line> left = new ArrayList<>();
        List<String> sources = book.orders().stream()
                .filter(PurchaseOrder::transfer)
                .map(PurchaseOrder::supplier)
                .toList();
        if (!sources.isEmpty()) {
            found.add(TRANSFERS_NOT_EXPORTED.of(sources));
        }
        for (PurchaseOrder order :
                book.orders().stream().filter(each -> !each.transfer()).toList()) {
            Map<Boolean, List<PurchaseOrder.Line>> known = order.lines().stream()
                    .collect(Collectors.partitioningBy(line -> !order.supplier().isEmpty()
                            && !layout.site().item(line.key()).isEmpty()));
            left.addAll(known.getOrDefault(false, List.of()));
            List<PurchaseOrder.Line> lines = known.getOrDefault(true, List.of());
            found.addAll(lines.isEmpty() ? List.of() : layout.add(new PurchaseOrder(order.supplier(), lines), table));
        }
        if (!left.isEmpty()) {
            found.add(ORDER_NOT_EXPORTED.of(keys(left.stream())));
        }
        return List.copyOf(found);
    }

    private static List<String> keys(Stream<PurchaseOrder.Line> lines) {
        return lines.map(line -> String.join(" ", line.key())).toList();
    }

    private static void report(DiagnosticType type, List<String> items, List<Diagnostic> found) {
        if (!items.isEmpty()) {
            found.add(type.of(items.size(), items));
        }
    }

    private record Table(TableOutput table, BiFunction<OrderBook, TableOutput, List<Diagnostic>> rows)
            implements Destination {

        @Override
        public List<Diagnostic> write(OrderBook book) {
            return rows.apply(book, table);
        }

        @Override
        public void commit() {
            table.commit();
        }

        @Override
        public void close() {
            table.close();
        }
    }

    private record Page(DocumentFile file, Document document) implements Destination {

        Page(Path path, List<Path> inputs, Document document) {
            this(new DocumentFile(path, inputs), document);
        }

        @Override
        public List<Diagnostic> write(OrderBook book) {
            file.write(out -> document.write(book, out));
            return List.of();
        }

        @Override
        public void commit() {
            file.commit();
        }

        @Override
        public void close() {
            file.close();
        }
    }
}
