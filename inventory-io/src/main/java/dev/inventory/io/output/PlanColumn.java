package dev.inventory.io.output;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.io.text.Text;
import dev.inventory.planning.Advice;
import dev.inventory.planning.ItemPlan;
import dev.inventory.planning.OrderDetails;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The columns of a plan after its key. Their names and order are a contract. */
public enum PlanColumn {
    STATUS(CellFormat.TEXT),
    REORDER_POINT(CellFormat.UNITS),
    ORDER_UP_TO(CellFormat.UNITS),
    ORDER_NOW(CellFormat.UNITS),
    SAFETY_STOCK(CellFormat.AVERAGE),
    MEAN_DEMAND(CellFormat.AVERAGE),
    PERIODS_OF_COVER(CellFormat.AVERAGE),
    FILL_RATE(CellFormat.SHARE),
    EXPECTED_COST(CellFormat.MONEY),
    DISTRIBUTION(CellFormat.TEXT),
    NOTE(CellFormat.TEXT),
    DESCRIPTION(CellFormat.TEXT),
    SUPPLIER(CellFormat.TEXT),
    AVAILABLE(CellFormat.UNITS),
    ON_ORDER(CellFormat.UNITS),
    UNIT_COST(CellFormat.PRICE),
    ORDER_VALUE(CellFormat.MONEY),
    ARRIVES(CellFormat.TEXT),
    RUNS_OUT(CellFormat.TEXT),
    ACTION(CellFormat.TEXT),
    CODES(CellFormat.TEXT);

    final CellFormat format;

    PlanColumn(CellFormat format) {
        this.format = format;
    }

    public String heading() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns whether its cells are numbers. */
    public boolean isNumeric() {
        return format != CellFormat.TEXT;
    }

    /** Returns a Double, a String, a date, or null for an empty cell. */
    public @Nullable Object of(ItemPlan plan) {
        Advice advice = plan.advice();
        OrderDetails details = plan.details();
        return switch (this) {
            case STATUS -> plan.status().name().toLowerCase(Locale.ROOT);
            case REORDER_POINT -> advice == null ? null : advice.reorderPoint();
            case ORDER_UP_TO -> advice == null ? null : advice.orderUpTo();
            case ORDER_NOW -> advice == null ? null : advice.orderNow();
            case SAFETY_STOCK -> advice == null ? null : advice.safetyStock();
            case MEAN_DEMAND -> advice == null ? null : advice.meanDemand();
            case PERIODS_OF_COVER -> advice == null ? null : advice.periodsOfCover();
            case FILL_RATE -> advice == null ? null : advice.fillRate();
            case EXPECTED_COST -> advice == null ? null : advice.expectedCost();
            case DISTRIBUTION -> advice == null ? null : advice.distribution();
            case NOTE -> plan.note();
            case DESCRIPTION -> details.description();
            case SUPPLIER -> details.supplier();
            case AVAILABLE -> details.available();
            case ON_ORDER -> details.onOrder();
            case UNIT_COST -> details.unitCost();
            case ORDER_VALUE -> details.orderValue();
            case ARRIVES -> cell(details.arrives());
            case RUNS_OUT -> cell(details.runsOut());
            case ACTION ->
                details.action() == OrderDetails.Action.NONE
                        ? ""
                        : details.action().name().toLowerCase(Locale.ROOT);
            case CODES ->
                plan.diagnostics().stream().map(Diagnostic::code).distinct().collect(Collectors.joining(" "));
        };
    }

    /** Returns the cell as text, with numbers to the given significant digits. */
    public String text(ItemPlan plan, int digits) {
        Object value = of(plan);
        return value instanceof Double number ? Text.number(number, digits) : Objects.toString(value, "");
    }

    /** Returns a time's date, or else its period's number as text, so that the column has one type in JSON. */
    static @Nullable Object cell(OrderDetails.@Nullable Moment moment) {
        return moment == null ? null : moment.date() == null ? moment.toString() : moment.date();
    }
}
