package dev.inventory.spark;

import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.io.attribute.Attribute;
import dev.inventory.io.attribute.AttributeColumns;
import dev.inventory.io.attribute.AttributeOptions;
import dev.inventory.io.history.ColumnRole;
import dev.inventory.io.history.LineFilter;
import dev.inventory.io.history.StockoutFormat;
import dev.inventory.io.layout.KnownLayouts;
import dev.inventory.io.table.Header;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;

/** A table as {@linkplain Line lines of text}, which the app's own rules then read. */
record Source(Shape shape, Dataset<Row> lines) {
    private static final int SECONDS_A_DAY = 86_400;

    /** Takes the columns of a table that may be of use, so that a columnar file is read no further than it need be. */
    static Source of(Part part, String name, Dataset<Row> table, PlanRequest request) {
        Predicate<String> wanted =
                part.equals(Part.SALES) && request.has(Setting.DATE) ? ofUse(request) : heading -> true;
        List<StructField> fields = Arrays.stream(table.schema().fields())
                .filter(field -> wanted.test(field.name()))
                .toList();
        Set<Integer> numeric = IntStream.range(0, fields.size())
                .filter(i -> fields.get(i).dataType() instanceof NumericType)
                .boxed()
                .collect(Collectors.toSet());
        Column cells = functions.array(fields.stream().map(Source::text).toArray(Column[]::new));
        return new Source(
                new Shape(name, fields.stream().map(StructField::name).toList(), numeric, true),
                table.select(
                        functions.lit(0L).as("number"),
                        cells.as("cells"),
                        functions.lit("").as("fault")));
    }

    /** Only sales lines come with many columns that mean nothing here. */
    private static Predicate<String> ofUse(PlanRequest request) {
        AttributeOptions attributes = AttributeOptions.of(request);
        Set<Header> named = Stream.concat(
                        Stream.of(Setting.KEY, Setting.DATE, Setting.QUANTITY)
                                .flatMap(setting -> request.values(setting).stream()),
                        LineFilter.of(request).stream().map(LineFilter::heading))
                .map(Header::of)
                .collect(Collectors.toSet());
        return heading -> named.contains(Header.of(heading))
                || attributes.isKnown(heading)
                || Attribute.columns().contains(heading)
                || Arrays.stream(Attribute.values()).anyMatch(attribute -> attribute.rank(Header.of(heading)) >= 0)
                || AttributeColumns.isArrival(heading)
                || KnownLayouts.isKnown(heading)
                || StockoutFormat.isFlagHeading(heading)
                || Arrays.stream(ColumnRole.values())
                        .anyMatch(role -> role != ColumnRole.DESCRIPTION && role.fits(Header.of(heading)));
    }

    static Column column(String name) {
        return functions.col("`" + name.replace("`", "``") + "`");
    }

    /** An instant counts on its day in UTC, whatever the session's time zone. */
    private static Column text(StructField field) {
        Column value = column(field.name());
        if (field.dataType().equals(DataTypes.TimestampType)) {
            value = functions.date_from_unix_date(functions
                    .floor(functions.unix_seconds(value).divide(SECONDS_A_DAY))
                    .cast("int"));
        }
        return functions.coalesce(value.cast("string"), functions.lit(""));
    }
}
