package dev.inventory.io.table;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.diagnostic.Place;
import dev.inventory.io.UnusableException;
import java.io.IOException;
import java.util.List;

/** A grid that is one of a workbook's. */
interface Sheet extends Grid {
    DiagnosticType DAMAGED = DiagnosticType.error(
            "damaged-workbook",
            "Cannot read {place} as a workbook: {reason:quoted}.",
            "It may be damaged, very old or locked with a password. Save it again as .xlsx or CSV.");

    DiagnosticType HIDDEN_ROWS = DiagnosticType.warning(
            "hidden-rows",
            "{place} has {count:#hidden row}, read like any other.",
            "Delete any that should not count.");

    /** A call into a spreadsheet library. */
    interface Read<T> {
        T get() throws IOException;
    }

    InputFile file();

    String title();

    @Override
    default Place place() {
        return file().place().withSheet(title());
    }

    @Override
    default String format() {
        return "workbook";
    }

    static List<Diagnostic> hiddenRows(Place sheet, long count) {
        return count == 0 ? List.of() : List.of(HIDDEN_ROWS.at(sheet, count));
    }

    /** The libraries meet a damaged file with all manner of exceptions. None of them is our fault. */
    static <T> T reading(InputFile file, Read<T> read) {
        try {
            return read.get();
        } catch (UnusableException explained) {
            throw explained;
        } catch (IOException | RuntimeException damaged) {
            throw new UnusableException(DAMAGED.at(file.place(), String.valueOf(damaged.getMessage())));
        }
    }
}
