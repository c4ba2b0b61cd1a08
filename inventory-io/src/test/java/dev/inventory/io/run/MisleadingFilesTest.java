package dev.inventory.io.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.io.catalogue.CatalogueEntry;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that could pass for something else, and ordinary ones that resemble them. "¶" ends a line. */
class MisleadingFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        Material,MvT,Posting Date,Quantity,BUn,Qty in Un. of Entry,EUn¶a,261,2024-01-01,-24,PC,-2,CAR¶a,261,2024-01-02,-5,PC,-5,PC | a: 24 5
        sku,date,qty,U/M¶a,2024-01-01,5,ea¶a,2024-01-02,4,pcs | a: 5 4
        sku,date,qty,packaging,promo¶a,2024-01-01,5,box,no¶a,2024-01-02,4,bag,yes | a: 5 4
        Item,Date,Qty,UOM,Stock Qty¶a,2024-01-01,5,EA,900¶a,2024-01-02,4,EA,896 | a: 5 4
        Item,Date,Qty,UOM,Stock Qty¶a,2024-01-01,5,kg,900¶a,2024-01-02,4,kg,896 | a: 5 4
        Item,Date,Qty,UOM,Stock Qty¶a,2024-01-01,5,box,60¶a,2024-01-02,4,box,48 | a: 60 48
        Date,Type,No.,SKU,Qty,Amount¶2024-01-01,Sale,1,a,5,50¶2024-01-02,Invoice,2,a,4,40 | a: 5 4
        Date,Type,No.,Item,Qty,Sales Price,Amount¶2024-01-01,Sale,1,a,5,10,50¶2024-01-02,Invoice,2,a,4,10,40 | a: 5 4
        ,Date,Type,Num,Qty,Sales Price,Amount¶a,,,,,,¶,2024-01-01,Invoice,1,5,1,5¶,2024-01-02,Invoice,2,4,1,4¶Total for a,,,,9,,9¶Not Specified,,,,,,¶,2024-01-02,Invoice,3,7,1,7 | a: 5 4
        sku,date,qty¶[a] New,2024-01-02,4¶[a] Older,2024-01-01,5 | [a] New: 5 4
        Order Reference,Order Date,Product Variant,Qty Ordered,Status¶S1,2024-01-01,[a] A,2,sale¶,,[a] A,3,¶S2,2024-01-02,[a] A,9,cancel¶,,[a] A,9,¶S3,2024-01-02,[a] A,4,sale | [a] A: 5 4
        sku,year,quarter,qty¶a,2023,3,5¶a,2023,4,4¶a,2024,1,3¶a,2024,2,2¶a,2024,3,1 | a: 5 4 3 2 1
        sku,2024-01,2024-02¶Promotion %,0,10¶Opening days,26,24¶Campaign,,Xmas¶Promo mug,5,4 | Promo mug: 5 4
        Category,Product,2024-01,2024-02¶Drinks,Drinks,5,4¶Drinks,  a,5,4 | a: 5 4
        """)
    void isReadWithoutDoubt(String text, String item) throws IOException {
        Read read = Read.of(folder, text, "");

        assertThat(read.items()).containsExactly(item);
        assertThat(rowWarnings(read)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"EUn", "U/M", "Sales Unit", "Sold as"})
    void mixedUnitsFailTheItem(String heading) throws IOException {
        assertThat(Read.of(folder, "sku,date,qty," + heading + "¶a,2024-01-01,2,case¶a,2024-01-02,24,ea", "")
                        .items())
                .singleElement()
                .asString()
                .contains("is not the unit");
    }

    @Test
    void aStockQuantityThatMayBeEitherNeedsTheFlag() {
        assertThatThrownBy(() ->
                        Read.of(folder, "Item,Date,Qty,UOM,Stock Qty¶a,2024-01-01,5,box,60¶b,2024-01-02,4,box,9", ""))
                .hasMessageContaining("--quantity");
    }

    @ParameterizedTest
    @CsvSource({
        "status, wc-cancelled, true",
        "status, Cancelled by customer, true",
        "status, Purchase Order, true",
        "Payment Status, refunded, true",
        "Direction, Received, true",
        "reason, Transfer, true",
        "status, Received, false",
        "status, In progress, false",
        "status, Not cancelled, false",
        "Payment Type, Transfer, false",
        "Payment Status, Awaiting transfer, false",
        "State, IN, false",
        "type, Sales Receipt, false",
        "type, Transfer paper, false"
    })
    void aLineThatMayNotBeDemandWarnsOnItsRow(String heading, String value, boolean warns) throws IOException {
        String warnings = rowWarnings(
                Read.of(folder, "sku,date,qty," + heading + "¶a,2024-01-01,5,¶a,2024-01-02,4," + value, ""));

        assertThat(warnings.contains("--where '" + heading + "!=" + value + "'"))
                .isEqualTo(warns);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        sku,date,qty,From,To¶a,2024-01-01,5,WH/Stock,Partners/Customers¶a,2024-01-02,9,Partners/Vendors,WH/Stock | | 'To!=WH/Stock'
        sku,date,qty,From,To¶a,2024-01-01,5,Main,Bob¶a,2024-01-02,9,Acme,Main | | 'To!=Main'
        sku,date,qty,out_of_stock¶a,2024-01-01,5,0¶a,2024-01-02,0,1 | | --in-stock
        sku,date,qty,in_stock¶a,2024-01-01,5,true¶a,2024-01-02,0,false | | --in-stock
        sku,date,qty¶[SALE] Mug,2024-01-01,5¶[SALE] Cup,2024-01-02,4¶[SALE] Mug,2024-01-03,5 | | share a code
        Date,Widget,Revenue¶2024-01-01,5,50¶2024-01-02,4,40 | | "Revenue" sounds like
        sku,date,qty¶a,2024-01-01,5¶a,2024-01-29,4¶a,2024-02-26,4¶a,2024-03-25,4 | | whole 4-week period
        sku,date,qty¶a,2024-01-01,5¶a,2024-01-31,4¶a,2024-02-27,4 | | 27 to 30 days apart
        sku,P10,P11,P12,P13¶a,4,4,4,4 | --period month | fiscal year
        sku,2024-P01,2024-P02,2024-P03¶a,4,4,5 | --period month | fiscal year
        """)
    void aGuessIsAWarningOnTheRow(String text, String flags, String warning) throws IOException {
        assertThat(rowWarnings(Read.of(folder, text, flags))).contains(warning);
    }

    @ParameterizedTest
    @CsvSource({
        "12 -10 12 -10 12 -10 12 -10, true",
        "5 5 5 -20 5 5 5 -10 5 5 -10 5 -5, true",
        "9 9 9 -1 9 9 -1 9 9 -1 9 -2, false",
        "5 900 -900 5 5, false"
    })
    void aLedgerIsToldFromSalesWithReturns(String quantities, boolean ledger) throws IOException {
        String[] each = quantities.split(" ", -1);
        String lines = IntStream.range(0, each.length)
                .mapToObj(day -> "¶a," + LocalDate.of(2024, 1, 1 + day) + "," + each[day])
                .collect(Collectors.joining());

        assertThat(rowWarnings(Read.of(folder, "sku,date,qty" + lines, "")).contains("stock movements"))
                .isEqualTo(ledger);
    }

    @ParameterizedTest
    @CsvSource({
        "01-01 01-29 02-27 03-25 04-22 05-20, 6 4-week periods",
        "01-01 01-15 01-28 02-12 02-26 03-11, 6 fortnights",
        "01-02 01-08 01-15 01-22 01-29 02-05, 6 weeks",
        "01-31 02-29 03-29 04-30 05-31 06-28, 6 months",
        "01-07 01-21 02-05 02-18 03-03 03-17, 6 fortnights"
    })
    void aDateThatSlipsStaysInItsPeriod(String dates, String history) throws IOException {
        String lines = Stream.of(dates.split(" ", -1))
                .map(date -> "¶a,2024-" + date + ",7")
                .collect(Collectors.joining());
        Read read = Read.of(folder, "sku,date,qty" + lines, "");

        assertThat(read.items()).containsExactly("a: 7 7 7 7 7 7");
        assertThat(read.remarks()).contains(history, "is read as 2024-");
    }

    @Test
    void daysOutOfStockMarkTimesOutOfStock() throws IOException {
        Path both = Files.writeString(
                folder.resolve("both.csv"), "sku,date,qty,days_out_of_stock\na,2024-01-01,5,0\na,2024-01-02,0,1\n");
        Read read = Read.of(both, "--in-stock " + both);

        assertThat(read.remarks()).contains("those marked true");
        assertThat(rowWarnings(read)).isEmpty();
    }

    @Test
    void aWorkbookNeedsNoStyles() throws IOException {
        Path file = folder.resolve("sales.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                var book = new Workbook(out, "test", "1.0")) {
            var sheet = book.newWorksheet("Sales");
            List.of(0, 1, 2)
                    .forEach(i -> sheet.value(
                            0, i, List.of("sku", "2024-01", "2024-02").get(i)));
            sheet.value(1, 0, "a");
            sheet.value(1, 1, 5);
            sheet.value(1, 2, 4);
        }
        try (var zip = FileSystems.newFileSystem(file)) {
            Files.delete(zip.getPath("xl/styles.xml"));
        }

        assertThat(Read.of(file, "").items()).containsExactly("a: 5 4");
    }

    private static String rowWarnings(Read read) {
        try (Stream<CatalogueEntry> entries = read.job().catalogue().entries()) {
            return entries.flatMap(entry -> {
                        List<Diagnostic> warnings = new ArrayList<>();
                        entry.readers().get(0).read(warnings);
                        return warnings.stream();
                    })
                    .map(Diagnostic::message)
                    .collect(Collectors.joining("\n"));
        }
    }
}
