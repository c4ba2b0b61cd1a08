package dev.inventory.echelon.serial;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.solver.Input;
import dev.inventory.api.text.internal.Words;
import dev.inventory.echelon.internal.InputChecks;
import java.util.Arrays;
import java.util.List;

/**
 * Base-stock levels in their two equivalent forms, supplier's end first. Give either list and leave the other empty, or
 * give both if they agree. An echelon level above its supplier's can never be reached, and is lowered to it.
 *
 * @param echelonLevels the position that each stage keeps for itself and all stages after it, in units; never increasing
 * @param localLevels the position that each stage keeps for itself alone: its echelon level less the next
 */
public record SerialPolicy(
        @Input(value = "units at each stage and after it", orElse = "[]")
        List<Double> echelonLevels,

        @Input(value = "units at each stage alone", orElse = "[]")
        List<Double> localLevels) {
    /** Checks the levels, and fills in the list that is empty. */
    public SerialPolicy {
        if (echelonLevels.isEmpty() && localLevels.isEmpty()) {
            throw new InvalidInputException("", "The policy has no levels. Give echelonLevels or localLevels.");
        }
        echelonLevels = echelonLevels.isEmpty() ? sums(localLevels) : reachable(echelonLevels);
        if (localLevels.isEmpty()) {
            localLevels = differences(echelonLevels);
        } else {
            requireAgreement(echelonLevels, localLevels);
            localLevels = List.copyOf(localLevels);
        }
    }

    /** Creates the policy with the given echelon levels. */
    public static SerialPolicy ofEchelon(double... levels) {
        return new SerialPolicy(boxed(levels), List.of());
    }

    /** Creates the policy with the given local levels. Only the last may be negative. */
    public static SerialPolicy ofLocal(double... levels) {
        return new SerialPolicy(List.of(), boxed(levels));
    }

    private static List<Double> reachable(List<Double> echelon) {
        double[] levels = new double[echelon.size()];
        for (int j = 0; j < levels.length; j++) {
            double level = Require.finite("echelonLevels", echelon.get(j));
            levels[j] = j == 0 ? level : Math.min(level, levels[j - 1]);
        }
        return boxed(levels);
    }

    private static List<Double> sums(List<Double> local) {
        double[] levels = new double[local.size()];
        int last = levels.length - 1;
        levels[last] = Require.finite("localLevels[" + last + "]", local.get(last));
        for (int j = last - 1; j >= 0; j--) {
            levels[j] = levels[j + 1] + Require.nonNegative("localLevels[" + j + "]", local.get(j));
        }
        return boxed(levels);
    }

    private static List<Double> differences(List<Double> echelon) {
        double[] levels = new double[echelon.size()];
        for (int j = 0; j < levels.length; j++) {
            levels[j] = echelon.get(j) - (j + 1 < levels.length ? echelon.get(j + 1) : 0);
        }
        return boxed(levels);
    }

    private static void requireAgreement(List<Double> echelon, List<Double> local) {
        InputChecks.oneLevelEach("localLevels", local.size(), echelon.size(), "echelon level");
        List<Double> implied = sums(local);
        double tolerance = 1e-9 * Math.max(1, Math.abs(echelon.get(0)));
        for (int j = local.size() - 1; j >= 0; j--) {
            if (Math.abs(implied.get(j) - echelon.get(j)) > tolerance) {
                throw Require.refusal(
                        "localLevels[" + j + "]",
                        local.get(j),
                        "The echelon levels imply "
                                + Words.number(differences(echelon).get(j), 12)
                                + ". Give one list, or two that agree.");
            }
        }
    }

    private static List<Double> boxed(double[] levels) {
        Double[] boxes = new Double[levels.length];
        Arrays.setAll(boxes, j -> levels[j]);
        return List.of(boxes);
    }
}
