package dev.inventory.echelon.network;

import dev.inventory.api.Require;
import dev.inventory.api.solver.Input;
import dev.inventory.echelon.Arc;
import dev.inventory.echelon.internal.StageGraph;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An acyclic network under periodic review, with a policy at each stage, to be simulated. A stage with several suppliers assembles: it needs all of them. A stage with none buys from a supplier who never runs out.
 *
 * @param stages the places that hold stock
 * @param arcs which stage supplies which
 * @param policy how each stage orders
 */
public record NetworkProblem(
        @Input("the places that hold stock") List<NetworkStage> stages,

        @Input(value = "which stage supplies which", orElse = "[]")
        List<Arc> arcs,

        @Input("how each stage orders") NetworkPolicy policy) {
    /** Checks the inputs. Prefer {@link #builder}, which names them. */
    public NetworkProblem {
        stages = List.copyOf(stages);
        arcs = List.copyOf(arcs);
        StageGraph graph = StageGraph.of(stages, NetworkStage::id, arcs);
        graph.requireDemandAtEnds(stages, NetworkStage::demand);
        graph.requireEveryStage("policy.stages", policy.stages().keySet());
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

        /** Returns the problem, or throws an {@link dev.inventory.api.InvalidInputException} that names the input at fault. */
        public NetworkProblem build() {
            return new NetworkProblem(Require.present("stages", stages), arcs, Require.present("policy", policy));
        }
    }
}
