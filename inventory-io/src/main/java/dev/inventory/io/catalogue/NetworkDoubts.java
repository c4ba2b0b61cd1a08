package dev.inventory.io.catalogue;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.diagnostic.Severity;
import dev.inventory.planning.Advice;
import dev.inventory.planning.ItemAnalysis;
import dev.inventory.planning.ItemPlan;
import dev.inventory.planning.OrderDetails;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Passes a doubt about one location to the orders of the others that rest on it. */
final class NetworkDoubts {
    private static final DiagnosticType DOUBT_BELOW = DiagnosticType.warning(
            "doubt-below",
            "Its order rests in part on {locations:quoted}, where there is a warning.",
            "Read that first.");
    private static final DiagnosticType SOURCE_STOCK_SHARED = DiagnosticType.warning(
            "source-stock-shared",
            "Its source's stock counts for other rows too, so the transfers together may exceed it.",
            "Leave out of {--key} any column that only describes the location.");

    /** These follow from a source's own stock or row, and cast no doubt on its order. */
    private static final Set<String> FROM_ABOVE =
            Set.of("transfer-short", "source-stock-unknown", "source-not-planned", "source-leaves-short");

    /** Tuned: doubtful rows below count from this share of all that is wanted there, since a large chain always has a few. */
    private static final double NOTABLE_SHARE = 0.1;

    private final Map<List<String>, ItemPlan> rows = new HashMap<>();

    private NetworkDoubts(List<ItemAnalysis> network) {
        network.forEach(analysis -> rows.put(analysis.plan().key(), analysis.plan()));
    }

    static List<ItemAnalysis> spread(List<ItemAnalysis> network) {
        var doubts = new NetworkDoubts(network);
        return network.stream()
                .map(analysis -> analysis.withDiagnostics(doubts.of(analysis)))
                .toList();
    }

    private List<Diagnostic> of(ItemAnalysis analysis) {
        Advice advice = analysis.plan().advice();
        if (advice == null || Objects.requireNonNullElse(advice.orderNow(), 0.0) <= 0) {
            return List.of();
        }
        List<Diagnostic> found = new ArrayList<>(0);
        List<ItemPlan> below = analysis.supplied().stream()
                .map(row -> rows.getOrDefault(row.key(), row))
                .toList();
        List<ItemPlan> doubtful =
                below.stream().filter(row -> isDoubtful(row, analysis.plan())).toList();
        if (wanted(doubtful) > NOTABLE_SHARE * wanted(below)) {
            found.add(DOUBT_BELOW.of(doubtful.stream()
                    .map(row -> String.join(" ", row.key()))
                    .sorted()
                    .toList()));
        }
        Optional.ofNullable(analysis.plan().details().transfer())
                .map(transfer -> rows.get(transfer.source()))
                .filter(source -> has(source, "stock-shared"))
                .ifPresent(source -> found.add(SOURCE_STOCK_SHARED.of()));
        return found;
    }

    /** A doubt that the source has too is about the product, and is said once. */
    private static boolean isDoubtful(ItemPlan row, ItemPlan source) {
        return row.diagnostics().stream()
                .anyMatch(said -> said.severity() == Severity.WARNING
                        && !FROM_ABOVE.contains(said.code())
                        && !has(source, said.code()));
    }

    private static boolean has(ItemPlan row, String code) {
        return row.diagnostics().stream().anyMatch(said -> said.code().equals(code));
    }

    /** Sums each row's level, or today's need where a backlog makes that more. */
    private static double wanted(List<ItemPlan> some) {
        return some.stream()
                .mapToDouble(row -> Math.max(
                        Optional.ofNullable(row.advice()).map(Advice::orderUpTo).orElse(0.0),
                        Optional.ofNullable(row.details().transfer())
                                .map(OrderDetails.Transfer::needed)
                                .orElse(0.0)))
                .sorted()
                .sum();
    }
}
