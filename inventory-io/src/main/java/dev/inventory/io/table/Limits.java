package dev.inventory.io.table;

import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.diagnostic.Place;
import dev.inventory.io.UnusableException;
import java.util.Locale;

/** The most that is read. Each is far above real use, and docs/limits.md lists them. */
final class Limits {
    private static final DiagnosticType OVER_LIMIT =
            DiagnosticType.error("over-limit", "{place} is over the limit of {limit}.", "{remedy}");
    private static final DiagnosticType UNPACKED_OVER_LIMIT = DiagnosticType.error(
            "over-limit", "The unpacked size of {place} is over the limit of {limit}.", "{remedy}");

    static final int LINE_CHARACTERS = 1_000_000;
    static final int COLUMNS = 20_000;
    static final long MEGABYTE = 1 << 20;
    static final long PIPED_BYTES = 16_384 * MEGABYTE;

    /** How many times its own size a gzip file may unpack to, once it is past {@link #GZIP_FREE_BYTES}. */
    static final int GZIP_RATIO = 300;

    static final long GZIP_FREE_BYTES = 64 * MEGABYTE;
    static final long XLSX_UNPACKED_BYTES = 1024 * MEGABYTE;

    /** The parts of a workbook other than its sheets are held in memory. */
    static final long XLSX_HELD_BYTES = 64 * MEGABYTE;

    static final long XLS_BYTES = 64 * MEGABYTE;

    /** How many cells a Parquet file may hold for each of its bytes, once it is past {@link #PARQUET_FREE_CELLS}. */
    static final long PARQUET_CELLS_A_BYTE = 1000;

    static final long PARQUET_FREE_CELLS = 100_000_000;

    private Limits() {}

    static UnusableException exceeded(Place place, String limit, String remedy) {
        return new UnusableException(OVER_LIMIT.at(place, limit, remedy));
    }

    static UnusableException unpackedTooLarge(Place file, String limit, String remedy) {
        return new UnusableException(UNPACKED_OVER_LIMIT.at(file, limit, remedy));
    }

    static String megabytes(long bytes) {
        return String.format(Locale.ROOT, "%,d MB", bytes / MEGABYTE);
    }
}
