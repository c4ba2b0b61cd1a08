package dev.inventory.planning.forecast;

import dev.inventory.planning.forecast.series.Pool;
import dev.inventory.planning.forecast.smoothing.Ensemble;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes items' uncorrected forecasts, with what the catalogue knows of new items, of silent ones, and of each pool's last periods. */
final class Baselines implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Bound: the item-periods that the rates of dormancy are learned from. */
    private static final int MOST_SILENCES = 120_000;

    /** Bound: the periods of signals that one kind of pool may add to the model. */
    private static final int MOST_VALUES = 100_000;

    private final Ensemble ensemble;
    private final HashMap<List<String>, GroupPrior> priorsByGroup;
    private final Dormancy dormancy;
    private final HashMap<Pool, PoolSignal> signals = new HashMap<>();

    private Baselines(
            Ensemble ensemble,
            Map<List<String>, GroupPrior> priorsByGroup,
            Dormancy dormancy,
            List<IndexedSeries> sample) {
        this.ensemble = ensemble;
        this.priorsByGroup = new HashMap<>(priorsByGroup);
        this.dormancy = dormancy;
        int longest =
                sample.stream().mapToInt(item -> item.series().length()).max().orElse(0);
        List<List<Pool>> pools = sample.stream()
                .map(item -> slots(item.pools()).stream()
                        .filter(pool -> !pool.equals(Pool.CATALOGUE))
                        .toList())
                .toList();
        Pool.members(pools, MOST_VALUES / (longest + 1))
                .forEach((pool, own) -> signals.put(
                        pool, new PoolSignal(own.stream().map(sample::get).toList())));
    }

    static Baselines learn(Ensemble ensemble, List<IndexedSeries> sample, double periodsPerYear) {
        List<Silences> silences = new ArrayList<>();
        for (int periods = 0; silences.size() < sample.size() && periods < MOST_SILENCES; ) {
            IndexedSeries item = sample.get(silences.size());
            silences.add(new Silences(item.series(), item.index().past()));
            periods += item.series().length();
        }
        return new Baselines(
                ensemble,
                GroupPrior.byGroup(sample.stream().map(IndexedSeries::series).toList()),
                Dormancy.learn(silences, periodsPerYear),
                sample);
    }

    boolean hasPools() {
        return !signals.isEmpty();
    }

    Baselines withSignalsOf(List<IndexedSeries> sample) {
        return new Baselines(ensemble, priorsByGroup, dormancy, sample);
    }

    /** Returns a filter that has taken in nothing yet. */
    EnsembleFilter filter(IndexedSeries item) {
        return new EnsembleFilter(item, dormancy, ensemble);
    }

    /** Sums up a filter as it stands. */
    BaselineForecast forecast(EnsembleFilter filter) {
        List<String> groups = filter.series.history.groups();
        GroupPrior finest = null;
        for (int depth = groups.size(); depth > 0 && finest == null; depth--) {
            finest = priorsByGroup.get(groups.subList(0, depth));
        }
        List<PoolSignal> pools = new ArrayList<>(Surroundings.POOLS);
        for (Pool pool : signals.isEmpty() ? List.<Pool>of() : slots(filter.pools)) {
            pools.add(signals.getOrDefault(pool, PoolSignal.NONE));
        }
        return new BaselineForecast(filter, finest, pools);
    }

    /**
     * Returns the pools whose signals are features: the finest group, and the last two parts of the key. The catalogue stands for
     * one that is missing, and has no signal, since a single series would only let the correction tell the past periods apart.
     */
    private static List<Pool> slots(List<Pool> pools) {
        int keys = (int) pools.stream().filter(Pool::isKeyPart).count();
        int last = pools.size() - 1;
        return List.of(
                pools.get(last - keys),
                keys > 0 ? pools.get(last) : Pool.CATALOGUE,
                keys > 1 ? pools.get(last - 1) : Pool.CATALOGUE);
    }
}
