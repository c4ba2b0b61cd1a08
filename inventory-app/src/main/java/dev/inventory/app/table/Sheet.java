package dev.inventory.app.table;

import dev.inventory.app.run.UnusableException;
import java.io.IOException;

/** A grid that is one of a workbook's. */
interface Sheet extends Grid {
    /** A call into a spreadsheet library. */
    interface Read<T> {
        T get() throws IOException;
    }

    InputFile file();

    String title();

    boolean hidden();

    @Override
    default String name() {
        return file().name() + ", sheet " + Remarks.quote(title());
    }

    @Override
    default String format() {
        return "workbook";
    }

    /** The libraries meet a damaged file with all manner of exceptions. None of them is our fault. */
    static <T> T reading(InputFile file, Read<T> read) {
        try {
            return read.get();
        } catch (UnusableException explained) {
            throw explained;
        } catch (IOException | RuntimeException damaged) {
            throw new UnusableException("Cannot read " + file.name() + " as a workbook: "
                    + Remarks.quote(String.valueOf(damaged.getMessage()))
                    + ". It may be damaged, very old or locked with a password. Save it again as .xlsx or CSV.");
        }
    }
}
