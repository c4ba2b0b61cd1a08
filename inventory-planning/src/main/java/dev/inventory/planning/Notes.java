package dev.inventory.planning;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The sentences of a plan's note, each once. */
final class Notes {
    private final Set<String> sentences = new LinkedHashSet<>();
    private boolean warned;

    void add(String sentence) {
        sentences.add(sentence);
    }

    /** Adds a sentence that the planner should read before ordering. */
    void warn(String sentence) {
        warned = true;
        add(sentence);
    }

    ItemPlan.Status status() {
        return warned ? ItemPlan.Status.WARNING : ItemPlan.Status.OK;
    }

    List<String> sentences() {
        return List.copyOf(sentences);
    }

    String text() {
        return String.join(" ", sentences);
    }
}
