package dev.inventory.io.history;

import dev.inventory.api.forecast.Period;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.io.table.Choices;
import dev.inventory.io.table.Header;
import dev.inventory.io.table.PeriodLabelParser;
import dev.inventory.io.table.Table;
import dev.inventory.io.table.TableRequest;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The settings that name what detection cannot find in a history. Each is null, empty or false if it is not given.
 *
 * @param today the day of the order, or else the machine's date
 * @param hasStockFlags whether there are in-stock flags, which may need each day's sales
 * @param vouched the headings of columns whose values the user or a known layout has already judged
 * @param issuesAreNegative whether the system is known to write issues below zero
 */
public record HistoryOptions(
        List<String> key,
        @Nullable String date,
        @Nullable String quantity,
        @Nullable Period period,
        @Nullable String sheet,
        @Nullable Integer headerLine,
        @Nullable Blank blank,
        boolean newestFirst,
        LocalDate today,
        boolean todayIsGiven,
        boolean hasStockFlags,
        List<String> vouched,
        boolean issuesAreNegative) {
    /** What a blank quantity means. */
    public enum Blank {
        ZERO,
        MISSING
    }

    public static HistoryOptions of(PlanRequest request, LocalDate machineDate) {
        return new HistoryOptions(
                request.values(Setting.KEY),
                request.value(Setting.DATE).orElse(null),
                request.value(Setting.QUANTITY).orElse(null),
                Choices.of(request, Setting.PERIOD, Period.class).orElse(null),
                request.value(Setting.SHEET).orElse(null),
                request.value(Setting.HEADER_LINE).map(Integer::valueOf).orElse(null),
                Choices.of(request, Setting.BLANK, Blank.class).orElse(null),
                request.isOn(Setting.NEWEST_FIRST),
                request.value(Setting.TODAY).map(LocalDate::parse).orElse(machineDate),
                request.has(Setting.TODAY),
                request.has(Setting.IN_STOCK),
                LineFilter.of(request).stream()
                        .filter(LineFilter::keeps)
                        .map(LineFilter::heading)
                        .toList(),
                false);
    }

    /** Returns these options with what a known layout says, wherever the user has not said otherwise. */
    public HistoryOptions orElse(
            List<String> knownKey,
            @Nullable String knownDate,
            @Nullable String knownQuantity,
            List<String> judged,
            boolean negative) {
        return new HistoryOptions(
                key.isEmpty() ? knownKey : key,
                date == null ? knownDate : date,
                quantity == null ? knownQuantity : quantity,
                period,
                sheet,
                headerLine,
                blank,
                newestFirst,
                today,
                todayIsGiven,
                hasStockFlags,
                Stream.concat(vouched.stream(), judged.stream()).toList(),
                negative);
    }

    /** Describes the history to look for in a file. {@code isAttribute} tells the headings of item attributes. */
    public TableRequest request(Path file, Predicate<String> isAttribute) {
        Set<Header> named = Stream.concat(
                        key.stream(), Stream.of(date, quantity).filter(Objects::nonNull))
                .map(Header::of)
                .collect(Collectors.toSet());
        return new TableRequest(
                file,
                sheet,
                Setting.SHEET,
                headerLine,
                heading ->
                        ColumnRole.isKnown(heading) || isAttribute.test(heading) || named.contains(Header.of(heading)),
                this::looksLikeHistory);
    }

    private boolean looksLikeHistory(Table table) {
        boolean dated = date == null
                ? !ColumnRole.bestMatches(ColumnRole.DATES, table, column -> true)
                        .isEmpty()
                : table.find(date).isPresent();
        boolean counted = quantity == null
                ? !ColumnRole.bestMatches(ColumnRole.QUANTITIES, table, column -> true)
                        .isEmpty()
                : table.find(quantity).isPresent();
        return (dated && counted)
                || table.header().stream().filter(PeriodLabelParser::isPeriod).count() > 1;
    }
}
