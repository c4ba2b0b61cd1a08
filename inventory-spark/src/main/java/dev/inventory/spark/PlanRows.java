package dev.inventory.spark;

import dev.inventory.io.output.PlanColumn;
import dev.inventory.io.output.PlanTable;
import dev.inventory.planning.ItemPlan;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** Plans as rows, with the columns of {@code inventory plan}. */
final class PlanRows {

    private PlanRows() {}

    static StructType schema(List<String> key) {
        List<String> header = PlanTable.header(key);
        var schema = new StructType();
        for (String name : header.subList(0, key.size())) {
            schema = schema.add(name, DataTypes.StringType);
        }
        for (PlanColumn column : PlanColumn.values()) {
            schema = schema.add(column.heading(), column.isNumeric() ? DataTypes.DoubleType : DataTypes.StringType);
        }
        return schema;
    }

    static Row of(ItemPlan plan) {
        return RowFactory.create(PlanTable.row(plan).toArray());
    }
}
