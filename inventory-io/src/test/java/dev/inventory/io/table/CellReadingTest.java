package dev.inventory.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellReadingTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "1,234.5 | POINT | 1234.5",
                "1.234,5 | COMMA | 1234.5",
                "1 234,5 | COMMA | 1234.5",
                "1'234.5 | POINT | 1234.5",
                "12,34,567 | POINT | 1234567",
                "(12) | POINT | -12",
                "12- | POINT | -12",
                "−12 | POINT | -12",
                "１２ | POINT | 12",
                ".5 | POINT | 0.5",
                "1,5E+2 | COMMA | 150",
                "1,5 | POINT | NaN",
                "0,123 | POINT | NaN",
                "1.2.3 | POINT | NaN",
                "1e999 | POINT | NaN",
                "--1 | POINT | NaN",
                ". | POINT | NaN",
                "0x10 | POINT | NaN",
                "5d | POINT | NaN"
            })
    void numbers(String text, NumberStyle style, Double expected) {
        assertThat(Double.valueOf(style.parse(text))).isEqualTo(expected);
    }

    @Test
    void theFastPathRoundsAsTheJdkDoes() {
        var random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            String text = BigDecimal.valueOf(random.nextLong() >>> (1 + random.nextInt(62)), random.nextInt(12))
                    .toPlainString();
            assertThat(NumberStyle.POINT.parse(text)).isEqualTo(Double.parseDouble(text));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "JAN96 | 1996-01",
                "Sept-24 | 2024-09",
                "März 2024 | 2024-03",
                "2024M03 | 2024-03",
                "03/2024 | 2024-03",
                "2024-W07 | 2024-02-12",
                "Week 1 2025 | 2024-12-30",
                "2024-02-29T23:59:59-08:00 | 2024-02-29",
                "Mon 1st Jan 2024 | 2024-01-01",
                "w/c 15/1/24 | 2024-01-15",
                "1/2/2024 8:26 AM | 2024-02-01",
                "45292.75 | 2024-01-01",
                "2024年3月5日 | 2024-03-05",
                "Week 12 | 12",
                "d_7 | 7",
                "2023-02-29 | none",
                "2024-W53 | none",
                "Q1 2024 | none",
                "on_order_1 | none"
            })
    void periods(String label, String expected) {
        assertThat(PeriodLabelParser.parse(label, DateOrder.DMY, false)
                        .map(PeriodLabel::toString)
                        .orElse("none"))
                .isEqualTo(expected);
    }

    @Test
    void theParsersSurviveRandomText() {
        List<String> pieces = List.of(
                "0", "1", "12", "31", "2024", "99999", "-", "/", ".", ",", ":", " ", "(", ")", "[", "%", "e", "W", "T",
                "Jan", "€", "٣", "５", "\ud83d", "\0", "'");
        var random = new Random(2);
        for (int i = 0; i < 20_000; i++) {
            String text = random.ints(random.nextInt(9), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            for (NumberStyle style : NumberStyle.values()) {
                assertThat(Double.isInfinite(style.parse(text))).isFalse();
            }
            PeriodLabelParser.parse(text, List.of(DateOrder.values()).get(i % 3), i % 2 == 0)
                    .filter(PeriodLabel::dated)
                    .ifPresent(stamp -> assertThat(stamp.date().getYear()).isBetween(999, 3000));
            assertThat(Header.of(text).name()).doesNotContain(" ", "(");
        }
    }
}
