package dev.inventory.echelon.distribution;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.solver.Input;
import dev.inventory.echelon.Arc;
import dev.inventory.echelon.internal.StageGraph;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Trees of stages that all order every period. A stage with no source buys from a supplier who never runs out, and the
 * stages that supply none meet independent demands.
 *
 * @param stages the warehouses and stores
 * @param arcs from each source to each stage that it supplies
 * @param policy a policy to evaluate instead of optimizing
 */
public record DistributionProblem(
        @Input("the warehouses and stores") List<DistributionStage> stages,

        @Input("from each source to each stage that it supplies")
        List<Arc> arcs,

        @Input("a policy to evaluate instead of optimizing") @Nullable
        DistributionPolicy policy) {

    /** Checks the inputs. */
    public DistributionProblem {
        stages = List.copyOf(stages);
        arcs = List.copyOf(arcs);
        var unused = StageGraph.of(stages, DistributionStage::id, arcs);
        Set<String> supplied = new HashSet<>();
        for (Arc arc : arcs) {
            if (!supplied.add(arc.to()) || arc.units() != 1) {
                throw new InvalidInputException(
                        "arcs",
                        "Stage \"" + arc.to()
                                + "\" must have one source, unit for unit. For assembly, use the model network.");
            }
        }
        Set<String> sources = arcs.stream().map(Arc::from).collect(Collectors.toSet());
        for (DistributionStage stage : stages) {
            if (sources.contains(stage.id()) == (stage.demand() != null)) {
                throw new InvalidInputException(
                        "stages",
                        "Stage \"" + stage.id() + "\" must either have a demand or supply others. "
                                + "Give a warehouse's own customers a stage below it, with a lead time of 0.");
            }
        }
        List<String> ids = stages.stream().map(DistributionStage::id).toList();
        if (policy != null && !policy.echelonLevels().keySet().equals(Set.copyOf(ids))) {
            throw new InvalidInputException(
                    "policy.echelonLevels",
                    "The policy has levels for " + policy.echelonLevels().keySet() + ". Give one for each of " + ids
                            + ".");
        }
    }

    /** Creates a problem to optimize. */
    public static DistributionProblem of(List<DistributionStage> stages, List<Arc> arcs) {
        return new DistributionProblem(stages, arcs, null);
    }
}
