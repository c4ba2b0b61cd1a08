package dev.inventory.planning.forecast;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;

/** One cycle as a catalogue shows it: each group's index, and how far an item's own pattern is usually to be trusted. */
final class Season implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The information that the catalogue's experience is worth beside one item's or group's own. */
    static final double PRIOR_WORTH = 10;

    /** An item's index is expected to differ from its group's by about a third. */
    private static final double OWN_VARIANCE = 0.1;

    private final Cycle cycle;
    private final long start;
    private final HashMap<List<String>, float[]> indices = new HashMap<>();
    private final double[] ownTrust;

    /** Starts a season with no pattern, whose indices begin at the calendar's period {@code start}. */
    Season(Cycle cycle, long start) {
        this.cycle = cycle;
        this.start = start;
        ownTrust = new double[cycle.reaches().size()];
    }

    Cycle cycle() {
        return cycle;
    }

    /** Records the index of a group, named by its path from the whole catalogue. Only for learning. */
    void setIndex(List<String> group, double[] index) {
        float[] compact = new float[index.length];
        for (int t = 0; t < index.length; t++) {
            compact[t] = (float) index[t];
        }
        indices.put(List.copyOf(group), compact);
    }

    /** Records the usual trust in one pass over an item's own pattern. Only for learning. */
    void setOwnTrust(int pass, double trust) {
        ownTrust[pass] = trust;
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
    Profile inherited(Series series, double[] settled) {
        double[] shared = shared(series.history.groups(), series.start, series.length());
        var pattern = new Profile(turnover(series, settled, shared), cycle, shared, OWN_VARIANCE);
        pattern.adopt(pattern.proposeFlat().trust(0, PRIOR_WORTH));
        return pattern;
    }

    /** Returns an item's index for its history and one cycle more. */
    double[] index(Series series, double[] settled) {
        Profile pattern = inherited(series, settled);
        for (int pass = 0; pass < ownTrust.length; pass++) {
            pattern.adopt(pattern.propose(cycle.reaches().get(pass)).trust(ownTrust[pass], PRIOR_WORTH));
        }
        return pattern.index();
    }

    /** Measures an item without its freak sales. */
    Turnover turnover(Series series, double[] settled, double[] pattern) {
        return Turnover.of(Freaks.cut(series, pattern), series.known, settled, pattern, cycle);
    }
}
