package dev.inventory.io.run;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
    private static final String HEADER = "sku,2024-01,2024-02¶";

    @TempDir
    Path folder;

    @Test
    void longLinesAndManyColumnsAreRefused() {
        for (int length : new int[] {1_100_000, 5_000_000}) {
            assertThatThrownBy(() -> Read.of(folder, HEADER + "a".repeat(length), ""))
                    .hasMessageContainingAll("line 2", "1,000,000 characters");
        }
        assertThatThrownBy(() -> Read.of(folder, HEADER + "a" + ",1".repeat(30_000), ""))
                .hasMessageContaining("20,000 columns");
    }

    @Test
    void aSpanOfTooManyPeriodsIsRefused() {
        assertThatThrownBy(() -> Read.of(folder, "sku,period,qty¶a,1,5¶a,90000,5", ""))
                .hasMessageContainingAll("line 3", "40,000 periods");
    }

    @Test
    void archivesThatUnpackTooFarAreRefused() throws IOException {
        Path gzip = folder.resolve("sales.csv.gz");
        try (var out = new GZIPOutputStream(Files.newOutputStream(gzip))) {
            fill(out);
        }
        assertThatThrownBy(() -> Read.of(gzip, "")).hasMessageContaining("300 times");
        Path xlsx = folder.resolve("sales.xlsx");
        try (var out = new ZipOutputStream(Files.newOutputStream(xlsx))) {
            out.putNextEntry(new ZipEntry("xl/workbook.xml"));
            fill(out);
        }
        assertThatThrownBy(() -> Read.of(xlsx, "")).hasMessageContaining("64 MB");
    }

    private static void fill(OutputStream out) throws IOException {
        byte[] megabyte = " ".repeat(1 << 20).getBytes(StandardCharsets.UTF_8);
        for (int i = 0; i < 66; i++) {
            out.write(megabyte);
        }
    }
}
