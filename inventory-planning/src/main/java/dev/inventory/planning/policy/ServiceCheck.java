package dev.inventory.planning.policy;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.OrderConstraints;
import dev.inventory.planning.item.ServiceGoal;
import java.util.Optional;
import java.util.StringJoiner;

/** Judges the rule that will really be followed against its goal, whichever step has cost it service. */
final class ServiceCheck {
    /** Wording: a target that is missed by less than this gets no warning. */
    private static final double TARGET_SLACK = 0.005;

    /** Wording: with a shortage cost there is no target, so only a fall in the fill rate of this much gets one. */
    private static final double NOTABLE_FALL = 0.05;

    private ServiceCheck() {}

    /**
     * Returns the warning that a rule deserves, if any.
     *
     * @param meant the rule before the lots or limits that may have cost service
     * @param excused whether that rule need not meet the target, as when it was held down on purpose
     */
    static Optional<DiagnosticType> of(ServiceGoal goal, ReorderRule followed, ReorderRule meant, boolean excused) {
        double served = followed.service(goal) + (goal.isTarget() ? TARGET_SLACK : NOTABLE_FALL);
        if (goal.isTarget() && served >= goal.value()) {
            return Optional.empty();
        } else if (served < meant.service(goal)) {
            return Optional.of(PolicyDiagnostics.SERVICE_LIMITED);
        }
        return goal.isTarget() && !excused ? Optional.of(PolicyDiagnostics.TARGET_MISSED) : Optional.empty();
    }

    /**
     * Words a warning for the rule as it is expected to turn out, naming only what can have held it down.
     *
     * @param byCover whether the item's maximum stock is that of its maximum cover
     */
    static Diagnostic describe(DiagnosticType warning, ItemSpec item, ReorderRule expected, boolean byCover) {
        ServiceGoal goal = item.costs().goal();
        String measure = goal.kind() == ServiceGoal.Kind.SERVICE_LEVEL ? "service level" : "fill rate";
        double percent = 100 * expected.service(goal);
        if (warning.equals(PolicyDiagnostics.TARGET_MISSED)) {
            return warning.of(measure, percent);
        }
        OrderConstraints lots = item.constraints();
        var causes = new StringJoiner(" or ").setEmptyValue("size of its lots");
        if (expected.orderUpTo() + lots.smallest(item.counted())
                >= item.limits().maxStock()) {
            causes.add(byCover ? "maximum cover" : "maximum stock");
        }
        if (item.limits().expires()) {
            causes.add("shelf life");
        }
        if (!lots.roundsUp()) {
            causes.add("pack rounding");
        }
        return warning.of(causes.toString(), measure, percent);
    }
}
