package dev.inventory.io.export;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.Setting;
import dev.inventory.io.history.Keys;
import dev.inventory.io.output.PurchaseOrder;
import dev.inventory.io.output.TableOutput;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** ERPNext's purchase orders. A row with no supplier is a further line of the order above it. */
record ErpNextOrders(Site site, String company) implements OrderImport {

    private static final DiagnosticType ORDERS_INCOMPLETE = DiagnosticType.warning(
            "orders-incomplete",
            "The column {heading:quoted} is blank, and ERPNext needs it.",
            "Fill it in, or give {setting:setting}.");

    @Override
    public List<String> header() {
        return List.of(
                "supplier",
                "company",
                "schedule_date",
                "items.item_code",
                "items.qty",
                "items.warehouse",
                "items.schedule_date",
                "items.rate");
    }

    @Override
    public List<Diagnostic> add(PurchaseOrder order, TableOutput table) {
        LocalDate first = order.lines().stream()
                .flatMap(line -> Stream.ofNullable(line.expected().date()))
                .min(Comparator.naturalOrder())
                .orElse(null);
        for (int i = 0; i < order.lines().size(); i++) {
            PurchaseOrder.Line line = order.lines().get(i);
            table.row(Arrays.asList(
                    i == 0 ? order.supplier() : "",
                    i == 0 ? company : "",
                    i == 0 ? first : null,
                    Keys.codes(site.item(line.key())),
                    line.quantity(),
                    site.location(line.key()),
                    line.expected().date(),
                    line.price()));
        }
        List<Diagnostic> blanks = new ArrayList<>();
        if (company.isEmpty()) {
            blanks.add(ORDERS_INCOMPLETE.of("company", Setting.COMPANY.key()));
        }
        if (first == null) {
            blanks.add(ORDERS_INCOMPLETE.of("schedule_date", Setting.TODAY.key()));
        }
        if (order.lines().stream().anyMatch(line -> site.location(line.key()).isEmpty())) {
            blanks.add(ORDERS_INCOMPLETE.of("items.warehouse", Setting.WAREHOUSE.key()));
        }
        return blanks;
    }
}
