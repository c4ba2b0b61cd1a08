package dev.inventory.io.table;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.diagnostic.Place;
import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import dev.inventory.io.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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

    private static final int SAMPLE_ROWS = 60;

    private final Grid grid;
    private final long headerLine;

    /** The cells in the header's own line, blank ones at its end included. */
    private final int width;

    private final List<String> header;
    private final List<Header> meanings;
    private final Supplier<Stream<Row>> rows;
    private final List<Row> sample;
    private final TableOptions options;
    private final ReadingLog log;
    private final Locator locator;
    private final List<NumberSurvey> surveys = new ArrayList<>();

    /** Finds where a cell stands in the file. */
    public interface Locator {
        Place place(Row row, int column);
    }

    Table(Grid grid, HeaderRows found, List<Row> firstRows, TableOptions options, ReadingLog log) {
        this.grid = grid;
        this.options = options;
        this.log = log;
        headerLine = found.first().line();
        width = found.last().size();
        int headed = found.headings().size();
        while (headed > 0 && found.headings().get(headed - 1).isEmpty()) {
            headed--;
        }
        header = List.copyOf(found.headings().subList(0, headed));
        meanings = IntStream.range(0, headed).mapToObj(found::meaning).toList();
        rows = () -> grid.rows().filter(found::isData);
        sample = firstRows.stream().filter(found::isData).toList();
        locator = this::inOwnColumn;
    }

    private Table(Table source, List<String> header, Supplier<Stream<Row>> rows, @Nullable Locator locator) {
        grid = source.grid;
        options = source.options;
        log = source.log;
        headerLine = source.headerLine;
        int added = header.size() - source.header.size();
        width = locator == null ? source.width + added : header.size();
        this.header = List.copyOf(header);
        meanings = IntStream.range(0, header.size())
                .mapToObj(i -> locator == null && i >= added && header.get(i).equals(source.header.get(i - added))
                        ? source.meaning(i - added)
                        : Header.of(header.get(i)))
                .toList();
        this.rows = rows;
        this.locator = locator == null ? this::inOwnColumn : locator;
        try (Stream<Row> first = rows.get()) {
            sample = first.limit(SAMPLE_ROWS).toList();
        }
    }

    /** Returns this table with its rows changed or thinned. The change is made afresh for each pass, so it may keep state. */
    public Table withRows(UnaryOperator<Stream<Row>> change) {
        return withRows(header, change);
    }

    /** Returns this table with other headings too. Any new columns come first. */
    public Table withRows(List<String> headings, UnaryOperator<Stream<Row>> change) {
        return new Table(this, headings, () -> change.apply(rows()), null);
    }

    /** Returns a table of other rows and columns, whose cells came from this one's. */
    public Table rearranged(List<String> headings, List<Row> others, Locator where) {
        return new Table(this, headings, others::stream, where);
    }

    /**
     * Returns a table that has only a header, for an adapter that brings {@linkplain Row#of rows} of its own.
     *
     * @param commas whether its numbers are to be read as those of a comma-separated file
     */
    public static Table ofHeader(
            String name, List<String> headings, TableOptions options, boolean commas, ReadingLog log) {
        Row row = Row.of(0, headings);
        return new Table(
                new NoRows(Place.ofFile(name), "", Optional.of(commas ? ',' : ';')),
                new HeaderRows(headings, row, row),
                List.of(),
                options,
                log);
    }

    private record NoRows(Place place, String format, Optional<Character> separator) implements Grid {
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
        return headerLine;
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
        return rows.get();
    }

    /** Returns where to record what is found in this table. */
    public ReadingLog log() {
        return log;
    }

    public TableOptions options() {
        return options;
    }

    /** Returns the survey that judges the numbers in some of the table's cells, once they are counted. */
    public NumberSurvey newSurvey(NumberCounts counts) {
        var survey = new NumberSurvey(this, counts);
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
        return new CellText(locator.place(row, column), row.cell(column));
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
                || row.size() == width
                || (row.size() >= header.size() && row.isBlankFrom(header.size()) && !isOneOver(row));
        if (fits) {
            return Optional.empty();
        }
        DiagnosticType fault = row.size() < header.size() ? TOO_FEW_CELLS : TOO_MANY_CELLS;
        return Optional.of(fault.at(place(row.line()), row.size(), header.size()));
    }

    /** Logs what the passes over the file showed of the file itself. */
    public void logFindings() {
        grid.findings().forEach(log::add);
    }

    private Place inOwnColumn(Row row, int column) {
        return place(row.line()).withColumn(header.get(column));
    }

    public boolean isCommaSeparated() {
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
}
