package dev.inventory.api.demand.internal;

import dev.inventory.api.demand.Demand;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects a solution's distinct warnings, and whether any step made it approximate. */
public final class Caveats {
    private final Set<String> warnings = new LinkedHashSet<>();
    private boolean exact = true;

    /** Takes on the warnings and the exactness of a demand that the answer rests on. */
    public Caveats from(Demand demand) {
        warnings.addAll(demand.warnings());
        exact &= demand.isExact();
        return this;
    }

    /** Adds a warning that leaves the answer exact. */
    public Caveats warn(String warning) {
        warnings.add(warning);
        return this;
    }

    /** Marks the answer approximate, and says why. */
    public Caveats approximate(String reason) {
        exact = false;
        return warn(reason);
    }

    /** Returns whether nothing approximate was added. */
    public boolean exact() {
        return exact;
    }

    /** Returns the warnings in the order they arose. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
