package dev.inventory.planning;

import dev.inventory.policies.Measures;
import java.util.List;

/**
 * A policy, whichever model it came from.
 *
 * @param caveats the solver's warnings
 */
record ReorderRule(double reorderPoint, double orderUpTo, Measures measures, List<String> caveats) {}
