package dev.inventory.echelon.network;

import dev.inventory.api.Require;
import dev.inventory.api.solver.Input;
import dev.inventory.echelon.Arc;
import dev.inventory.echelon.internal.InputChecks;
import dev.inventory.echelon.internal.StageGraph;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An acyclic network under periodic review, with an ordering rule at each stage. A stage with several suppliers assembles: it needs all of them. A stage with none buys from a supplier who never runs out.
 *
 * @param stages the places that hold stock
 * @param arcs which stage supplies which
 * @param policy a policy to evaluate instead of searching for one
 * @param searchPeriods the length of the run on which the search compares policies; from 100 to 1,000,000
 * @param searchSeed fixes that run
 */
public record NetworkProblem(
        @Input("the places that hold stock") List<NetworkStage> stages,

        @Input(value = "which stage supplies which", orElse = "[]")
        List<Arc> arcs,

        @Input("a policy to evaluate instead of searching for one") @Nullable
        NetworkPolicy policy,

        @Input(value = "the length of the run on which the search compares policies", orElse = "10000")
        int searchPeriods,

        @Input(value = "fixes the run on which the search compares policies", orElse = "1")
        int searchSeed) {
    private static final int SEARCH_PERIODS = 10_000;

    /** Checks the inputs. Prefer {@link #builder}, which names them. */
    public NetworkProblem {
        stages = List.copyOf(stages);
        arcs = List.copyOf(arcs);
        StageGraph graph = StageGraph.of(stages, NetworkStage::id, arcs);
        graph.requireDemandAtEnds(stages, NetworkStage::demand);
        if (searchPeriods < 100 || searchPeriods > 1_000_000) {
            throw Require.refusal("searchPeriods", searchPeriods, "Give 100 to 1,000,000.");
        }
        if (policy == null) {
            requireCostsToSearch(stages);
        } else {
            graph.requireEveryStage("policy.stages", policy.stages().keySet());
        }
    }

    /** Creates a problem with the default run for the search. */
    public NetworkProblem(List<NetworkStage> stages, List<Arc> arcs, @Nullable NetworkPolicy policy) {
        this(stages, arcs, policy, SEARCH_PERIODS, 1);
    }

    private static void requireCostsToSearch(List<NetworkStage> stages) {
        for (int j = 0; j < stages.size(); j++) {
            InputChecks.holdingCostToOptimize(
                    "stages[" + j + "].holdingCost", stages.get(j).holdingCost());
            if (stages.get(j).demand() != null && stages.get(j).shortageCost() == 0) {
                throw Require.refusal(
                        "stages[" + j + "].shortageCost",
                        0,
                        "Free shortages call for no stock. Give a cost above zero, or a policy to evaluate.");
            }
        }
    }

    /** Starts a problem. */
    public static Builder builder() {
        return new Builder();
    }

    /** Gathers the inputs by name. */
    public static final class Builder {
        private @Nullable List<NetworkStage> stages;
        private List<Arc> arcs = List.of();
        private @Nullable NetworkPolicy policy;
        private int searchPeriods = SEARCH_PERIODS;
        private int searchSeed = 1;

        private Builder() {}

        /** Sets {@link NetworkProblem#stages()}. */
        public Builder stages(List<NetworkStage> stages) {
            this.stages = stages;
            return this;
        }

        /** Sets {@link NetworkProblem#arcs()}. The default is []. */
        public Builder arcs(List<Arc> arcs) {
            this.arcs = arcs;
            return this;
        }

        /** Sets {@link NetworkProblem#policy()}. */
        public Builder policy(NetworkPolicy policy) {
            this.policy = policy;
            return this;
        }

        /** Sets {@link NetworkProblem#searchPeriods()}. The default is 10,000. */
        public Builder searchPeriods(int searchPeriods) {
            this.searchPeriods = searchPeriods;
            return this;
        }

        /** Sets {@link NetworkProblem#searchSeed()}. The default is 1. */
        public Builder searchSeed(int searchSeed) {
            this.searchSeed = searchSeed;
            return this;
        }

        /** Returns the problem, or throws an {@link dev.inventory.api.InvalidInputException} that names the input at fault. */
        public NetworkProblem build() {
            return new NetworkProblem(Require.present("stages", stages), arcs, policy, searchPeriods, searchSeed);
        }
    }
}
