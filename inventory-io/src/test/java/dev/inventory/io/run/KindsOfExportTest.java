package dev.inventory.io.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One small file of each kind that other systems export. "¶" ends a line. */
class KindsOfExportTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        sku,date,qty,status¶a,2024-01-01,5,Paid¶a,2024-01-02,9,Draft¶a,2024-01-02,4,Paid | --where status=paid | a: 5 4 | 1 line left out
        sku,date,qty,status¶a,2024-01-01,5,Paid¶a,2024-01-02,9,Draft¶a,2024-01-02,4,Paid | | a: 5 13 | --where 'status!=Draft'
        sku,date,qty¶a,2024-01-01,-5¶a,2024-01-02,-4 | | a: 5 4 | read as issues
        date/time,type,order id,sku,quantity¶2024-01-01,Order,1,a,5¶2024-01-02,Refund,1,a,5¶2024-01-02,Order,2,a,4¶2024-01-02,Transfer,,, | | a: 5 4 | Amazon transactions
        Day,Product title,Product variant SKU,Net items sold¶2024-01-01,Mug,a,5¶2024-01-02,Mug,a,4 | | a: 5 4 | Shopify sales report
        Order Date,Product Variant,Qty Ordered,Status¶2024-01-01,[a] A,5,Sales Order¶2024-01-02,[a] A,4,Sales Order¶2024-01-02,[a] A,9,Quotation | | [a] A: 5 4 | Odoo sales analysis
        Date,Item,In Qty,Out Qty,Voucher Type,Voucher #¶2024-01-01,a,0,-5,Delivery Note,1¶2024-01-02,a,0,-9,Stock Entry,2¶2024-01-02,a,9,0,Stock Entry,2¶2024-01-02,a,0,-4,Stock Entry,3 | | a: 5 4 | as a transfer
        sku,date,qty,uom,conversion factor¶a,2024-01-01,5,ea,1¶a,2024-01-02,2,box,12 | | a: 5 24 | long
        sku,date,qty,uom¶a,2024-01-01,5,ea¶a,2024-01-02,2,box | | is not the unit of this item's other lines | long
        Order No,date,sku,qty¶1,2024-01-01,a,5¶,,a,1¶2,2024-01-02,a,4 | | a: 6 4 | further lines
        sku,date,qty¶a,2024-01-01,5¶,2024-01-01,9¶a,2024-01-02,4 | | a: 5 4 | 1 line with no item
        sku,2024-01,2024-02¶Drinks,5,4¶  a,5,4 | | a: 5 4 | subtotals
        month,a¶2024-01,5¶2024-02,4¶2024-03,3 | | a: 5 4 3 | down the side
        sku,latest,last -1,last -2¶a,3,4,5 | | a: 5 4 3 | count back
        sku,Feb,Jan,Dec¶a,3,4,5 | | a: 5 4 3 | consecutive months
        sku,2024-Q1,2024-Q2,2024-Q3¶a,5,4,3 | | a: 5 4 3 | 3 quarters
        sku,2024-01-01,2024-01-15,2024-01-29¶a,5,4,3 | | a: 5 4 3 | 3 fortnights
        sku,2023-P12,2023-P13,2024-P01¶a,5,4,3 | | a: 5 4 3 | four-week
        ,,,2024,¶sku,51,52,1,2¶,pcs,pcs,pcs,pcs¶Remarks,,Christmas,,¶a,5,4,3,2 | | a: 5 4 3 2 | units and remarks
        sku,2024-01,2024-02,2024-03¶a,5,4,1 | --today 2024-03-05 | a: 5 4 | not over by 2024-03-05
        sku,2024-01,2024-02¶a,5,4 | --today 2024-04-05 | a: 5 4 ? | reaches across 1 month
        sku,date,qty¶a,2024-01-01,5¶a,2024-02-01,4¶a,2024-03-01,4¶a,2024-04-01,4 | --period week | a: 5 0 0 0 4 | are a month apart
        """)
    void isReadAsWhatItIs(String text, String flags, String item, String remark) throws IOException {
        Read read = Read.of(folder, text, flags);

        assertThat(read.items()).singleElement().asString().contains(item);
        assertThat(read.remarks()).contains(remark);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        sku,2024-01-01,2024-01-29,2024-02-26,2024-04-01,2024-04-29,2024-05-27¶a,4,4,5,4,4,5 | uneven-calendar
        Order ID,date,qty¶1,2024-01-01,5¶2,2024-01-02,5 | no-key-column
        ref,date,qty¶1,2024-01-01,5¶2,2024-01-02,5¶3,2024-01-02,5¶4,2024-01-03,5¶5,2024-01-04,5 | key-like-order-number
        sku,holding cost (per season),2024-01,2024-02¶a,1,5,4 | unknown-time-unit
        """)
    void isRefusedByName(String text, String code) {
        assertThat(catchThrowableOfType(UnusableException.class, () -> Read.of(folder, text, ""))
                        .diagnostic()
                        .code())
                .isEqualTo(code);
    }

    @Test
    void oneFilesDecimalMarkIsNotSavedForAnother() throws IOException {
        Path items = Files.writeString(folder.resolve("items.csv"), "sku,fixed_cost\na,4.2\n");

        assertThat(Read.of(folder, "sku;2024-01;2024-02¶a;987;950", "--items " + items)
                        .job()
                        .detected()
                        .has(Setting.DECIMAL))
                .isFalse();
    }
}
