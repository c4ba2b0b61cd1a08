package dev.inventory.echelon.serial;

import dev.inventory.api.solver.Range;
import java.util.List;

/**
 * The bounds of Shang and Song, each the answer to a newsvendor problem.
 *
 * @param echelonLevels where each optimal echelon level lies, in units
 * @param expectedCost where the optimal cost per period lies
 */
public record SerialBounds(List<Range> echelonLevels, Range expectedCost) {
    /** Copies the list. */
    public SerialBounds {
        echelonLevels = List.copyOf(echelonLevels);
    }
}
