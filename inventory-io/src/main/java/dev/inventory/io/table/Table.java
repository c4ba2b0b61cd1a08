package dev.inventory.io.table;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.diagnostic.Place;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import dev.inventory.io.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A header and the rows under it, which can be read more than once. */
public final class Table {
    private static final DiagnosticType REPEATED_HEADING = DiagnosticType.error(
            "repeated-heading", "{place} has {count} columns headed {heading:quoted}.", "Rename all but one.");
    private static final DiagnosticType TOO_FEW_CELLS = DiagnosticType.error(
            "too-few-cells",
            "{place} has {cells:#cell} and the header has {columns}.",
            "Add the missing cells, even if blank.");
    private static final DiagnosticType TOO_MANY_CELLS = DiagnosticType.error(
            "too-many-cells",
            "{place} has {cells:#cell} and the header has {columns}.",
            "Put quotes round text that holds the separator.");

    private final Grid grid;
    private final HeaderFinder.Found found;
    private final List<String> header;
    private final List<Header> meanings;
    private final List<Row> sample;
    private final TableOptions options;
    private final ReadingLog log;
    private final List<NumberSurvey> surveys = new ArrayList<>();

    Table(Grid grid, HeaderFinder.Found found, List<Row> firstRows, TableOptions options, ReadingLog log) {
        this.grid = grid;
        this.found = found;
        this.options = options;
        this.log = log;
        int width = found.headings().size();
        while (width > 0 && found.headings().get(width - 1).isEmpty()) {
            width--;
        }
        header = List.copyOf(found.headings().subList(0, width));
        meanings = header.stream().map(Header::of).toList();
        sample = firstRows.stream().filter(this::isData).toList();
    }

    /** Returns a table that has only a header, for an adapter that brings {@linkplain Row#of rows} of its own. */
    public static Table ofHeader(String name, List<String> headings) {
        Row row = Row.of(0, headings);
        return new Table(
                new NoRows(Place.ofFile(name), ""),
                new HeaderFinder.Found(headings, row, row, 0),
                List.of(),
                TableOptions.of(PlanRequest.EMPTY),
                new ReadingLog());
    }

    private record NoRows(Place place, String format) implements Grid {
        @Override
        public Stream<Row> rows() {
            return Stream.empty();
        }
    }

    /** Returns its file and sheet. */
    public Place place() {
        return grid.place();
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

    /** Returns where to record what is found in this table. */
    public ReadingLog log() {
        return log;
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
                throw new UnusableException(REPEATED_HEADING.at(place(), candidates.length, column));
            } else if (candidates.length == 1) {
                return OptionalInt.of(candidates[0]);
            }
        }
        return OptionalInt.empty();
    }

    /** Returns the index of the column that a setting names. */
    public int require(String column, Setting setting) {
        return find(column)
                .orElseThrow(() -> new UnusableException(Text.unknown(
                        setting.place(),
                        column,
                        "a column of " + place(),
                        header.stream().limit(20).toList())));
    }

    public Place place(long line) {
        return place().withLine(line);
    }

    /** Returns a cell with its place. */
    public CellText cell(Row row, int column) {
        return new CellText(place(row.line()).withColumn(header.get(column)), row.cell(column));
    }

    /** Returns a heading with its place. */
    public CellText heading(int column) {
        return new CellText(place(headerLine()).withColumn(header.get(column)), header.get(column));
    }

    /** Throws the {@link #widthFault} of a row that has one, as an {@link InvalidInputException}. */
    public void checkWidth(Row row) {
        widthFault(row).ifPresent(fault -> {
            throw new InvalidInputException(fault);
        });
    }

    /** Returns the fault of a line of text with too many or too few cells, whose values may be in the wrong columns. */
    public Optional<Diagnostic> widthFault(Row row) {
        boolean fits = grid.separator().isEmpty()
                || row.size() == found.last().size()
                || (row.size() >= header.size() && row.isBlankFrom(header.size()) && !isOneOver(row));
        if (fits) {
            return Optional.empty();
        }
        DiagnosticType fault = row.size() < header.size() ? TOO_FEW_CELLS : TOO_MANY_CELLS;
        return Optional.of(fault.at(place(row.line()), row.size(), header.size()));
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
