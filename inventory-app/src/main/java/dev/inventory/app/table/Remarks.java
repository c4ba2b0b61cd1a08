package dev.inventory.app.table;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** What the user should know about how the files were read, in whole sentences. Not thread-safe. */
public final class Remarks {
    private static final int MOST_EXAMPLES = 8;

    private final Set<String> assumptions = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** Records a choice that is right for nearly every file. */
    public void assume(String sentence) {
        assumptions.add(sentence);
    }

    /** Records something that deserves a look. */
    public void warn(String sentence) {
        warnings.add(sentence);
    }

    public List<String> assumptions() {
        return List.copyOf(assumptions);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Lists the first few of some things. */
    public static String some(Collection<?> things) {
        String first = things.stream().limit(MOST_EXAMPLES).map(String::valueOf).collect(Collectors.joining(", "));
        return things.size() > MOST_EXAMPLES ? first + " and " + (things.size() - MOST_EXAMPLES) + " more" : first;
    }

    /** Puts a user's text in quotes, cut to a length that a message can bear. */
    public static String quote(String text) {
        int longest = 60;
        boolean tooLong = text.codePointCount(0, text.length()) > longest;
        return '"' + (tooLong ? text.substring(0, text.offsetByCodePoints(0, longest)) + "…" : text) + '"';
    }
}
