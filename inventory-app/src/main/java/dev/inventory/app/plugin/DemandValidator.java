package dev.inventory.app.plugin;

import dev.inventory.api.demand.Demand;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Spots impossible answers from one plugin demand: NaN, a probability out of range, a tail that runs the wrong way. */
final class DemandValidator {
    private static final double ROUNDING = 1e-9;
    private static final int SURVEY_POINTS = 32;

    private record Reading(double level, double below) {}

    private volatile @Nullable Reading last;

    /** Reads a guarded demand across its range, so that a fault shows before a solver builds on it. */
    static void survey(Demand guarded) {
        double from = guarded.mean() - 4 * guarded.sd();
        double step = 10 * guarded.sd() / SURVEY_POINTS;
        for (int i = 0; i <= SURVEY_POINTS; i++) {
            guarded.cdf(from + i * step);
            guarded.survival(from + i * step);
        }
    }

    /** Returns what is wrong with a value that a method returned for the given argument, if anything is. */
    Optional<String> faultIn(String method, @Nullable Double argument, double value) {
        boolean tail = method.equals("cdf") || method.equals("survival");
        boolean signed = method.equals("mean") || method.equals("sample") || method.endsWith("uantile");
        if (!Double.isFinite(value) || (!signed && value < -ROUNDING) || (tail && value > 1 + ROUNDING)) {
            return Optional.of(method + "(" + Objects.toString(argument, "") + ") is " + value + ".");
        }
        return tail && argument != null
                ? fall(new Reading(argument, method.equals("cdf") ? value : 1 - value))
                : Optional.empty();
    }

    private Optional<String> fall(Reading now) {
        Reading before = last;
        last = now;
        if (before == null) {
            return Optional.empty();
        }
        Reading low = before.level() <= now.level() ? before : now;
        Reading high = before.level() <= now.level() ? now : before;
        return low.below() <= high.below() + ROUNDING
                ? Optional.empty()
                : Optional.of("its cdf falls from " + low.below() + " at " + low.level() + " to " + high.below()
                        + " at " + high.level() + ".");
    }
}
