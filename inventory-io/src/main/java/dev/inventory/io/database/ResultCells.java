package dev.inventory.io.database;

import dev.inventory.io.text.ValueText;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;

/** A query's result, a row at a time, as text that depends on neither the locale nor the time zone. */
public final class ResultCells {
    private final ResultSet result;
    private final List<String> headings = new ArrayList<>();
    private final BitSet instants = new BitSet();
    private final BitSet numbers = new BitSet();
    private final String[] cells;

    ResultCells(ResultSet result) throws SQLException {
        this.result = result;
        ResultSetMetaData columns = result.getMetaData();
        for (int i = 1; i <= columns.getColumnCount(); i++) {
            headings.add(columns.getColumnLabel(i));
            // PostgreSQL's driver gives its zoned type the code of the plain one.
            instants.set(
                    i - 1,
                    columns.getColumnType(i) == Types.TIMESTAMP_WITH_TIMEZONE
                            || "timestamptz".equals(columns.getColumnTypeName(i)));
        }
        cells = new String[headings.size()];
    }

    public List<String> headings() {
        return List.copyOf(headings);
    }

    /** Returns the columns of moments in time, which are given in UTC. */
    public List<String> instants() {
        return instants.stream().mapToObj(headings::get).toList();
    }

    /** Moves to the next row, or returns false if there is none. */
    public boolean next() throws SQLException {
        if (!result.next()) {
            return false;
        }
        for (int i = 0; i < cells.length; i++) {
            // SQLite types each value, and not each column.
            Object value = result.getObject(i + 1);
            numbers.set(i, value instanceof Number);
            cells[i] = value == null ? "" : text(i, value);
        }
        return true;
    }

    /** Returns a cell of this row, which is empty for a null. */
    public String cell(int column) {
        return cells[column];
    }

    public boolean isNumber(int column) {
        return numbers.get(column);
    }

    private String text(int column, Object value) throws SQLException {
        if (value instanceof Double number) {
            return ValueText.of(number.doubleValue());
        } else if (value instanceof Float number) {
            return ValueText.of(number.floatValue());
        } else if (value instanceof BigDecimal number) {
            return ValueText.of(number);
        } else if (value instanceof String || value instanceof Number || value instanceof Boolean) {
            return value.toString();
        } else if (value instanceof byte[] bytes) {
            return HexFormat.of().formatHex(bytes);
        } else if (instants.get(column)) {
            OffsetDateTime time = result.getObject(column + 1, OffsetDateTime.class);
            // PostgreSQL's infinity comes as the last time that Java has, which cannot be shifted.
            return time.getYear() > 9999 || time.getYear() < 0
                    ? result.getString(column + 1)
                    : ValueText.of(time.withOffsetSameInstant(ZoneOffset.UTC).toLocalDateTime());
        } else if (value instanceof java.sql.Timestamp || value instanceof LocalDateTime) {
            return ValueText.of(result.getObject(column + 1, LocalDateTime.class));
        } else if (value instanceof java.sql.Date) {
            return result.getObject(column + 1, LocalDate.class).toString();
        }
        return result.getString(column + 1);
    }
}
