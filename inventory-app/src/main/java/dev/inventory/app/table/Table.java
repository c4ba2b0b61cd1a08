package dev.inventory.app.table;

import dev.inventory.app.run.Text;
import dev.inventory.app.run.UnusableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A header and the rows under it, which can be read more than once. */
public final class Table {
    private final Grid grid;
    private final HeaderFinder.Found found;
    private final List<String> header;
    private final List<Header> meanings;
    private final List<Row> sample;
    private final TableOptions options;
    private final Remarks remarks;
    private final List<NumberSurvey> surveys = new ArrayList<>();

    Table(Grid grid, HeaderFinder.Found found, List<Row> firstRows, TableOptions options, Remarks remarks) {
        this.grid = grid;
        this.found = found;
        this.options = options;
        this.remarks = remarks;
        int width = found.headings().size();
        while (width > 0 && found.headings().get(width - 1).isEmpty()) {
            width--;
        }
        header = List.copyOf(found.headings().subList(0, width));
        meanings = header.stream().map(Header::of).toList();
        sample = firstRows.stream().filter(this::isData).toList();
    }

    /** Returns what messages call it. */
    public String name() {
        return grid.name();
    }

    /** Returns its form in words, such as "UTF-8, semicolons". */
    public String format() {
        return grid.format();
    }

    public List<String> header() {
        return header;
    }

    /** Returns the line or sheet row that the header starts on, from 1. */
    public long headerLine() {
        return found.first().line();
    }

    /** Returns a column's heading without its spelling. */
    public Header meaning(int column) {
        return meanings.get(column);
    }

    public IntStream columns() {
        return IntStream.range(0, header.size());
    }

    /** Returns the first few rows. */
    public List<Row> sample() {
        return sample;
    }

    /** Streams the rows, without blank ones and repeats of the header. The caller closes the stream. */
    public Stream<Row> rows() {
        return grid.rows().filter(this::isData);
    }

    /** Returns where to record what is assumed about this table. */
    public Remarks remarks() {
        return remarks;
    }

    public TableOptions options() {
        return options;
    }

    /** Starts a survey of the numbers in some of the table's cells. */
    public NumberSurvey newSurvey() {
        var survey = new NumberSurvey(this);
        surveys.add(survey);
        return survey;
    }

    /** Returns the index of a column that the user named, whatever its case and spacing. */
    public OptionalInt find(String column) {
        Header wanted = Header.of(column);
        List<IntPredicate> closestFirst = List.of(
                i -> header.get(i).equals(column),
                i -> meaning(i).equals(wanted),
                i -> wanted.unit().isEmpty()
                        && !wanted.name().isEmpty()
                        && meaning(i).name().equals(wanted.name()));
        for (IntPredicate matches : closestFirst) {
            int[] candidates = columns().filter(matches).toArray();
            if (candidates.length > 1) {
                throw new UnusableException(name() + " has " + candidates.length + " columns headed "
                        + Remarks.quote(column) + ". Rename all but one.");
            } else if (candidates.length == 1) {
                return OptionalInt.of(candidates[0]);
            }
        }
        return OptionalInt.empty();
    }

    /** Returns the index of the column that a flag names. */
    public int require(String column, String flag) {
        return find(column)
                .orElseThrow(() -> new UnusableException(flag + ": "
                        + Text.unknown(
                                column,
                                "a column of " + name(),
                                header.stream().limit(20).toList())));
    }

    /** Names a row: {@code items.csv, line 41}. */
    public String place(long line) {
        return name() + (grid.separator().isPresent() ? ", line " : ", row ") + line;
    }

    /** Names a cell and gives its value: {@code items.csv, line 41, column "Lead time": "2-3 weeks"}. */
    public String quote(Row row, int column) {
        return place(row.line()) + ", column " + Remarks.quote(header.get(column)) + ": "
                + Remarks.quote(row.cell(column));
    }

    /** Returns the fault of a line of text with too many or too few cells, whose values may be in the wrong columns. */
    public Optional<String> misfit(Row row) {
        boolean fits = grid.separator().isEmpty()
                || row.size() == found.last().size()
                || (row.size() >= header.size() && row.isBlankFrom(header.size()) && !isOneOver(row));
        if (fits) {
            return Optional.empty();
        }
        return Optional.of(
                place(row.line()) + " has " + Text.count(row.size(), "cell") + " and the header has " + header.size()
                        + (row.size() < header.size()
                                ? ". Add the missing cells, even if blank."
                                : ". Put quotes round text that holds the separator."));
    }

    boolean isCommaSeparated() {
        return grid.separator().equals(Optional.of(','));
    }

    List<NumberSurvey> surveys() {
        return surveys;
    }

    /** A stray separator pushes a blank last cell past the header, where it looks harmless unless the other rows have none. */
    private boolean isOneOver(Row row) {
        return row.size() > header.size()
                && sample.stream().filter(other -> other.size() == row.size()).count() * 2 <= sample.size();
    }

    private boolean isData(Row row) {
        return row.line() > found.last().line()
                && !row.isBlankFrom(0)
                && !row.text().equals(found.last().text())
                && !row.text().equals(found.first().text())
                && !row.text().equals("```");
    }
}
