package dev.inventory.planning.forecast.season;

import dev.inventory.planning.forecast.series.DemandSeries;
import dev.inventory.planning.forecast.series.OutlierCap;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;

/** One cycle as a catalogue shows it: each group's index, and the usual weight of an item's own pattern. */
public final class SeasonalModel implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Tuned: the precision of a level's pooled slope, as the prior for one item's or group's own. */
    static final double PRIOR_PRECISION = 10;

    /** Tuned: the prior variance of an item's index over its group's, which is an sd of about a third. */
    private static final double OWN_VARIANCE = 0.1;

    /** Tuned: after one of this many parts of a second year, which is four weeks, sales have shown whether they follow the first. */
    private static final double SHOWN_AFTER = 13;

    private final SeasonalCycle cycle;
    private final long start;
    private final boolean ofFirstYear;
    private final HashMap<List<String>, float[]> indices = new HashMap<>();
    private final double[] itemWeights;

    /** Starts a season with no pattern, whose indices begin at the calendar's period {@code start}. */
    SeasonalModel(SeasonalCycle cycle, long start, boolean ofFirstYear) {
        this.ofFirstYear = ofFirstYear;
        this.cycle = cycle;
        this.start = start;
        itemWeights = new double[cycle.halfWidths().size()];
    }

    SeasonalCycle cycle() {
        return cycle;
    }

    /** Returns whether it holds only the {@linkplain PassingPeaks peaks} of a first year. */
    boolean isOfFirstYear() {
        return ofFirstYear;
    }

    /** Records the index of a group, named by its path from the whole catalogue. Only for learning. */
    void setIndex(List<String> group, double[] index) {
        float[] compact = new float[index.length];
        for (int t = 0; t < index.length; t++) {
            compact[t] = (float) index[t];
        }
        indices.put(List.copyOf(group), compact);
    }

    /** Records the usual weight of one pass over an item's own pattern. Only for learning. */
    void setItemWeight(int pass, double weight) {
        itemWeights[pass] = weight;
    }

    /** Returns the index of the finest known group on a path, for some periods and one cycle more. */
    double[] shared(List<String> groups, long from, int periods) {
        float[] known = null;
        for (int depth = groups.size(); depth >= 0 && known == null; depth--) {
            known = indices.get(groups.subList(0, depth));
        }
        double[] index = new double[periods + cycle.periods()];
        for (int t = 0; t < index.length; t++) {
            index[t] = known == null ? 1 : known[cycle.wrap(from + t - start, known.length)];
        }
        return index;
    }

    /** Returns an item's pattern before its own passes: its group's, flattened as far as the item does not follow it. */
    SeasonalProfile inherited(DemandSeries series, double[] earlierCycles) {
        double[] shared = shared(series.groups, series.start, series.length());
        var pattern = new SeasonalProfile(sales(series, earlierCycles, shared), cycle, shared, OWN_VARIANCE);
        pattern.adopt(pattern.proposeFlat().weight(0, PRIOR_PRECISION));
        return pattern;
    }

    /** Returns an item's index for its history and one cycle more. */
    double[] index(DemandSeries series, double[] earlierCycles) {
        if (ofFirstYear) {
            return new OwnPeaks(series, earlierCycles, shared(series.groups, series.start, series.length())).index();
        }
        SeasonalProfile pattern = inherited(series, earlierCycles);
        for (int pass = 0; pass < itemWeights.length; pass++) {
            pattern.adopt(pattern.propose(cycle.halfWidths().get(pass)).weight(itemWeights[pass], PRIOR_PRECISION));
        }
        return pattern.index();
    }

    /** Returns the factor by which an item's index steps where the catalogue's first year ends, if that has only just happened; or 1. */
    double stepIntoSecondYear(DemandSeries series, double[] index) {
        int end = (int) (start - series.start) + cycle.periods();
        int since = series.length() - end;
        int shown = (int) Math.ceil(cycle.periods() / SHOWN_AFTER);
        if (cycle == SeasonalCycle.WEEKDAYS || ofFirstYear || end < shown || since < 0 || since >= shown) {
            return 1;
        }
        // The season's own slope can hide the step from a long stretch, and the smoothing of the index from a short
        // one.
        return IntStream.of((shown + 1) / 2, shown)
                .mapToDouble(side -> Arrays.stream(index, end, end + side).sum()
                        / Arrays.stream(index, end - side, end).sum())
                .reduce(1, (one, other) -> Math.abs(Math.log(one)) > Math.abs(Math.log(other)) ? one : other);
    }

    /** Measures an item with its outliers capped. */
    SalesAndBaseline sales(DemandSeries series, double[] earlierCycles, double[] pattern) {
        double[] index = new double[series.length()];
        Arrays.setAll(index, t -> earlierCycles[t] * pattern[t]);
        return SalesAndBaseline.of(OutlierCap.apply(series, index), series.known, earlierCycles, pattern, cycle);
    }
}
