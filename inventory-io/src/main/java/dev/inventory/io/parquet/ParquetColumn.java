package dev.inventory.io.parquet;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.SchemaElement;

/**
 * A leaf of a file's schema.
 *
 * @param name its name, after those of any structs that it is in: {@code size.width}
 * @param index its place among a row group's chunks
 * @param depth the definition level of a value that is not null
 * @param repeated whether it is within a list or a map
 */
record ParquetColumn(String name, int index, int depth, boolean repeated, ColumnType type) {
    private static final int MOST_NESTING = 64;

    /** Returns the leaves of a schema, which is stored depth first. */
    static List<ParquetColumn> of(List<SchemaElement> schema) {
        Iterator<SchemaElement> fields = schema.iterator();
        List<ParquetColumn> leaves = new ArrayList<>();
        addLeaves(fields, List.of(fields.next()), leaves);
        return leaves;
    }

    /** Returns whether it has one value a row, of a kind that a cell can hold. */
    boolean isPlain() {
        return !repeated && type.meaning() != ColumnType.Meaning.OTHER;
    }

    /** Returns whether it is the row numbers that pandas saves with a frame that was filtered or sorted. */
    boolean isRowNumber() {
        return name.equals("__index_level_0__") && type.isNumber();
    }

    private static void addLeaves(
            Iterator<SchemaElement> fields, List<SchemaElement> path, List<ParquetColumn> leaves) {
        SchemaElement last = path.get(path.size() - 1);
        if (path.size() > MOST_NESTING) {
            throw new UnsupportedOperationException("more than " + MOST_NESTING + " levels of nesting");
        } else if (last.getNum_children() == 0 && last.isSetType()) {
            List<SchemaElement> own = path.subList(1, path.size());
            leaves.add(new ParquetColumn(
                    own.stream().map(SchemaElement::getName).collect(Collectors.joining(".")),
                    leaves.size(),
                    (int) own.stream()
                            .filter(field -> field.getRepetition_type() != FieldRepetitionType.REQUIRED)
                            .count(),
                    own.stream().anyMatch(field -> field.getRepetition_type() == FieldRepetitionType.REPEATED),
                    ColumnType.of(last)));
        }
        for (int child = 0; child < last.getNum_children(); child++) {
            addLeaves(
                    fields,
                    Stream.concat(path.stream(), Stream.of(fields.next())).toList(),
                    leaves);
        }
    }
}
