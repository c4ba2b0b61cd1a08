package dev.inventory.app.history;

import dev.inventory.api.forecast.Period;
import dev.inventory.app.table.Header;
import dev.inventory.app.table.Stamps;
import dev.inventory.app.table.Table;
import dev.inventory.app.table.TableRequest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that name what detection cannot find in a history. */
public final class HistoryOptions {
    /** What a blank quantity means. */
    enum Blank {
        ZERO,
        MISSING
    }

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

    @Option(names = "--sheet", paramLabel = "NAME", description = "The history's sheet in a workbook.")
    @Nullable
    String sheet;

    @Option(names = "--header-line", paramLabel = "N", description = "The line or row of the history's header.")
    @Nullable
    Integer headerLine;

    @Option(names = "--blank", paramLabel = "zero|missing", description = "What a blank quantity means. Default: zero.")
    @Nullable
    Blank blank;

    @Option(names = "--newest-first", description = "Periods that have no dates run from the newest to the oldest.")
    boolean newestFirst;

    /** Describes the history to look for in a file. {@code isFact} tells the headings of item facts. */
    public TableRequest request(Path file, Predicate<String> isFact) {
        Set<Header> named = Stream.concat(
                        key.stream(), Stream.of(date, quantity).filter(Objects::nonNull))
                .map(Header::of)
                .collect(Collectors.toSet());
        return new TableRequest(
                file,
                sheet,
                "--sheet",
                headerLine,
                heading -> Role.isKnown(heading) || isFact.test(heading) || named.contains(Header.of(heading)),
                this::looksLikeHistory);
    }

    private boolean looksLikeHistory(Table table) {
        boolean dated = date == null
                ? !Role.surest(Role.DATES, table, column -> true).isEmpty()
                : table.find(date).isPresent();
        boolean counted = quantity == null
                ? !Role.surest(Role.QUANTITIES, table, column -> true).isEmpty()
                : table.find(quantity).isPresent();
        return (dated && counted)
                || table.header().stream().filter(Stamps::isPeriod).count() > 1;
    }
}
