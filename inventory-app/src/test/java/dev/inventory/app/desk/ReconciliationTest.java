package dev.inventory.app.desk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.app.workspace.Order;
import dev.inventory.app.workspace.OrderLine;
import dev.inventory.app.workspace.Supply;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An order of 25 is due on 16 March. A line of the files is written as its number, its units and its day in March. */
class ReconciliationTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # The files had | and now have     | shown as | doubt
                            |                  |          |
                            | A/25/16          | A        |
                            | A/30/20          | A        | order-shown-otherwise
                            | A/10/16          |          | order-not-matched
                            | /25/16           | ''       |
            A/25/9          | A/25/9           |          |
            A/25/9          | A/25/16          |          |
            A/40/9          | A/25/9           |          |
            A/25/9          | A/25/9 B/25/16   | B        |
            A/25/9          | A/50/9           | A        |
            /25/9           | /25/10           |          |
            /25/9           | /25/16           | ''       |
            /40/            | /65/             | ''       |
            /40/            | /25/             | ''       |
            /40/            | /40/             |          | order-may-be-shown
            /40/            | /10/             |          |
            """)
    void aLineIsShownOnlyByWhatIsNewInTheFiles(String before, String now, String shownAs, String doubt) {
        var result = new Reconciliation(
                List.of(order(1, 1)), List.of(line(1, "tea", before)), Map.of("tea", supply(now)), Set.of(), 2);

        assertThat(result.lines()).extracting(OrderLine::shownAs).containsExactly(shownAs);
        assertThat(result.doubts(List.of("tea")))
                .extracting(Diagnostic::code)
                .isEqualTo(Stream.ofNullable(doubt).toList());
    }

    @ParameterizedTest
    @CsvSource({"A/25/16, A, ", "A/50/16, A, A", "A/25/16 B/25/23, A, B", "own-2/25/23, , own-2"})
    void oneLineOfTheFilesStandsForNoMoreThanItsUnits(String now, String first, String second) {
        var result = new Reconciliation(
                List.of(order(1, 1), order(2, 1)),
                List.of(line(1, "tea", null), line(2, "tea", null)),
                Map.of("tea", supply(now)),
                Set.of(),
                2);

        assertThat(result.lines()).extracting(OrderLine::shownAs).containsExactly(first, second);
        assertThat(result.doubts(List.of("tea"))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"A/25/16, A, A", "A/20/16, A, ", ", , "})
    void theRestOfAnOrderHasComeOnlyIfMostOfItIsThere(String jamNow, String jam, String oil) {
        var result = new Reconciliation(
                List.of(order(1, 3)),
                List.of(line(1, "tea", null), line(1, "jam", null), line(1, "oil", null)),
                Map.of("tea", supply("A/25/16"), "jam", supply(jamNow), "oil", List.of()),
                Set.of(),
                2);

        assertThat(result.lines()).extracting(OrderLine::shownAs).containsExactly("A", jam, oil);
    }

    private static Order order(long id, int lines) {
        return new Order(
                id,
                1,
                1,
                "own-" + id,
                "North",
                false,
                "",
                "2026-03-02",
                Order.OPEN,
                0,
                lines,
                lines,
                null,
                "2026-03-16",
                null,
                null,
                null);
    }

    private static OrderLine line(long order, String key, String known) {
        return new OrderLine(order, 0, List.of(key), "", 25, "", null, null, "2026-03-16", supply(known), null);
    }

    private static List<Supply> supply(String lines) {
        return Stream.ofNullable(lines)
                .flatMap(text -> Arrays.stream(text.split(" ")))
                .map(line -> line.split("/", -1))
                .map(parts -> new Supply(
                        parts[0],
                        Double.parseDouble(parts[1]),
                        parts[2].isEmpty()
                                ? null
                                : LocalDate.of(2026, 3, Integer.parseInt(parts[2]))
                                        .toString()))
                .toList();
    }
}
