package dev.inventory.echelon.serial;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.solver.Input;
import dev.inventory.api.text.internal.Words;
import dev.inventory.echelon.internal.InputChecks;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A chain of stages under continuous review. The first buys from a supplier who never runs out, each feeds the next, and the last meets demand. Unmet demand waits.
 *
 * @param demand units per period
 * @param shortageCost per unit owed to customers per period
 * @param stages the chain, from the supplier's end to the customers'
 * @param policy a policy to evaluate instead of optimizing
 */
public record SerialProblem(
        @Input("units per period") Demand demand,
        @Input("per unit owed to customers per period") double shortageCost,

        @Input("the chain, from the supplier's end to the customers'")
        List<SerialStage> stages,

        @Input("a policy to evaluate instead of optimizing") @Nullable
        SerialPolicy policy) {
    /** Checks the inputs. Prefer {@link #builder}, which names them. */
    public SerialProblem {
        stages = List.copyOf(stages);
        if (stages.isEmpty()) {
            throw new InvalidInputException("stages", "stages is empty. Give at least one stage.");
        }
        requireRisingHoldingCosts(stages);
        Require.nonNegative("shortageCost", shortageCost);
        if (policy == null) {
            Require.positive("shortageCost", shortageCost);
            InputChecks.holdingCostToOptimize(
                    "stages[0].holdingCost", stages.get(0).holdingCost());
        } else {
            InputChecks.oneLevelEach("policy", policy.localLevels().size(), stages.size(), "stage");
        }
    }

    /** Starts a problem. */
    public static Builder builder() {
        return new Builder();
    }

    private static void requireRisingHoldingCosts(List<SerialStage> stages) {
        for (int j = 1; j < stages.size(); j++) {
            double upstream = stages.get(j - 1).holdingCost();
            if (stages.get(j).holdingCost() < upstream) {
                throw Require.refusal(
                        "stages[" + j + "].holdingCost",
                        stages.get(j).holdingCost(),
                        "Stage " + (j + 1) + " of " + stages.size()
                                + " holds stock more cheaply than its supplier. Give at least " + Words.number(upstream)
                                + ": costs are local, and the supplier's end comes first.");
            }
        }
    }

    /** Gathers the inputs by name. */
    public static final class Builder {
        private @Nullable Demand demand;
        private @Nullable Double shortageCost;
        private @Nullable List<SerialStage> stages;
        private @Nullable SerialPolicy policy;

        private Builder() {}

        /** Sets {@link SerialProblem#demand()}. */
        public Builder demand(Demand demand) {
            this.demand = demand;
            return this;
        }

        /** Sets {@link SerialProblem#shortageCost()}. */
        public Builder shortageCost(double shortageCost) {
            this.shortageCost = shortageCost;
            return this;
        }

        /** Sets {@link SerialProblem#stages()}. */
        public Builder stages(List<SerialStage> stages) {
            this.stages = stages;
            return this;
        }

        /** Sets {@link SerialProblem#policy()}. */
        public Builder policy(SerialPolicy policy) {
            this.policy = policy;
            return this;
        }

        /** Returns the problem, or throws an {@link dev.inventory.api.InvalidInputException} that names the input at fault. */
        public SerialProblem build() {
            return new SerialProblem(
                    Require.present("demand", demand),
                    Require.present("shortageCost", shortageCost),
                    Require.present("stages", stages),
                    policy);
        }
    }
}
