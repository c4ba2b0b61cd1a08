package com.example.plugin;

import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.solver.Input;
import dev.inventory.api.solver.PolicySolver;
import dev.inventory.api.solver.Solution;
import java.util.List;

/** The final order of a part that is going out of production. */
public final class LastTimeBuy implements PolicySolver<LastTimeBuy.Problem, LastTimeBuy.Answer> {
    /** The inputs. Their names are the fields of a problem file. */
    public record Problem(
            @Input("units per period") Demand demand,
            @Input("periods of service left") int periods,

            @Input(value = "the chance of never running out", orElse = "0.95")
            double confidence,

            @Input(value = "per unit bought", orElse = "1") double unitCost) {
        public Problem {
            Require.positive("periods", periods);
            Require.share("confidence", confidence);
            Require.nonNegative("unitCost", unitCost);
        }
    }

    /** The decision. */
    public record Policy(double orderQuantity) {}

    /** The answer. Its cost is that of the units that are never used. */
    public record Answer(boolean exact, Policy policy, double expectedCost, List<String> warnings)
            implements Solution {}

    @Override
    public String model() {
        return "last-time-buy";
    }

    @Override
    public String description() {
        return "The smallest final order that lasts until service ends.";
    }

    @Override
    public Class<Problem> problemType() {
        return Problem.class;
    }

    @Override
    public Class<Answer> solutionType() {
        return Answer.class;
    }

    @Override
    public Answer solve(Problem problem) {
        Demand total = problem.demand().over(problem.periods());
        double order = total.quantile(problem.confidence());
        double waste = problem.unitCost() * total.expectedExcess(order);
        return new Answer(total.isExact(), new Policy(order), waste, total.warnings());
    }
}
