package com.example.embedding;

import dev.inventory.distributions.Poisson;
import dev.inventory.policies.ss.SsProblem;
import dev.inventory.policies.ss.SsSolution;
import dev.inventory.policies.ss.ZhengFedergruen;
import java.util.Locale;

/** Solves one item, with no registry and no injector. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        var problem = SsProblem.builder()
                .demand(Poisson.of(6))
                .holdingCost(1)
                .shortageCost(4)
                .fixedCost(5)
                .build();
        SsSolution best = new ZhengFedergruen().solve(problem);
        System.out.printf(
                Locale.ROOT,
                "Reorder at %.0f, up to %.0f, for %.4f a period%n",
                best.policy().reorderPoint(),
                best.policy().orderUpToLevel(),
                best.expectedCost());
    }
}
