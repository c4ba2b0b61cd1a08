package dev.inventory.spark;

import dev.inventory.planning.Advice;
import dev.inventory.planning.ItemPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Plans as rows, with the columns of {@code inventory plan}. */
final class PlanRows {
    private static final List<Map.Entry<String, Function<Advice, @Nullable Double>>> NUMBERS = List.of(
            Map.entry("reorder_point", Advice::reorderPoint),
            Map.entry("order_up_to", Advice::orderUpTo),
            Map.entry("order_now", Advice::orderNow),
            Map.entry("safety_stock", Advice::safetyStock),
            Map.entry("mean_demand", Advice::meanDemand),
            Map.entry("periods_of_cover", Advice::periodsOfCover),
            Map.entry("fill_rate", Advice::fillRate),
            Map.entry("expected_cost", Advice::expectedCost));

    private PlanRows() {}

    static StructType schema(List<String> key) {
        var schema = new StructType();
        for (String name : key) {
            schema = schema.add(name, DataTypes.StringType);
        }
        schema = schema.add("status", DataTypes.StringType);
        for (var number : NUMBERS) {
            schema = schema.add(number.getKey(), DataTypes.DoubleType);
        }
        return schema.add("distribution", DataTypes.StringType).add("note", DataTypes.StringType);
    }

    static Row of(ItemPlan plan) {
        Advice advice = plan.advice();
        List<@Nullable Object> cells = new ArrayList<>(plan.key());
        cells.add(plan.status().name().toLowerCase(Locale.ROOT));
        NUMBERS.forEach(
                number -> cells.add(advice == null ? null : number.getValue().apply(advice)));
        cells.add(advice == null ? null : advice.distribution());
        cells.add(plan.note());
        return RowFactory.create(cells.toArray());
    }
}
