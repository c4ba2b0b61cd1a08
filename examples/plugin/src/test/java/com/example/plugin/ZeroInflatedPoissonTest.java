package com.example.plugin;

import dev.inventory.api.demand.Demand;
import dev.inventory.testkit.DemandContractTest;
import java.util.List;

class ZeroInflatedPoissonTest extends DemandContractTest {
    @Override
    protected List<Demand> examples() {
        return List.of(
                ZeroInflatedPoisson.of(0, 0.01), ZeroInflatedPoisson.of(0.4, 6), ZeroInflatedPoisson.of(0.95, 2000));
    }
}
