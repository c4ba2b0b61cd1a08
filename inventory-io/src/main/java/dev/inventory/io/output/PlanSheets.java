package dev.inventory.io.output;

import dev.inventory.planning.ItemPlan;
import dev.inventory.planning.OrderDetails;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** A plan as a workbook: every item on the first sheet, and then what to order, what will run out and what is in excess. */
public final class PlanSheets implements TableFormat {

    /** The titles of the sheets after the first. */
    public static final List<String> EXTRACTS = List.of("To order", "Running out", "Excess");

    private static final List<PlanColumn> TO_ORDER = List.of(
            PlanColumn.DESCRIPTION,
            PlanColumn.SUPPLIER,
            PlanColumn.ORDER_NOW,
            PlanColumn.UNIT_COST,
            PlanColumn.ORDER_VALUE,
            PlanColumn.ARRIVES,
            PlanColumn.AVAILABLE,
            PlanColumn.ON_ORDER,
            PlanColumn.STATUS,
            PlanColumn.NOTE);
    private static final List<PlanColumn> RUNNING_OUT = List.of(
            PlanColumn.DESCRIPTION,
            PlanColumn.SUPPLIER,
            PlanColumn.RUNS_OUT,
            PlanColumn.AVAILABLE,
            PlanColumn.ON_ORDER,
            PlanColumn.MEAN_DEMAND,
            PlanColumn.ORDER_NOW,
            PlanColumn.ARRIVES,
            PlanColumn.ACTION,
            PlanColumn.NOTE);
    private static final List<PlanColumn> EXCESS = List.of(
            PlanColumn.DESCRIPTION,
            PlanColumn.SUPPLIER,
            PlanColumn.AVAILABLE,
            PlanColumn.ON_ORDER,
            PlanColumn.ORDER_UP_TO,
            PlanColumn.MEAN_DEMAND,
            PlanColumn.ACTION,
            PlanColumn.NOTE);

    private final List<String> keyNames;
    private final List<ItemPlan> notable = new ArrayList<>();
    private boolean opened;

    public PlanSheets(List<String> keyNames) {
        this.keyNames = keyNames;
    }

    /** Keeps an item for the later sheets, if a workbook is being written and the item belongs on any. */
    public void add(ItemPlan plan) {
        OrderDetails details = plan.details();
        if (opened && (details.arrives() != null || details.runsOut() != null || details.excess() > 0)) {
            notable.add(plan);
        }
    }

    @Override
    public List<String> extensions() {
        return StandardFormat.XLSX.extensions();
    }

    @Override
    public TableWriter open(OutputStream out, List<String> header) {
        opened = true;
        return WorkbookWriter.open(out, header, formats(List.of(), List.of(PlanColumn.values())), new Extracts());
    }

    private List<CellFormat> formats(List<CellFormat> own, List<PlanColumn> columns) {
        return Stream.of(
                        keyNames.stream().map(name -> CellFormat.TEXT),
                        own.stream(),
                        columns.stream().map(column -> column.format))
                .<CellFormat>flatMap(some -> some)
                .toList();
    }

    /** A class of its own, so that the spreadsheet library loads only when it is used. */
    private final class Extracts implements WorkbookWriter.Extracts {

        @Override
        public void addTo(Workbook workbook) throws IOException {
            Comparator<ItemPlan> bySupplier =
                    Comparator.comparing(plan -> plan.details().supplier(), PurchaseOrder.BY_NAME);
            write(
                    workbook.newWorksheet(EXTRACTS.get(0)),
                    TO_ORDER,
                    details -> details.arrives() != null,
                    bySupplier,
                    false);
            write(
                    workbook.newWorksheet(EXTRACTS.get(1)),
                    RUNNING_OUT,
                    details -> details.runsOut() != null,
                    Comparator.comparing((ItemPlan plan) -> Objects.requireNonNull(
                                            plan.details().runsOut())
                                    .period())
                            .thenComparing(plan -> String.valueOf(plan.details().runsOut())),
                    false);
            write(
                    workbook.newWorksheet(EXTRACTS.get(2)),
                    EXCESS,
                    details -> details.excess() > 0,
                    Comparator.comparingDouble(plan -> -plan.details().excess()
                            * Objects.requireNonNullElse(plan.details().unitCost(), 1.0)),
                    true);
        }

        private void write(
                Worksheet sheet,
                List<PlanColumn> columns,
                Predicate<OrderDetails> belongs,
                Comparator<ItemPlan> order,
                boolean excess)
                throws IOException {
            List<String> header = new ArrayList<>(keyNames);
            header.addAll(excess ? List.of("excess", "excess_value") : List.of());
            columns.forEach(column -> header.add(column.heading()));
            var table = new SheetWriter(
                    sheet,
                    0,
                    header,
                    formats(excess ? List.of(CellFormat.UNITS, CellFormat.MONEY) : List.of(), columns));
            for (ItemPlan plan : notable.stream()
                    .filter(each -> belongs.test(each.details()))
                    .sorted(order)
                    .toList()) {
                List<@Nullable Object> cells = new ArrayList<>(plan.key());
                if (excess) {
                    Double cost = plan.details().unitCost();
                    cells.add(plan.details().excess());
                    cells.add(cost == null ? null : cost * plan.details().excess());
                }
                columns.forEach(column -> cells.add(column.of(plan)));
                table.row(cells);
            }
            table.finish(true);
        }
    }
}
