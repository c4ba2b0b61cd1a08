package dev.inventory.spark;

import java.io.Serializable;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import scala.jdk.javaapi.CollectionConverters;

/**
 * One row of a table, as text.
 *
 * @param number its line in the file, or zero
 * @param fault why its cells may be in the wrong columns, or empty
 */
record Line(long number, List<String> cells, String fault) implements Serializable {
    static final StructType SCHEMA = new StructType()
            .add("number", DataTypes.LongType)
            .add("cells", DataTypes.createArrayType(DataTypes.StringType))
            .add("fault", DataTypes.StringType);

    static Line of(Row row) {
        return new Line(row.getLong(0), List.copyOf(row.<String>getList(1)), row.getString(2));
    }

    Row toRow() {
        return RowFactory.create(number, CollectionConverters.asScala(cells).toSeq(), fault);
    }
}
