package dev.inventory.io.layout;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.attribute.Attribute;
import dev.inventory.io.history.HistoryOptions;
import dev.inventory.io.history.LineFilter;
import dev.inventory.io.table.Header;
import dev.inventory.io.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * What one system's export means, declared by its headings. A heading may list other spellings after {@code |}, and one
 * that is not required may be absent. Immutable once declared.
 */
final class KnownLayout {
    private static final DiagnosticType KNOWN_LAYOUT =
            DiagnosticType.note("known-layout", "{place} is read as {layout}.", "");

    final String name;
    final List<String> required = new ArrayList<>();
    final List<String> key = new ArrayList<>();
    final List<String> names = new ArrayList<>();
    final List<String> signs = new ArrayList<>();
    final List<String> rules = new ArrayList<>();
    final Map<Attribute, String> attributes = new EnumMap<>(Attribute.class);
    final Map<String, String> renamed = new LinkedHashMap<>();
    String date = "";
    String quantity = "";
    String order = "";
    String linePrefix = "";
    String voucher = "";
    String received = "";
    String stockPrefix = "";
    boolean issuesAreNegative;

    KnownLayout(String name, String... required) {
        this.name = name;
        this.required.addAll(List.of(required));
    }

    /** Names the columns of a sales line, which are required. */
    KnownLayout lines(String dateHeading, String quantityHeading) {
        date = dateHeading;
        quantity = quantityHeading;
        required.addAll(List.of(date, quantity));
        return this;
    }

    /** Names the item's column, and then any location's. */
    KnownLayout key(String... headings) {
        key.addAll(List.of(headings));
        return this;
    }

    /** Names the columns that identify an item whose code is blank. */
    KnownLayout orNamedBy(String... headings) {
        names.addAll(List.of(headings));
        return this;
    }

    /** Gives the conditions, as the {@code where} setting takes them, that a line must meet to count. */
    KnownLayout where(String... conditions) {
        rules.addAll(List.of(conditions));
        return this;
    }

    /** Gives a condition that all the first lines meet, for a layout whose headings other systems use too. */
    KnownLayout onlyWith(String condition) {
        signs.add(condition);
        return this;
    }

    KnownLayout attribute(Attribute attribute, String heading) {
        attributes.put(attribute, heading);
        return this;
    }

    /** Says that an order's own fields stand only on its first line: all whose headings lack the prefix. */
    KnownLayout orderFields(String orderHeading, String prefixOfLineFields) {
        order = orderHeading;
        linePrefix = prefixOfLineFields;
        return this;
    }

    /** Says that an issue is a transfer if the same voucher also receives the item. */
    KnownLayout transfers(String voucherHeading, String receivedHeading) {
        voucher = voucherHeading;
        received = receivedHeading;
        return this;
    }

    KnownLayout issuesAreNegative() {
        issuesAreNegative = true;
        return this;
    }

    /** Gives a column the heading that the same system's sales have for it. */
    KnownLayout renamed(String heading, String inSales) {
        renamed.put(heading, inSales);
        return this;
    }

    /** Says that each location's stock has a column, headed by this prefix and the location. */
    KnownLayout stockColumns(String prefix) {
        stockPrefix = prefix;
        return this;
    }

    boolean matches(Table table) {
        return required.stream().allMatch(heading -> column(table, heading).isPresent())
                && filters(signs, table).stream()
                        .allMatch(sign -> table.sample().stream().allMatch(sign.on(table)));
    }

    Map<Attribute, Integer> attributeColumns(Table table) {
        Map<Attribute, Integer> columns = new EnumMap<>(Attribute.class);
        attributes.forEach(
                (attribute, heading) -> column(table, heading).ifPresent(column -> columns.put(attribute, column)));
        return columns;
    }

    /** Returns the conditions on the columns that a table has. */
    List<LineFilter> filters(Table table) {
        return filters(rules, table);
    }

    private static List<LineFilter> filters(List<String> conditions, Table table) {
        return conditions.stream()
                .map(LineFilter::parse)
                .flatMap(rule ->
                        heading(table, rule.heading())
                                .map(own -> new LineFilter(own, rule.keeps(), rule.values()))
                                .stream())
                .toList();
    }

    Diagnostic note(Table table) {
        return KNOWN_LAYOUT.at(table.place(), name);
    }

    /** Returns the first column with one of a heading's spellings, whatever it has in brackets. */
    static OptionalInt column(Table table, String spellings) {
        return spellings(spellings)
                .flatMapToInt(name -> table.columns()
                        .filter(column -> table.meaning(column).name().equals(name)))
                .findFirst();
    }

    static Optional<String> heading(Table table, String spellings) {
        return column(table, spellings).stream().mapToObj(table.header()::get).findFirst();
    }

    static Stream<String> spellings(String heading) {
        return Arrays.stream(heading.split("\\|", -1))
                .filter(each -> !each.isEmpty())
                .map(each -> Header.of(each).name());
    }

    /** Returns the conditions that stand beside the user's, which replace those on the same column unless they only drop more. */
    List<LineFilter> filtersBeside(List<LineFilter> where, Table table) {
        return filters(table).stream()
                .filter(own -> where.stream()
                        .noneMatch(given ->
                                given.keeps() && table.find(given.heading()).equals(table.find(own.heading()))))
                .toList();
    }

    /** Completes the user's options, given the key and the conditions that are applied. */
    HistoryOptions complete(HistoryOptions options, Table table, List<String> keyHeadings, List<LineFilter> own) {
        return options.orElse(
                keyHeadings,
                heading(table, date).orElseThrow(),
                heading(table, quantity).orElseThrow(),
                own.stream().map(LineFilter::heading).toList(),
                issuesAreNegative);
    }
}
