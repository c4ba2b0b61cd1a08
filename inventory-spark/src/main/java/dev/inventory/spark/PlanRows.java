package dev.inventory.spark;

import dev.inventory.api.diagnostic.SettingNames;
import dev.inventory.io.output.PlanColumn;
import dev.inventory.io.output.PlanTable;
import dev.inventory.io.run.OrderEntry;
import dev.inventory.planning.ItemAnalysis;
import java.time.LocalDate;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Plans as rows, with the columns of {@code inventory plan}. */
final class PlanRows {

    /** A last column that users do not see: the item's entry in the purchase orders, if those are wanted and it has one. */
    static final String ORDER = "inventory order entry";

    private PlanRows() {}

    static StructType schema(List<String> key) {
        List<String> header = PlanTable.header(key);
        var schema = new StructType();
        for (String name : header.subList(0, key.size())) {
            schema = schema.add(name, DataTypes.StringType);
        }
        for (PlanColumn column : PlanColumn.values()) {
            schema = schema.add(
                    header.get(schema.size()), column.isNumeric() ? DataTypes.DoubleType : DataTypes.StringType);
        }
        return schema.add(ORDER, DataTypes.BinaryType);
    }

    static Row of(ItemAnalysis analysis, boolean ordered, boolean priced) {
        List<@Nullable Object> cells = PlanTable.row(analysis.plan());
        cells.replaceAll(cell -> cell instanceof LocalDate date ? date.toString() : cell);
        cells.add(
                ordered
                        ? OrderEntry.of(analysis, priced, SettingNames.FLAGS)
                                .map(Bytes::of)
                                .orElse(null)
                        : null);
        return RowFactory.create(cells.toArray());
    }
}
