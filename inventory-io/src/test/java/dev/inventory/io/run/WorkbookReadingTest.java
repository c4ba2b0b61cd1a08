package dev.inventory.io.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inventory.io.UnusableException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookReadingTest {
    @TempDir
    Path folder;

    @Test
    void findsTheDataBehindACoverSheetAndATitle() throws IOException {
        Path file = xlsx(book -> {
            Worksheet cover = book.newWorksheet("Read me");
            cover.value(0, 0, "Monthly sales");
            cover.value(1, 0, "Ask the planning team");
            Worksheet sheet = book.newWorksheet("Data");
            sheet.value(0, 1, "Sales by month");
            sales(sheet, 2);
        });
        Read read = Read.of(file, "");
        assertThat(read.items().get(0)).isEqualTo("00123: 1.234 2.5");
        assertThat(read.items().get(1)).contains("sheet \"Data\", row 5", "no saved value");
        assertThat(read.remarks()).contains("2 months, 2024-01-01 to 2024-02-01");
    }

    @Test
    void twoSheetsThatCouldBeTheHistoryNeedTheFlag() throws IOException {
        Path file = xlsx(book -> List.of("North", "South").forEach(name -> sales(book.newWorksheet(name), 0)));
        assertThatThrownBy(() -> Read.of(file, "")).hasMessageContainingAll("\"North\", \"South\"", "--sheet");
        assertThat(Read.of(file, "--sheet south").job().reading().file().sheet())
                .hasValue("South");
    }

    @Test
    void anOldWorkbookGivesItsFormulasValuesAndItsOwnDates() throws IOException {
        Path file = folder.resolve("sales.xls");
        try (var book = new HSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            book.createSheet("Empty");
            var sheet = book.createSheet("Data");
            var month = book.createCellStyle();
            month.setDataFormat(book.createDataFormat().getFormat("mmm-yy"));
            var header = sheet.createRow(0);
            var row = sheet.createRow(1);
            header.createCell(0).setCellValue("Part");
            row.createCell(0).setCellFormula("\"a\"&\"b\"");
            for (int i = 1; i <= 2; i++) {
                header.createCell(i).setCellValue(LocalDate.of(2024, i, 1));
                header.getCell(i).setCellStyle(month);
                row.createCell(i).setCellFormula(i + "*(0.1+0.2)*10");
            }
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
            book.write(out);
        }
        Read read = Read.of(file, "");
        assertThat(read.items()).containsExactly("ab: 3 6");
        assertThat(read.job().reading().first()).isEqualTo("2024-01-01");
    }

    @Test
    void aWorkbookThatWasCutShortIsRefused() throws IOException {
        Path file = xlsx(book -> sales(book.newWorksheet("Data"), 0));
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 900));
        assertThatThrownBy(() -> Read.of(file, ""))
                .isInstanceOf(UnusableException.class)
                .hasMessageContaining("damaged");
    }

    @Test
    void escapesAreDecodedAndHiddenRowsAreReadWithAWarning() throws IOException {
        Path file = xlsx(book -> {
            Worksheet sheet = book.newWorksheet("Data");
            sheet.value(0, 0, "SKU");
            sheet.value(0, 1, "2024-01");
            sheet.value(0, 2, "2024-02");
            for (int row = 1; row <= 2; row++) {
                sheet.value(row, 0, "a" + row + "_x000D_");
                sheet.value(row, 1, 5);
                sheet.value(row, 2, 4);
            }
            sheet.hideRow(2);
        });

        Read read = Read.of(file, "");

        assertThat(read.items()).containsExactly("a1: 5 4", "a2: 5 4");
        assertThat(read.remarks()).contains("1 hidden row");
    }

    private static void sales(Worksheet sheet, int top) {
        sheet.value(top, 1, "SKU");
        for (int month = 1; month <= 2; month++) {
            sheet.value(top, 1 + month, LocalDate.of(2024, month, 1));
            sheet.style(top, 1 + month).format("[$-409]mmm\\-yy;@").set();
        }
        sheet.value(top + 1, 1, 123);
        sheet.style(top + 1, 1).format("00000").set();
        sheet.value(top + 1, 2, 1.234);
        sheet.value(top + 1, 3, "2,5");
        sheet.value(top + 2, 1, "b");
        sheet.formula(top + 2, 2, "1+1");
    }

    private Path xlsx(Consumer<Workbook> content) throws IOException {
        Path file = folder.resolve("sales.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                var book = new Workbook(out, "Test", null)) {
            content.accept(book);
        }
        return file;
    }
}
