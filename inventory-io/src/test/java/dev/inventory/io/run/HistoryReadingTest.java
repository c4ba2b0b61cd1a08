package dev.inventory.io.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.SettingNames;
import dev.inventory.api.diagnostic.Severity;
import dev.inventory.io.UnusableException;
import dev.inventory.io.catalogue.CatalogueEntry;
import dev.inventory.io.catalogue.Reading;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HistoryReadingTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            Sales report¶Printed:,2024-04-02¶¶sku,2024-01,2024-02,2024-03¶a,5,0,7 |
            sep=;¶sku;JAN24;FEB24;MAR24¶a;5;;7 |
            ,Item No.,,Mar 2024,Feb 2024,Jan 2024,Total¶,a,,7,-,5,12¶,Total,,7,0,5,12¶¶Source: our ERP |
            SKU,2023,,2024¶,Nov,Dec,Jan¶a,5,0,7 |
            ,2023,,2024¶SKU,51,52,1¶a,5,0,7 |
            sku,2024-01,2024-02,2024-03¶,Qty,Qty,Qty¶a,5,0,7 |
            Product,Sales,,¶sku,2020-W52,2020-W53,2021-W01¶a,5,0,7 |
            sku,30/12/2024,06/01/2025,13/01/2025¶a,5,0,7 |
            sku,01/01/2024,01/02/2024,01/03/2024¶a,5,0,7 | --date-order dmy
            sku,45292,45299,45306¶a,5,0,7 |
            sku,202311,202312,202401¶a,5,0,7 |
            sku,3,1,2¶a,7,5,0 |
            ,Jan 2024,Feb 2024,Mar 2024¶SKU,Qty,Qty,Qty¶a,5,0,7 |
            From,2024-01-01,to,2024-01-03¶sku,invoice,date,country,qty¶a,x,2024-01-01,UK,5¶a,y,2024-01-03,UK,7 | --period day
            sku,Jan 2024,,Feb 2024,,Mar 2024,¶,Value,Qty,Value,Qty,Value,Qty¶a,50,5,0,0,70,7 |
            sku,Jan 8,Jan 15,Jan 22¶a,5,0,7 |
            sku,W51,W52,W1¶a,5,0,7 |
            sku,Mar,Feb,Jan¶a,7,0,5 |
            sku,now,before,earlier¶a,7,0,5 | --newest-first
            sku,colour,2024-01,2024-02,2024-03¶a,red,5.0,0,7e0 |
            id,date,sku,name,qty¶1,2024-01-03T09:00:00Z,a,A,7¶2,2024-01-01 8:00,a,Aa,5¶,,Total,,12 |
            sku,year,month,qty¶a,2023,11,5¶a,2024,1,7 |
            sku,date,qty¶a,2024-01-01,5¶sku,date,qty¶a,2024-01-03,9¶a,2024-01-03,(2) |
            sku,date,qty¶a,2024-01-01,905¶a,2024-01-02,-900¶a,2024-01-03,7 |
            sku,date,qty¶a,2024-01-01,5¶a,2024-01-02,-900¶a,2024-01-03,7 |
            Ding;Wann;Wieviel¶a;13.01.2024;5,0¶a;15.01.2024;7 | --quantity Wieviel --period day
            """)
    void ordinaryFormsGiveTheSameHistory(String text, String flags) throws IOException {
        assertThat(Read.of(folder, text, flags).items()).containsExactly("a: 5 0 7");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            sku,date,qty¶a,01/02/2024,5¶a,01/03/2024,5 | line 2, column "date": "01/02/2024" | --date-order
            sku,date,qty¶a,13/02/2024,5¶a,02/14/2024,5 | line 3 | --date-order
            sku,date,qty¶a,24-01-13,5¶a,24-01-14,5¶a,24-01-15,5 | "24-01-13" | --date-order ymd
            sku;2024-01;2024-02¶a;1.234;5 | line 2, column "2024-01": "1.234" | --decimal
            sku,2024-01,2024-02¶a,1.234,987 | "1.234" | --decimal
            sku,date,qty¶a,2024-01-01,5¶a,2204-01-02,5 | line 3, column "date": "2204-01-02" | limit of 5 years
            sku,order date,ship date,qty¶a,2024-01-01,2024-01-02,5 | more than one date | --date
            sku,2024-01,2024-01¶a,1,2 | column 3 | same period
            sku,Jan 2024,,Feb 2024,¶,Budget,Real,Budget,Real¶a,1,2,3,4 | column 3 | same period
            sku,2024-02-28,2024-02-29,2024-02-30¶a,1,2,3 | "2024-02-30" | not a date
            sku,2024-01,2024-02¶a,1,2¶"b,1,2¶c,1,2 | line 3 | never closed
            sku,2024-01,2024-02¶"a,1,2¶"b",1,2 | line 2 | quote
            a,5,9,4¶b,3,3,8 | line 1 | --header-line
            <html><table> | neither | Save it as CSV
            """)
    void doubtIsAMessageWithThePlaceAndTheRemedy(String text, String place, String remedy) {
        assertThatThrownBy(() -> Read.of(folder, text, ""))
                .isInstanceOf(UnusableException.class)
                .hasMessageContainingAll(place, remedy);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            sku;1;2¶a;1.234;5,5 | | a: 1234 5.5
            sku;1;2¶a;1.234;5 | --decimal point | a: 1.234 5
            sku,1,2¶a,"1,234",5 | | a: 1234 5
            sku,1,2¶a,1.125,2.250 | | a: 1.125 2.25
            sku,1,2,3¶a,4,,NA | --blank missing | a: 4 ? ?
            sku,2024-01,2024-02,2024-04¶a,1,2,4 | | a: 1 2 ? 4
            sku,date,Qty (000s)¶a,2024-01,1.5 | | a: 1500
            sku,date,kg¶a,2024-01,0.7¶a,2024-01,0.2¶a,2024-01,0.1 | --quantity kg | a: 1
            sku,size,1,2¶a,S,1,2¶a,L,3,4 | | a/S: 1 2,a/L: 3 4
            sku,Q1 2023,Q2 2023,Q3 2023¶a,1,2,3 | | a: 1 2 3
            sku,1,2,3¶a,4,4,¶b,4,, | | a: 4 4,b: 4 0
            sku,1,2,3¶a,4,4,¶b,4,, | --blank zero | a: 4 4 0,b: 4 0 0
            sku,1,2¶a,4,4¶TOTAL,1,1¶Total,5,5 | | a: 4 4,TOTAL: 1 1
            store,sku,1,2¶N,a,4,4¶N Total,,4,4 | | N/a: 4 4
            sku,1,2¶00123,1,2¶1E5,3,4¶="007",5,6 | | 00123: 1 2,1E5: 3 4,007: 5 6
            """)
    void cellsMeanWhatTheirColumnShows(String text, String flags, String items) throws IOException {
        assertThat(String.join(",", Read.of(folder, text, flags).items())).isEqualTo(items);
    }

    @ParameterizedTest
    @ValueSource(strings = {"b,five,2", "b,1", "b,1,2,3", "b,$1,2", "b,1e300,2", "b,#REF!,2", ",1,2", "b,1,2¶b,3,4"})
    void aMistakeFailsItsItemAlone(String row) throws IOException {
        List<String> items = Read.of(folder, "sku,2024-01,2024-02¶a,1,2¶" + row + "¶c,5,6", "")
                .items();
        assertThat(items).startsWith("a: 1 2").endsWith("c: 5 6");
        assertThat(items.get(1)).containsPattern("sales.csv.* lines? 3");
    }

    @Test
    void anotherScriptsCodePageMustBeNamed() throws IOException {
        Path file = Files.writeString(
                folder.resolve("sales.csv"), "sku,1,2\nМолоко,5,7\n", Charset.forName("windows-1251"));
        assertThatThrownBy(() -> Read.of(file, "")).hasMessageContainingAll("line 2", "--encoding");
        assertThat(Read.of(file, "--encoding windows-1251").items()).containsExactly("Молоко: 5 7");
    }

    @Test
    void partWeeksAreLeftOutButABusinessWeekIsWhole() throws IOException {
        Function<String, String> weekdaysUntil = end -> LocalDate.parse("2024-01-03")
                .datesUntil(LocalDate.parse(end))
                .filter(day -> day.getDayOfWeek().getValue() <= 5)
                .map(day -> "¶a," + day + ",2")
                .collect(Collectors.joining("", "sku,date,qty", ""));
        assertThat(Read.of(folder, weekdaysUntil.apply("2024-01-27"), "--period week")
                        .items())
                .containsExactly("a: 10 10 10");
        Read cut = Read.of(folder, weekdaysUntil.apply("2024-01-24"), "--period week");
        assertThat(cut.items()).containsExactly("a: 10 10");
        assertThat(cut.remarks()).contains("starts on 2024-01-03", "ends on 2024-01-23");
    }

    @Test
    void theReadingSaysWhatWasAssumedAndWhatDeservesALook() throws IOException {
        Path items = Files.writeString(
                folder.resolve("items.csv"), "Item Code,Unit cost,On hand\nab,\"$1,250.50\",1\nC D,2,1\nzz,3,1\n");
        Read read = Read.of(folder, "sku,first,second¶ab,,¶AB,1,2¶cd,1,¶Total,2,2", "--items " + items);
        Reading reading = read.job().reading();
        assertThat(reading.wide()).isTrue();
        assertThat(reading.key()).containsExactly("sku");
        assertThat(reading.items()).isEqualTo(3);
        assertThat(messages(read, Severity.NOTE)).contains("3 blank cells", "not in sales.csv: \"zz\"");
        assertThat(messages(read, Severity.WARNING))
                .contains(
                        "--newest-first",
                        "\"ab\" and \"AB\"",
                        "line 5 \"Total\"",
                        "not in items.csv: \"AB\"",
                        "without case and spaces: \"cd\"");
        try (Stream<CatalogueEntry> entries = read.job().catalogue().entries()) {
            assertThat(entries.map(entry -> entry.item().get().unitCost().orElse(-1)))
                    .containsExactly(1250.5, -1.0, 2.0, 3.0);
        }
    }

    private static String messages(Read read, Severity severity) {
        return Diagnostic.join(
                read.job().diagnostics().stream()
                        .filter(each -> each.severity() == severity)
                        .toList(),
                SettingNames.FLAGS);
    }
}
