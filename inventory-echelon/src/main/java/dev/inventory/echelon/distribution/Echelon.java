package dev.inventory.echelon.distribution;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.internal.Search;
import dev.inventory.echelon.Arc;
import dev.inventory.echelon.allocation.BalancedSource;
import dev.inventory.echelon.allocation.EchelonShare;
import dev.inventory.echelon.allocation.PooledCost;
import dev.inventory.echelon.allocation.ShortfallCost;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A stage and all below it, with its level by the echelon recursion or as given.
 *
 * @param demand of all its stores in a period
 * @param cost what it costs to leave it below its level
 */
record Echelon(DistributionStage stage, List<Echelon> below, Demand demand, double level, ShortfallCost cost) {
    /** Returns the stages that buy from outside. */
    static List<Echelon> tops(DistributionProblem problem) {
        Set<String> supplied = problem.arcs().stream().map(Arc::to).collect(Collectors.toSet());
        return problem.stages().stream()
                .filter(stage -> !supplied.contains(stage.id()))
                .map(stage -> of(stage, 0, true, problem))
                .toList();
    }

    static DistributionPolicy policy(List<Echelon> tops) {
        Map<String, Double> levels = new LinkedHashMap<>();
        tops.stream().flatMap(Echelon::downwards).forEach(each -> levels.put(each.stage.id(), each.level));
        return new DistributionPolicy(levels);
    }

    private Stream<Echelon> downwards() {
        return Stream.concat(Stream.of(this), below.stream().flatMap(Echelon::downwards));
    }

    private static Echelon of(
            DistributionStage stage, double holdingAbove, boolean alone, DistributionProblem problem) {
        Search.stopIfCancelled();
        double holding = stage.holdingCost();
        double own = EchelonShare.of(holding, holdingAbove, alone) * holding;
        Optional<Double> given = Optional.ofNullable(problem.policy())
                .map(policy -> policy.echelonLevels().get(stage.id()));
        Demand sales = stage.demand();
        if (sales != null) {
            Demand covered = sales.over(stage.leadTime() + 1.0);
            double penalty = stage.shortageCost() + holding;
            double level = given.orElseGet(() -> covered.upperQuantile(own / penalty));
            return new Echelon(
                    stage,
                    List.of(),
                    sales,
                    level,
                    ShortfallCost.selling(covered, level, 0, penalty, holding - holdingAbove, sales.isDiscrete()));
        }
        Set<String> supplied = problem.arcs().stream()
                .filter(arc -> arc.from().equals(stage.id()))
                .map(Arc::to)
                .collect(Collectors.toSet());
        List<Echelon> below = problem.stages().stream()
                .filter(each -> supplied.contains(each.id()))
                .map(each -> of(each, holding, supplied.size() == 1, problem))
                .toList();
        Demand total = below.stream().map(Echelon::demand).reduce(Demand::plus).orElseThrow();
        var source = new BalancedSource(
                new PooledCost(below.stream().map(Echelon::cost).toList()),
                List.of(total.over(stage.leadTime())),
                0,
                total.isDiscrete());
        double theirs = below.stream().mapToDouble(Echelon::level).sum();
        double local = given.map(level -> level - theirs).orElseGet(() -> source.level(own));
        return new Echelon(stage, below, total, theirs + local, source.asSupplied(local, holding - holdingAbove));
    }
}
