package dev.inventory.app.explain;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.app.plan.PlanJob;
import dev.inventory.app.run.UnusableException;
import dev.inventory.planning.Explanation;
import dev.inventory.planning.Item;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds items of a catalogue by key, and explains their plans as data. */
public final class ExplainService {
    private static final int FEWEST_PERIODS = 8;
    private static final int MOST_PERIODS = 60;
    private static final int PERIODS_AFTER_ARRIVAL = 4;

    /** A misspelt key is compared with this many of the catalogue's. */
    private static final int KEYS_COMPARED = 20_000;

    @Inject
    public ExplainService() {}

    /** Returns the entries with the given keys, in that order. The parts of a key are joined by commas. */
    public List<PlanJob.Entry> find(PlanJob job, List<String> keys) {
        Map<String, PlanJob.Entry> found = new HashMap<>();
        List<String> others = new ArrayList<>();
        try (Stream<PlanJob.Entry> entries = job.entries()) {
            entries.forEach(entry -> {
                String key = String.join(",", entry.key());
                if (keys.contains(key)) {
                    found.putIfAbsent(key, entry);
                }
                if (others.size() < KEYS_COMPARED) {
                    others.add(key);
                }
            });
        }
        return keys.stream()
                .map(key -> Optional.ofNullable(found.get(key)).orElseThrow(() -> unknown(key, job, others)))
                .toList();
    }

    /** Explains one item, projecting a few periods beyond its lead time. The model is from {@link PlanJob#learn}. */
    public Explanation explain(PlanJob job, PlanJob.Entry entry, Forecaster.Model model) {
        try {
            Item item = entry.item().get();
            double periods = Math.max(FEWEST_PERIODS, Math.ceil(item.leadTime()) + PERIODS_AFTER_ARRIVAL);
            return job.planner().explain(item, model, (int) Math.min(MOST_PERIODS, periods));
        } catch (InvalidInputException unreadable) {
            return Explanation.failed(entry.key(), unreadable.getMessage());
        }
    }

    private static UnusableException unknown(String key, PlanJob job, List<String> known) {
        String example = known.stream()
                .max(Comparator.comparingInt(other -> sharedStart(key, other)))
                .map(nearest -> ", such as \"" + nearest + "\"")
                .orElse("");
        return new UnusableException(
                "No item has the key \"" + key + "\". Give its " + String.join(",", job.keyNames()) + example + ".");
    }

    private static int sharedStart(String one, String other) {
        int length = 0;
        while (length < one.length() && one.regionMatches(true, length, other, length, 1)) {
            length++;
        }
        return length;
    }
}
