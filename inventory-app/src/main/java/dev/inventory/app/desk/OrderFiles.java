package dev.inventory.app.desk;

import com.google.common.collect.Iterables;
import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.app.workspace.Order;
import dev.inventory.app.workspace.OrderLine;
import dev.inventory.app.workspace.Run;
import dev.inventory.app.workspace.Workspace;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.io.export.ExportLayout;
import dev.inventory.io.export.OrderImport;
import dev.inventory.io.export.Site;
import dev.inventory.io.history.ColumnRole;
import dev.inventory.io.output.OrderBook;
import dev.inventory.io.output.OrderPage;
import dev.inventory.io.output.OrderWorkbook;
import dev.inventory.io.output.PurchaseOrder;
import dev.inventory.io.output.TableOutput;
import dev.inventory.io.output.TableOutputs;
import dev.inventory.io.table.Header;
import dev.inventory.planning.OrderDetails;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes an approved order as {@code plan --purchase-orders} would. */
public final class OrderFiles {
    private final TableOutputs outputs;
    private final Set<ExportLayout> layouts;

    @Inject
    OrderFiles(TableOutputs outputs, Set<ExportLayout> layouts) {
        this.outputs = outputs;
        this.layouts = layouts;
    }

    /** Returns the systems that there is an import file for. */
    public List<String> systems() {
        return layouts.stream().map(ExportLayout::system).toList();
    }

    /** Writes a workbook, a printable page or a table, by the file's extension. */
    public void write(Workspace workspace, Order order, Path file) throws IOException {
        Run.Basis basis = workspace.runs().get(order.run()).basis();
        var book = new OrderBook(
                basis.keyNames(),
                workspace.setup().get().request().value(Setting.COMPANY).orElse(""),
                Times.isDate(order.day()) ? LocalDate.parse(order.day()) : null,
                List.of(purchaseOrder(workspace, order, basis)),
                order.reference());
        String name = file.toString();
        if (name.endsWith(".xlsx") || name.endsWith(".html")) {
            try (OutputStream out = Files.newOutputStream(file)) {
                if (name.endsWith(".xlsx")) {
                    OrderWorkbook.write(book, out);
                } else {
                    OrderPage.write(book, out);
                }
            }
        } else {
            try (TableOutput table = outputs.open(file, List.of(), OrderBook.header(basis.keyNames()))) {
                book.addTo(table);
                table.commit();
            }
        }
    }

    /** Writes a system's import file, and returns what the user must know before importing it. */
    public List<Diagnostic> export(Workspace workspace, Order order, String system, Path file) {
        ExportLayout layout = layouts.stream()
                .filter(each -> each.system().equals(system))
                .findFirst()
                .orElseThrow(() -> Require.unknown("export", system, "a system to export to", systems()));
        if (order.transfer()) {
            throw new InvalidInputException(
                    "export", order.reference() + " is a transfer, and an import makes purchases. Take the workbook.");
        }
        Run.Basis basis = workspace.runs().get(order.run()).basis();
        PurchaseOrder lines = purchaseOrder(workspace, order, basis);
        PlanRequest settings = workspace.setup().get().request();
        Site site = site(basis, settings, lines);
        if (order.supplier().isEmpty()
                || lines.lines().stream().anyMatch(line -> site.item(line.key()).isEmpty())) {
            throw new InvalidInputException(
                    "export",
                    "The order " + order.reference()
                            + " lacks a supplier or an item's code, which an import needs. Take the workbook.");
        }
        OrderImport format = layout.orders(site, settings.value(Setting.COMPANY).orElse(""));
        try (TableOutput table = outputs.open(file, List.of(), format.header())) {
            List<Diagnostic> warnings = format.add(lines, table);
            table.commit();
            return warnings;
        }
    }

    private static PurchaseOrder purchaseOrder(Workspace workspace, Order order, Run.Basis basis) {
        return new PurchaseOrder(
                order.supplier(),
                workspace.orders().lines(order.id()).stream()
                        .map(line -> new PurchaseOrder.Line(
                                line.key(),
                                line.description(),
                                line.quantity(),
                                packs(line),
                                basis.hasCosts() ? line.unitCost() : null,
                                Times.isDate(line.arrives())
                                        ? new OrderDetails.Moment(0, LocalDate.parse(line.arrives()))
                                        : new OrderDetails.Moment(
                                                Long.parseLong(line.arrives()) - Long.parseLong(basis.start()) + 1,
                                                null),
                                ""))
                        .toList(),
                order.transfer());
    }

    /** The buyer may have ordered part of a pack, and a rounded count would contradict the quantity. */
    private static @Nullable Double packs(OrderLine line) {
        double packs = line.packSize() == null ? Double.NaN : line.quantity() / line.packSize();
        return NewSupply.isEqual(packs, Math.rint(packs)) ? Double.valueOf(Math.rint(packs)) : null;
    }

    private static Site site(Run.Basis basis, PlanRequest settings, PurchaseOrder order) {
        Predicate<Header> isLocation = heading -> settings.value(Setting.LOCATION)
                .map(named -> Header.of(named).equals(heading))
                .orElseGet(() -> ColumnRole.LOCATION.fits(heading));
        int part = Iterables.indexOf(basis.keyNames(), name -> isLocation.test(Header.of(name)));
        if (basis.codedKey().stream().filter(name -> !name.isEmpty()).count() != (part < 0 ? 1 : 2)) {
            throw new InvalidInputException(
                    "export",
                    "An import needs a key of an item, or of an item and a location, and the key is "
                            + String.join(", ", basis.keyNames()) + ". Name the location's column in the settings.");
        }
        return new Site(
                part,
                part < 0
                        ? Set.copyOf(settings.values(Setting.WAREHOUSE))
                        : order.lines().stream()
                                .map(line -> line.key().get(part))
                                .collect(Collectors.toSet()));
    }
}
