package dev.inventory.echelon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.distributions.Constant;
import dev.inventory.echelon.network.NetworkPolicy;
import dev.inventory.echelon.network.NetworkProblem;
import dev.inventory.echelon.network.NetworkSimulator;
import dev.inventory.echelon.network.NetworkStage;
import dev.inventory.echelon.network.OrderRule;
import dev.inventory.echelon.placement.PlacementProblem;
import dev.inventory.echelon.placement.PlacementSimulator;
import dev.inventory.echelon.placement.PlacementStage;
import dev.inventory.echelon.serial.SerialPolicy;
import dev.inventory.echelon.serial.SerialProblem;
import dev.inventory.echelon.serial.SerialSimulator;
import dev.inventory.echelon.serial.SerialStage;
import dev.inventory.echelon.warehouse.Retailer;
import dev.inventory.echelon.warehouse.Warehouse;
import dev.inventory.echelon.warehouse.WarehousePolicy;
import dev.inventory.echelon.warehouse.WarehouseProblem;
import dev.inventory.echelon.warehouse.WarehouseSimulator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One unit is sold each period, so each total over 100 periods is a short sum, which the comments give. */
class OpeningStockTest {
    private static final Demand ONE = Constant.of(1);

    private static SimulationSettings opening(double stock) {
        return Runs.periods(100).withOpeningStock(stock);
    }

    private static void assertTotal(Simulation run, String measure, double total) {
        assertThat(100 * run.measures().get(measure).mean()).as(measure).isCloseTo(total, within(1e-9));
    }

    // From 5, stock falls 5, 4, 3, 2, 1 and then stays at zero. From −3, the 3 and then 4 units wait for the first
    // delivery, two periods on.
    @ParameterizedTest
    @CsvSource({"5, 15, 0", "-3, 0, 7"})
    void inContinuousTime(double stock, double onHand, double backorders) {
        SerialProblem chain = SerialProblem.builder()
                .demand(ONE)
                .shortageCost(9)
                .stages(List.of(new SerialStage(1, 1), new SerialStage(1, 2)))
                .policy(SerialPolicy.ofLocal(10, 2))
                .build();
        WarehouseProblem depot = WarehouseProblem.builder()
                .warehouse(new Warehouse(1, 1))
                .retailers(List.of(new Retailer(ONE, 1, 9, 2)))
                .policy(new WarehousePolicy(10, List.of(2.0)))
                .build();

        Simulation serial = new SerialSimulator().simulate(chain, opening(stock));
        Simulation warehouse = new WarehouseSimulator().simulate(depot, opening(stock));

        assertTotal(serial, "stages[1].onHand", onHand);
        assertTotal(serial, "stages[1].backorders", backorders);
        assertTotal(warehouse, "retailers[0].onHand", onHand);
        assertTotal(warehouse, "retailers[0].backorders", backorders);
    }

    // Periods end with 4, 3, 2 and 1 units, or with 4 and 5 owed, and after that with none.
    @ParameterizedTest
    @CsvSource({"5, 10, 0", "-3, 0, 9"})
    void byPeriod(double stock, double onHand, double backorders) {
        PlacementProblem placement = PlacementProblem.builder()
                .serviceLevel(0.9)
                .stages(List.of(PlacementStage.of("shop", 2, 1).withDemand(ONE)))
                .build();

        Simulation network = new NetworkSimulator().simulate(shop(), opening(stock));

        assertTotal(network, "shop.onHand", onHand);
        assertTotal(network, "shop.backorders", backorders);
        assertTotal(
                new PlacementSimulator().simulate(placement, opening(stock)), "shop.safetyStock", onHand - backorders);
    }

    @Test
    void lostSalesOweNothing() {
        Runs.assertRefused(
                () -> new NetworkSimulator().simulate(shop(), opening(-1).withLostSales(true)),
                "openingStock",
                "zero or more");
    }

    private static NetworkProblem shop() {
        return NetworkProblem.builder()
                .stages(List.of(NetworkStage.of("shop", 2, 1).withDemand(ONE, 9)))
                .policy(new NetworkPolicy(Map.of("shop", OrderRule.baseStock(3))))
                .build();
    }
}
