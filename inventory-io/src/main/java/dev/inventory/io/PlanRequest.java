package dev.inventory.io;

import dev.inventory.api.text.internal.Words;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything about a run: its files, how to read them, its costs and targets, and its method. Flags, an upload and a
 * settings file each make one, and the run cannot tell which it was. Immutable.
 *
 * <pre>{@code
 * PlanRequest request = PlanRequest.of(Path.of("sales.csv"))
 *         .with(Setting.LEAD_TIME, "10d").with(Setting.HOLDING_COST, 0.1).with(Setting.FILL_RATE, 0.98);
 * }</pre>
 *
 * <p>Each {@code with} replaces the setting's values, and throws {@link UnusableException} for one of the wrong form.
 */
public final class PlanRequest implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The request that says nothing yet. */
    public static final PlanRequest EMPTY = new PlanRequest(new EnumMap<>(Setting.class), Map.of());

    /** Ways of saying one thing, of which a request may have only one. */
    private static final List<Set<Setting>> ALTERNATIVES = List.of(
            Set.of(Setting.HOLDING_COST, Setting.HOLDING_RATE),
            Set.of(
                    Setting.SHORTAGE_COST,
                    Setting.SERVICE_LEVEL,
                    Setting.FILL_RATE,
                    Setting.OVERALL_FILL_RATE,
                    Setting.STOCK_BUDGET));

    private static final Set<Setting> OUTPUTS = Set.of(Setting.OUTPUT, Setting.REPORT, Setting.PURCHASE_ORDERS);

    private final EnumMap<Setting, List<String>> values;

    /** Kept apart from the values, so that no text in a flag or a field can name a database. */
    private final LinkedHashMap<String, SqlQuery> queries = new LinkedHashMap<>();

    private PlanRequest(EnumMap<Setting, List<String>> values, Map<String, SqlQuery> known) {
        this.values = values;
        values.forEach((setting, texts) -> texts.stream()
                .filter(text -> known.containsKey(text) && text.startsWith(queryName(setting)))
                .forEach(name -> queries.put(name, known.get(name))));
    }

    /** Starts a request for a sales history. */
    public static PlanRequest of(Path history) {
        return EMPTY.with(Setting.HISTORY, history);
    }

    /** Returns this request with a setting's values. With none, the setting is left out. */
    public PlanRequest with(Setting setting, List<String> texts) {
        var changed = new EnumMap<>(values);
        if (texts.isEmpty()) {
            changed.remove(setting);
        } else {
            changed.put(setting, SettingValues.checked(setting, texts));
        }
        return new PlanRequest(changed, queries);
    }

    /**
     * Returns this request with a query's result as an input table, after any others of a setting that may be repeated. Among
     * the setting's values, and in messages, it has a name such as "history query" or "items query 2".
     */
    public PlanRequest withQuery(Setting setting, SqlQuery query) {
        if (!isInput(setting)) {
            throw new UnusableException(setting.key() + " is not an input table, so it cannot be a query.");
        }
        List<String> texts = new ArrayList<>(setting.isRepeatable() ? values(setting) : List.of());
        String name = queryName(setting) + (texts.isEmpty() ? "" : " " + (texts.size() + 1));
        texts.add(name);
        var known = new LinkedHashMap<>(queries);
        known.put(name, query);
        return new PlanRequest(with(setting, texts).values, known);
    }

    /** Returns the queries, by the names that stand for them among the values. */
    public Map<String, SqlQuery> queries() {
        return Collections.unmodifiableMap(queries);
    }

    /** Returns this request with a setting's values, such as {@code "10d"}, or {@code "store", "sku"}. */
    public PlanRequest with(Setting setting, String... texts) {
        return with(setting, List.of(texts));
    }

    /** Returns this request with a file. */
    public PlanRequest with(Setting setting, Path file) {
        return with(setting, file.toString());
    }

    /** Returns this request with several files, for a setting that may be repeated. */
    public PlanRequest with(Setting setting, Path first, Path... others) {
        return with(
                setting,
                Stream.concat(Stream.of(first), Stream.of(others))
                        .map(Path::toString)
                        .toList());
    }

    /** Returns this request with a number. */
    public PlanRequest with(Setting setting, double number) {
        return with(setting, Words.number(number));
    }

    /** Returns this request with a switch on or off. */
    public PlanRequest with(Setting setting, boolean on) {
        return with(setting, String.valueOf(on));
    }

    /** Returns this request with a setting as a user types it: once for each text, with commas between headings. */
    public PlanRequest withTyped(Setting setting, List<String> texts) {
        return with(
                setting,
                texts.stream()
                        .flatMap(text -> SettingValues.split(setting, text))
                        .toList());
    }

    /**
     * Returns this request with all that another says. A target there replaces any kind of target here, and likewise a
     * holding cost or rate. Columns are replaced one by one.
     */
    public PlanRequest overriddenBy(PlanRequest other) {
        var merged = new EnumMap<>(values);
        ALTERNATIVES.stream()
                .filter(group -> group.stream().anyMatch(other::has))
                .forEach(merged.keySet()::removeAll);
        other.values.forEach((setting, texts) ->
                merged.put(setting, setting.form() == Setting.Form.PAIRS ? mergedPairs(setting, other) : texts));
        var known = new LinkedHashMap<>(queries);
        other.values.values().forEach(texts -> texts.forEach(known::remove));
        known.putAll(other.queries);
        return new PlanRequest(merged, known);
    }

    /** Returns the settings that are given. */
    public Set<Setting> settings() {
        return Collections.unmodifiableSet(values.keySet());
    }

    /** Returns whether a setting is given. */
    public boolean has(Setting setting) {
        return values.containsKey(setting);
    }

    /** Returns a setting's values, which are none if it is not given. */
    public List<String> values(Setting setting) {
        return values.getOrDefault(setting, List.of());
    }

    /** Returns a setting's first value. */
    public Optional<String> value(Setting setting) {
        return values(setting).stream().findFirst();
    }

    /** Returns the file that a setting names. */
    public Optional<Path> file(Setting setting) {
        return value(setting).map(Path::of);
    }

    /** Returns whether a switch is on. */
    public boolean isOn(Setting setting) {
        return values(setting).contains("true");
    }

    /** Returns the values of the form {@code name=value} by name. Of two with one name, the later stands. */
    public Map<String, String> pairs(Setting setting) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String pair : values(setting)) {
            int split = pair.indexOf('=');
            if (split >= 0) {
                pairs.put(pair.substring(0, split), pair.substring(split + 1));
            }
        }
        return pairs;
    }

    /** Returns the files that are read, which no output may replace. */
    public List<Path> inputs() {
        return values.keySet().stream()
                .filter(PlanRequest::isInput)
                .flatMap(setting -> values(setting).stream())
                .flatMap(name ->
                        queries.containsKey(name) ? queries.get(name).file().stream() : Stream.of(Path.of(name)))
                .toList();
    }

    private static boolean isInput(Setting setting) {
        return setting.form() == Setting.Form.FILE && !OUTPUTS.contains(setting);
    }

    private static String queryName(Setting setting) {
        return setting.key() + " query";
    }

    private List<String> mergedPairs(Setting setting, PlanRequest other) {
        Map<String, String> pairs = pairs(setting);
        pairs.putAll(other.pairs(setting));
        return pairs.entrySet().stream()
                .map(pair -> pair.getKey() + "=" + pair.getValue())
                .toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PlanRequest request && values.equals(request.values) && queries.equals(request.queries);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
