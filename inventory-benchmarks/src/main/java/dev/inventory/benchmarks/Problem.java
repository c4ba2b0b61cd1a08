package dev.inventory.benchmarks;

import dev.inventory.api.demand.Demand;
import dev.inventory.distributions.Normal;
import dev.inventory.distributions.Poisson;
import dev.inventory.echelon.serial.ClarkScarf;
import dev.inventory.echelon.serial.SerialProblem;
import dev.inventory.echelon.serial.SerialStage;
import dev.inventory.policies.finitehorizon.FiniteHorizonProblem;
import dev.inventory.policies.finitehorizon.FiniteHorizonSolver;
import dev.inventory.policies.rq.FedergruenZheng;
import dev.inventory.policies.rq.RqProblem;
import dev.inventory.policies.ss.SsProblem;
import dev.inventory.policies.ss.ZhengFedergruen;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The benchmark problems. Each way of solving one starts from the parameters and returns the optimal cost. */
public enum Problem {
    SS_POISSON_21,
    RQ_POISSON_50,
    RQ_POISSON_1000,
    SERIAL_FOUR_STAGE,
    SERIAL_THREE_NORMAL,
    HORIZON_12_NORMAL,
    HORIZON_52_POISSON;

    private static final double[] SEASON = {20, 40, 60, 40};
    private static final List<SerialStage> FOUR_STAGES = List.of(
            new SerialStage(0.25, 0.25),
            new SerialStage(0.5, 0.25),
            new SerialStage(0.75, 0.25),
            new SerialStage(1, 0.25));
    private static final List<SerialStage> THREE_STAGES =
            List.of(new SerialStage(2, 2), new SerialStage(4, 1), new SerialStage(7, 1));

    /** Steps at which the textbook versions are right to 1e-5, as the solvers are. */
    private static final double SERIAL_STEP = 0.02;

    private static final double HORIZON_STEP = 0.5;

    double inventory() {
        return switch (this) {
            case SS_POISSON_21 ->
                new ZhengFedergruen()
                        .solve(SsProblem.builder()
                                .demand(Poisson.of(21))
                                .holdingCost(1)
                                .shortageCost(9)
                                .fixedCost(64)
                                .build())
                        .expectedCost();
            case RQ_POISSON_50 -> rq(50, 10, 25);
            case RQ_POISSON_1000 -> rq(1000, 1, 9);
            case SERIAL_FOUR_STAGE -> serial(Poisson.of(16), 9, FOUR_STAGES);
            case SERIAL_THREE_NORMAL -> serial(Normal.of(5, 1), 37.12, THREE_STAGES);
            case HORIZON_12_NORMAL -> horizon(periods(12, t -> Normal.of(100, 20)), 20, 2, 50);
            case HORIZON_52_POISSON -> horizon(periods(52, t -> Poisson.of(SEASON[t % 4])), 10, 0, 100);
        };
    }

    double textbook() {
        return switch (this) {
            case SS_POISSON_21 -> Textbook.ss(Pmf.poisson(21), 1, 9, 64);
            case RQ_POISSON_50 -> Textbook.rq(Pmf.poisson(50), 10, 25, 100 * 50);
            case RQ_POISSON_1000 -> Textbook.rq(Pmf.poisson(1000), 1, 9, 100 * 1000);
            case SERIAL_FOUR_STAGE -> Textbook.serial(time -> Pmf.poisson(16 * time), 9, FOUR_STAGES);
            case SERIAL_THREE_NORMAL ->
                Textbook.serial(time -> Pmf.normal(5 * time, Math.sqrt(time), SERIAL_STEP), 37.12, THREE_STAGES);
            case HORIZON_12_NORMAL ->
                Textbook.finiteHorizon(periods(12, t -> Pmf.normal(100, 20, HORIZON_STEP)), 1, 20, 2, 50);
            case HORIZON_52_POISSON ->
                Textbook.finiteHorizon(periods(52, t -> Pmf.poisson(SEASON[t % 4])), 1, 10, 0, 100);
        };
    }

    private static double rq(double mean, double holdingCost, double shortageCost) {
        var problem = RqProblem.builder()
                .demand(Poisson.of(mean))
                .leadTime(1)
                .holdingCost(holdingCost)
                .shortageCost(shortageCost)
                .fixedCost(100);
        return new FedergruenZheng().solve(problem.build()).expectedCost();
    }

    private static double serial(Demand demand, double shortageCost, List<SerialStage> stages) {
        return new ClarkScarf()
                .solve(SerialProblem.builder()
                        .demand(demand)
                        .shortageCost(shortageCost)
                        .stages(stages)
                        .build())
                .expectedCost();
    }

    private static double horizon(List<Demand> demands, double shortageCost, double unitCost, double fixedCost) {
        var problem = FiniteHorizonProblem.builder()
                .demands(demands)
                .holdingCost(1)
                .shortageCost(shortageCost)
                .unitCost(unitCost)
                .fixedCost(fixedCost);
        return new FiniteHorizonSolver().solve(problem.build()).expectedCost();
    }

    private static <T> List<T> periods(int count, IntFunction<T> demand) {
        return IntStream.range(0, count).mapToObj(demand).toList();
    }
}
