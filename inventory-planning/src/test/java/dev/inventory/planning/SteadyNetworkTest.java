package dev.inventory.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inventory.distributions.Poisson;
import dev.inventory.echelon.serial.ClarkScarf;
import dev.inventory.echelon.serial.SerialProblem;
import dev.inventory.echelon.serial.SerialStage;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SteadyNetworkTest {
    private static final int PERIODS = 1500;

    /** The serial solver reviews continuously, so the last stage's lead time has the review period added. */
    @ParameterizedTest
    @CsvSource({"0.8, 19, 0.7, 1, 0", "8, 19, 0.25, 0.5, 1"})
    void costsWithinTwoPercentOfTheExactSerialLevels(
            double rate, double shortage, double first, double second, double third) {
        List<SteadyChain.Place> places = third == 0
                ? List.of(new SteadyChain.Place(-1, 3, first, 0), new SteadyChain.Place(0, 1, second, rate))
                : List.of(
                        new SteadyChain.Place(-1, 2, first, 0),
                        new SteadyChain.Place(0, 2, second, 0),
                        new SteadyChain.Place(1, 1, third, rate));
        var chain = new SteadyChain(places, shortage, false, PERIODS);
        double[] optimal = new ClarkScarf()
                        .solve(SerialProblem.builder()
                                .demand(Poisson.of(rate))
                                .shortageCost(shortage)
                                .stages(places.stream()
                                        .map(place -> new SerialStage(
                                                place.holdingCost(), place.leadTime() + (place.rate() > 0 ? 1 : 0)))
                                        .toList())
                                .build())
                        .policy()
                        .echelonLevels()
                        .stream()
                        .mapToDouble(level -> level)
                        .toArray();

        SteadyChain.Result plan = chain.play(chain.planned(item -> item));

        assertThat(plan.cost())
                .isLessThan(1.02 * chain.play(chain.levels(optimal)).cost());
        assertThat(plan.unaccounted()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"0.2, 39, false", "0.5, 9, true"})
    void costsWithinThreePercentOfTheBestLevelsThatASearchFinds(double holding, double shortage, boolean lostSales) {
        SteadyChain chain = warehouseAndStores(holding, shortage, lostSales);

        SteadyChain.Result plan = chain.play(chain.planned(item -> item));
        double best = chain.searched(110, 23, 11, 5);
        assertThat(plan.cost()).isLessThan(1.03 * best);
        assertThat(plan.unaccounted()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"0.8, 0", "0.95, 40"})
    void keepsAFillRateUnderLostSalesWhereStockCostsTheSameEverywhere(double promise, double fixedCost) {
        var chain = new SteadyChain(
                List.of(
                        new SteadyChain.Place(-1, 3, 1, 0),
                        new SteadyChain.Place(0, 1, 1, 20),
                        new SteadyChain.Place(0, 1, 1, 10)),
                1,
                true,
                300);

        assertThat(chain.play(chain.planned(item -> item.fillRate(promise).fixedCost(fixedCost)))
                        .fillRate())
                .isBetween(promise - 0.02, promise + 0.06);
    }

    @Test
    void keepsAFillRateThoughTheWarehouseRunsShort() {
        var chain = new SteadyChain(warehouseAndStores(0.5, 1, false).places(), 1, false, 500);

        assertThat(chain.play(chain.planned(item -> item.fillRate(0.95))).fillRate())
                .isBetween(0.94, 0.97);
    }

    private static SteadyChain warehouseAndStores(double holding, double shortage, boolean lostSales) {
        return new SteadyChain(
                List.of(
                        new SteadyChain.Place(-1, 4, holding, 0),
                        new SteadyChain.Place(0, 1, 1, 10),
                        new SteadyChain.Place(0, 1, 1, 4),
                        new SteadyChain.Place(0, 1, 1, 1.5)),
                shortage,
                lostSales,
                PERIODS);
    }
}
