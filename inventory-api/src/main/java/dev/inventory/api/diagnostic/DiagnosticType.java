package dev.inventory.api.diagnostic;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;

/**
 * One kind of diagnostic: its stable code, its severity, and the templates of its problem and its remedy.
 *
 * <pre>{@code
 * static final DiagnosticType TOO_SHORT =
 *         DiagnosticType.warning("too-short", "The history has {periods:#period}.", "Give a shorter {--period}.");
 *
 * Diagnostic found = TOO_SHORT.of(history.length());
 * }</pre>
 *
 * <table>
 * <caption>What a template may hold</caption>
 * <tr><td>{@code {place}}</td><td>The place</td></tr>
 * <tr><td>{@code {name}}</td><td>A value. Of a list, the first few</td></tr>
 * <tr><td>{@code {name:quoted}}</td><td>A user's text in quotes, cut short if it is long</td></tr>
 * <tr><td>{@code {name:#noun}}</td><td>A count with its noun: 1 item, 5,000 items</td></tr>
 * <tr><td>{@code {name:3}}</td><td>A number to that many significant digits</td></tr>
 * <tr><td>{@code {name:rough}}</td><td>A quantity to three digits, or to the unit if it has more</td></tr>
 * <tr><td>{@code {name:setting}}</td><td>The setting that the value names</td></tr>
 * <tr><td>{@code {name:--column}}</td><td>A setting, with the value as the one to give it</td></tr>
 * <tr><td>{@code {--decimal comma}}</td><td>A setting, with or without a value, by its {@link SettingNames name}</td></tr>
 * </table>
 */
public final class DiagnosticType implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String code;
    private final Severity severity;
    final Template problem;
    final Template remedy;
    private final String[] valueNames;

    private DiagnosticType(String code, Severity severity, String problem, String remedy) {
        this.code = code;
        this.severity = severity;
        this.problem = new Template(problem);
        this.remedy = new Template(remedy);
        var names = new LinkedHashSet<>(this.problem.valueNames());
        names.addAll(this.remedy.valueNames());
        valueNames = names.toArray(new String[0]);
    }

    /** Declares something that is worth knowing. The remedy may be empty. */
    public static DiagnosticType note(String code, String problem, String remedy) {
        return new DiagnosticType(code, Severity.NOTE, problem, remedy);
    }

    /** Declares something that deserves a look. The remedy may be empty. */
    public static DiagnosticType warning(String code, String problem, String remedy) {
        return new DiagnosticType(code, Severity.WARNING, problem, remedy);
    }

    /** Declares a reason for which there is no result. */
    public static DiagnosticType error(String code, String problem, String remedy) {
        return new DiagnosticType(code, Severity.ERROR, problem, remedy);
    }

    /** Returns the code: lower case, with dashes. Types that differ only in their wording may share one. */
    public String code() {
        return code;
    }

    /** Returns how much it matters. */
    public Severity severity() {
        return severity;
    }

    /** Returns a diagnostic that has no place. The values are as for {@link #at}. */
    public Diagnostic of(Object... values) {
        return at(Place.NONE, values);
    }

    /**
     * Returns a diagnostic.
     *
     * @param values one for each name in the templates, in the order of first mention. Numbers, places, other
     *     diagnostics and collections keep their type, and anything else becomes its text
     */
    public Diagnostic at(Place place, Object... values) {
        if (values.length != valueNames.length) {
            throw new IllegalArgumentException(
                    code + " takes " + Arrays.toString(valueNames) + ", not " + Arrays.toString(values));
        }
        var named = new LinkedHashMap<String, Object>();
        for (int i = 0; i < values.length; i++) {
            named.put(valueNames[i], frozen(values[i]));
        }
        return new Diagnostic(this, place, named);
    }

    private static Object frozen(Object value) {
        if (value instanceof Collection<?> many) {
            return many.stream().map(DiagnosticType::frozen).toList();
        }
        return value instanceof Number || value instanceof Place || value instanceof Diagnostic
                ? value
                : value.toString();
    }
}
