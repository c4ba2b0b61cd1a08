package dev.inventory.policies.markov;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.Lattice;
import dev.inventory.policies.markov.PatternSearch.Point;
import dev.inventory.policies.montecarlo.ProcessCosts;
import dev.inventory.policies.montecarlo.Totals;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the best levels for one kind of rule. A short simulation on common random numbers scans them and descends. The
 * descent is then repeated on exact costs, or on a long simulation if the chain is out of reach.
 */
public final class LevelSearch {
    private static final int LEVELS_SCANNED = 48;
    private static final int SECONDS_SCANNED = 8;
    private static final int FEWEST_STEPS_PER_DEVIATION = 20;
    private static final int SHORT_RUN = 5_000;
    private static final int LONG_RUN = 100_000;

    /** Runs are lengthened by up to this factor when few periods have demand. */
    private static final double MOST_LENGTHENING = 10;

    private static final long MOST_EVALUATIONS = 2_000;

    /** The exact descent builds chains with about this many transitions in all. */
    private static final long MOST_TRANSITIONS = 100_000_000;

    private static final long SEED = 0xface;

    private final StockSystem system;
    private final double step;
    private final BiFunction<Double, Double, LevelRule> rules;
    private final boolean hasSecond;

    private LevelSearch(
            StockSystem system, double step, BiFunction<Double, Double, LevelRule> rules, boolean hasSecond) {
        this.system = system;
        this.step = step;
        this.rules = rules;
        this.hasSecond = hasSecond;
    }

    /** Returns the best base-stock rule under the system's limit on each order. */
    public static LevelRule baseStock(StockSystem system) {
        return new LevelSearch(
                        system, step(system), (level, unused) -> new LevelRule(level, level, system.maxOrder()), false)
                .best();
    }

    /** Returns the best base-stock level together with the best limit on each order. */
    public static LevelRule cappedBaseStock(StockSystem system) {
        return new LevelSearch(
                        system,
                        step(system),
                        (level, cap) -> new LevelRule(level, level, Math.min(Math.min(level, cap), system.maxOrder())),
                        true)
                .best();
    }

    /** Returns the best reorder point and order-up-to level. */
    public static LevelRule reorderPoint(StockSystem system) {
        return new LevelSearch(
                        system,
                        step(system),
                        (level, span) -> new LevelRule(
                                Lattice.rounded(Math.max(0, level - span)), level, Double.POSITIVE_INFINITY),
                        true)
                .best();
    }

    /** Returns the step of the lattice through the demand and a limit on orders, or else a power of ten that is fine enough. */
    private static double step(StockSystem system) {
        Demand demand = system.demand();
        double maxOrder = Double.isFinite(system.maxOrder()) ? system.maxOrder() : 0;
        double scale = demand.sd() > 0 ? demand.sd() : demand.mean();
        return Lattice.of(List.of(demand), maxOrder)
                .or(() -> Lattice.of(demand))
                .map(Lattice::step)
                .orElseGet(() -> Math.pow(10, Math.floor(Math.log10(scale / FEWEST_STEPS_PER_DEVIATION))));
    }

    private LevelRule best() {
        long levelStride = (long) Math.ceil(ampleStock(system.leadTime() + 1) / step / LEVELS_SCANNED);
        long secondStride = hasSecond ? (long) Math.ceil(ampleStock(1) / step / SECONDS_SCANNED) : 0;
        PatternSearch rough = bySimulation(SHORT_RUN);
        int seconds = hasSecond ? SECONDS_SCANNED : 1;
        var stride = new Point(levelStride, secondStride);
        List<Point> scan = IntStream.range(0, (LEVELS_SCANNED + 1) * seconds)
                .mapToObj(i -> new Point(i / seconds * levelStride, (i % seconds + 1) * secondStride))
                .toList();
        // With a fixed cost there can be a minimum for each length of the order cycle.
        List<Point> starts = Stream.concat(
                        rough.localMinima(scan, stride).stream(), standingOrder(rough, secondStride).stream())
                .map(point -> rough.descend(point, stride))
                .toList();

        PatternSearch fine = byChain(starts.get(0)).orElseGet(() -> bySimulation(LONG_RUN));
        long near = Math.max(1, (long) (system.demand().sd() / step / 8));
        Stream<Point> found = starts.stream().map(start -> fine.descend(start, new Point(near, hasSecond ? near : 0)));
        return rule(fine.best(Stream.concat(found, Stream.of(new Point(0, 0)))));
    }

    /** For short lives the same order every period is nearly best. It needs a level that never binds, beyond the scan. */
    private Optional<Point> standingOrder(PatternSearch search, long capStride) {
        if (!hasSecond || !system.perishes()) {
            return Optional.empty();
        }
        long orders = (long) system.leadTime() + system.shelfLife();
        var start = new Point(2 * orders * SECONDS_SCANNED * capStride, capStride);
        long cap = search.descend(start, new Point(0, capStride)).second();
        return Optional.of(new Point(orders * cap, cap));
    }

    /** Returns where the scan ends: three deviations above the mean of some periods, and more than a batch. */
    private double ampleStock(int periods) {
        Demand demand = system.demand();
        ProcessCosts costs = system.costs();
        double batch = costs.fixed() == 0
                ? 0
                : Math.min(
                        2 * Math.sqrt(costs.fixed() * demand.mean() / costs.holding()),
                        demand.mean() * costs.shortage() / costs.holding());
        return Math.max(step, periods * demand.mean() + 3 * Math.sqrt(periods) * demand.sd() + batch);
    }

    private LevelRule rule(Point point) {
        return rules.apply(
                Lattice.rounded((double) point.level() * step), Lattice.rounded((double) point.second() * step));
    }

    private Optional<PatternSearch> byChain(Point start) {
        return Evaluation.chain(system, rule(start))
                .map(process -> new PatternSearch(
                        this::exactCost, Math.min(MOST_EVALUATIONS, MOST_TRANSITIONS / process.transitions())))
                .filter(search -> Double.isFinite(search.cost(start)));
    }

    private double exactCost(Point point) {
        LevelRule rule = rule(point);
        return Evaluation.chain(system, rule)
                .flatMap(process -> Evaluation.exactTotals(process, rule))
                .map(system.costs()::of)
                .orElse(Double.POSITIVE_INFINITY);
    }

    private PatternSearch bySimulation(int periods) {
        var random = new SplittableRandom(SEED);
        int warmUp = 10 * system.slots();
        long length =
                (long) (periods * Math.min(MOST_LENGTHENING, 1 / system.demand().survival(0)));
        double[] demands = DoubleStream.generate(() -> system.demand().sample(random))
                .limit(warmUp + length)
                .toArray();
        return new PatternSearch(point -> simulatedCost(rule(point), demands, warmUp), MOST_EVALUATIONS);
    }

    private double simulatedCost(LevelRule rule, double[] demands, int warmUp) {
        var process = new StockProcess(system, rule, Arrays.stream(demands).iterator()::nextDouble);
        var unmeasured = new Totals();
        var totals = new Totals();
        for (int period = 0; period < demands.length; period++) {
            process.play(period, period < warmUp ? unmeasured : totals, null);
        }
        return system.costs().of(totals) / totals.time;
    }
}
