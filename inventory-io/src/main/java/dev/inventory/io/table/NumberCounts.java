package dev.inventory.io.table;

import dev.inventory.api.diagnostic.Place;
import java.io.Serializable;

/** What the cells of a column, or of several that hold the same thing, show of their numbers. Parts can be merged. */
public final class NumberCounts implements Serializable {
    private static final long serialVersionUID = 1L;

    long points;
    long commas;
    long doubtful;
    boolean doubtfulPoint;
    boolean hasHundreds;
    CellText firstDoubt = new CellText(Place.NONE, "");
    private long blanks;
    private long negatives;
    private long positives;

    public long blanks() {
        return blanks;
    }

    public long negatives() {
        return negatives;
    }

    public long positives() {
        return positives;
    }

    /** Adds the counts of later rows. */
    public void merge(NumberCounts other) {
        firstDoubt = doubtful > 0 ? firstDoubt : other.firstDoubt;
        points += other.points;
        commas += other.commas;
        doubtful += other.doubtful;
        doubtfulPoint |= other.doubtfulPoint;
        hasHundreds |= other.hasHundreds;
        blanks += other.blanks;
        negatives += other.negatives;
        positives += other.positives;
    }

    /** Takes a cell into account. */
    public void add(Table table, Row row, int column) {
        String text = row.text();
        int from = row.start(column);
        int to = row.end(column);
        int digitsEnd = from;
        while (digitsEnd < to && isDigit(text.charAt(digitsEnd))) {
            digitsEnd++;
        }
        if (from < to && digitsEnd == to) {
            hasHundreds |= to - from == 3;
            countSign(text, from, to, false);
        } else if (row.isBlank(column)) {
            blanks++;
        } else if (row.isTyped(column)) {
            countSign(text, from, to, text.charAt(from) == '-');
        } else if (to - digitsEnd != 4 && !Double.isNaN(NumberStyle.POINT.parsePlain(text, from, to))) {
            points++;
            countSign(text, from, to, false);
        } else if (to - digitsEnd != 4 && !Double.isNaN(NumberStyle.COMMA.parsePlain(text, from, to))) {
            commas++;
            countSign(text, from, to, false);
        } else {
            weigh(table, row, column);
        }
    }

    private void weigh(Table table, Row row, int column) {
        String cell = row.cell(column);
        String digits = fromFirstToLastDigit(cell);
        double withPoint = NumberStyle.POINT.parse(digits);
        double withComma = NumberStyle.COMMA.parse(digits);
        if (Double.isNaN(withPoint) && Double.isNaN(withComma)) {
            return;
        }
        countSign(
                digits,
                0,
                digits.length(),
                cell.startsWith("-") || cell.startsWith("−") || cell.startsWith("(") || cell.endsWith("-"));
        if (Double.isNaN(withComma)) {
            points++;
        } else if (Double.isNaN(withPoint)) {
            commas++;
        } else if (withPoint != withComma) {
            doubtfulPoint |= digits.contains(".");
            if (doubtful++ == 0) {
                firstDoubt = table.cell(row, column);
            }
        }
    }

    /** Zero has no sign, however it is written. */
    private void countSign(String text, int from, int to, boolean negative) {
        for (int i = from; i < to; i++) {
            if (text.charAt(i) > '0' && text.charAt(i) <= '9') {
                negatives += negative ? 1 : 0;
                positives += negative ? 0 : 1;
                return;
            }
        }
    }

    /** Leaves out any sign, currency or unit. */
    private static String fromFirstToLastDigit(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && !Character.isDigit(cell.charAt(from))) {
            from++;
        }
        while (from < to && !Character.isDigit(cell.charAt(to - 1))) {
            to--;
        }
        boolean bareFraction = from == 1 && (cell.charAt(0) == '.' || cell.charAt(0) == ',');
        return cell.substring(bareFraction ? 0 : from, to);
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
