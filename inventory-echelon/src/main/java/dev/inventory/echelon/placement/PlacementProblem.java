package dev.inventory.echelon.placement;

import dev.inventory.api.Require;
import dev.inventory.api.solver.Input;
import dev.inventory.echelon.Arc;
import dev.inventory.echelon.internal.StageGraph;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where to hold safety stock in an acyclic network, under the guaranteed-service model. Each stage quotes a service time and holds z σ √(inbound service time + lead time − service time) units to keep it. Demands are independent between stages and between periods.
 *
 * @param serviceLevel the probability that sets the safety factor z of each stage without its own; from 0.5 to below 1
 * @param stages the places that may hold stock
 * @param arcs which stage supplies which
 * @param timeLimit seconds of search on a network that is not a tree
 * @param policy a policy to evaluate instead of optimizing
 */
public record PlacementProblem(
        @Input("the probability that sets the safety factor z; from 0.5 to below 1")
        double serviceLevel,

        @Input("the places that may hold stock") List<PlacementStage> stages,

        @Input(value = "which stage supplies which", orElse = "[]")
        List<Arc> arcs,

        @Input(value = "seconds of search on a network that is not a tree", orElse = "10")
        double timeLimit,

        @Input("a policy to evaluate instead of optimizing") @Nullable
        PlacementPolicy policy) {
    /** Checks the inputs. Prefer {@link #builder}, which names them. */
    public PlacementProblem {
        stages = List.copyOf(stages);
        arcs = List.copyOf(arcs);
        PlacementStage.requireServiceLevel(serviceLevel);
        Require.nonNegative("timeLimit", timeLimit);
        StageGraph graph = StageGraph.of(stages, PlacementStage::id, arcs);
        graph.requireDemandAtEnds(stages, PlacementStage::demand);
        if (policy != null) {
            graph.requireEveryStage("policy.serviceTimes", policy.serviceTimes().keySet());
            if (!policy.safetyStocks().isEmpty()) {
                graph.requireEveryStage(
                        "policy.safetyStocks", policy.safetyStocks().keySet());
            }
        }
    }

    double serviceLevelOf(PlacementStage stage) {
        return Objects.requireNonNullElse(stage.serviceLevel(), serviceLevel);
    }

    /** Starts a problem. */
    public static Builder builder() {
        return new Builder();
    }

    /** Gathers the inputs by name. */
    public static final class Builder {
        private @Nullable Double serviceLevel;
        private @Nullable List<PlacementStage> stages;
        private List<Arc> arcs = List.of();
        private double timeLimit = 10;
        private @Nullable PlacementPolicy policy;

        private Builder() {}

        /** Sets {@link PlacementProblem#serviceLevel()}. */
        public Builder serviceLevel(double serviceLevel) {
            this.serviceLevel = serviceLevel;
            return this;
        }

        /** Sets {@link PlacementProblem#stages()}. */
        public Builder stages(List<PlacementStage> stages) {
            this.stages = stages;
            return this;
        }

        /** Sets {@link PlacementProblem#arcs()}. The default is []. */
        public Builder arcs(List<Arc> arcs) {
            this.arcs = arcs;
            return this;
        }

        /** Sets {@link PlacementProblem#timeLimit()}. The default is 10. */
        public Builder timeLimit(double timeLimit) {
            this.timeLimit = timeLimit;
            return this;
        }

        /** Sets {@link PlacementProblem#policy()}. */
        public Builder policy(PlacementPolicy policy) {
            this.policy = policy;
            return this;
        }

        /** Returns the problem, or throws an {@link dev.inventory.api.InvalidInputException} that names the input at fault. */
        public PlacementProblem build() {
            return new PlacementProblem(
                    Require.present("serviceLevel", serviceLevel),
                    Require.present("stages", stages),
                    arcs,
                    timeLimit,
                    policy);
        }
    }
}
