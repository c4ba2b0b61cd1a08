package dev.inventory.app.history;

import dev.inventory.api.forecast.Period;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that name what detection cannot find in a history. */
public final class HistoryOptions {
    @Option(names = "--key", paramLabel = "COLS", split = ",", description = "The columns that identify an item.")
    List<String> key = new ArrayList<>();

    @Option(names = "--date", paramLabel = "COL", description = "The date column of a long history.")
    @Nullable
    String date;

    @Option(names = "--quantity", paramLabel = "COL", description = "The quantity column of a long history.")
    @Nullable
    String quantity;

    @Option(
            names = "--period",
            paramLabel = "day|week|month",
            description = "The period to plan in. Default: the spacing of the dates.")
    @Nullable
    Period period;
}
