package com.example.plugin;

import dev.inventory.testkit.SolverContractTest;
import java.util.List;

class LastTimeBuyTest extends SolverContractTest<LastTimeBuy.Problem> {
    @Override
    protected LastTimeBuy solver() {
        return new LastTimeBuy();
    }

    @Override
    protected List<LastTimeBuy.Problem> examples() {
        return List.of(
                new LastTimeBuy.Problem(ZeroInflatedPoisson.of(0.9, 0.1), 1, 0.5, 0),
                new LastTimeBuy.Problem(ZeroInflatedPoisson.of(0.4, 6), 120, 0.999, 80));
    }
}
