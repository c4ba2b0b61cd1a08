package dev.inventory.io.export;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.history.Keys;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The products and places that have a rule so far. A system keeps one for each, so a second would replace the first. */
final class RuleSlots {
    private static final DiagnosticType CODE_EXPORTED_TWICE = DiagnosticType.error(
            "code-exported-twice",
            "Not exported: {item} has the same code as {other:quoted}, whose rule covers only its own sales.",
            "Join their rows in the history, or give each its own code.");

    private final Map<List<String>, String> taken = new HashMap<>();

    /** Gives a product its place, or returns the error if another of the same code has it. */
    Optional<Diagnostic> take(String product, String place) {
        return Optional.ofNullable(taken.putIfAbsent(List.of(Keys.codes(product), place), product))
                .filter(other -> !other.equals(product))
                .map(other -> CODE_EXPORTED_TWICE.of(product, other));
    }
}
