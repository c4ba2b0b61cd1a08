package dev.inventory.planning.forecast;

import dev.inventory.api.internal.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Says in plain words how a pooled forecast came about. */
final class Story {
    /** A season is worth a note when it moves demand by this factor, and a word of explanation by the smaller one. */
    private static final double STRIKING = 1.25;

    private static final double NOTICEABLE = 1.03;

    /** A silence is worth a mention when it is this many usual waits long. */
    private static final double LONG_SILENCE = 5;

    /** Periods within which an event is recent enough for a note. */
    private static final int RECENT = 13;

    private final Outlook outlook;
    private final Tracker tracker;
    private final Series series;
    private final int horizon;
    private final double correction;
    private final List<String> sentences = new ArrayList<>();

    Story(Outlook outlook, int horizon, double correction) {
        this.outlook = outlook;
        this.horizon = horizon;
        this.correction = correction;
        tracker = outlook.tracker;
        series = tracker.series;
    }

    /** Returns only what stands out, in as few words as will do. */
    List<String> notes() {
        int age = series.length() - series.launch;
        if (outlook.borrowed > 0) {
            sentences.add("New item: the forecast borrows from its group.");
        } else if (series.launch > 0 && age <= RECENT) {
            sentences.add("First sold " + periods(age) + " ago.");
        }
        double change = tracker.index.average(series.length(), horizon) / tracker.traits.recentIndex();
        if (outlook.rate > 0 && exceeds(change, STRIKING)) {
            sentences.add("The season puts demand " + beside(change) + " recent periods.");
        }
        int censored = outOfStock(RECENT);
        if (censored > 0) {
            sentences.add("Allows for " + periods(censored) + " lately out of stock.");
        }
        tellOfFreaks();
        tellOfSilence();
        return sentences;
    }

    List<String> explanation() {
        if (series.launch > 0) {
            sentences.add("It first sold " + periods(series.length() - series.launch)
                    + " ago. The time before that is not counted as demand.");
        }
        int censored = outOfStock(series.history.length());
        if (censored > 0) {
            sentences.add("It was out of stock in " + periods(censored)
                    + ", whose sales count only where they are above the forecast.");
        }
        tellOfFreaks();
        tellOfSilence();
        if (outlook.rate > 0) {
            tellOfRate();
            tellOfAdjustments();
        }
        return sentences;
    }

    private void tellOfRate() {
        sentences.add("Seasons aside, it now sells about " + Words.number(outlook.rate, 3) + " a period.");
        if (outlook.borrowed > 0) {
            sentences.add(
                    "It is new, so " + percent(outlook.borrowed) + " of that rests on the other items of its group.");
        }
        if (outlook.borrowed < 1) {
            double[] weights = outlook.weights;
            int best = IntStream.range(0, weights.length).reduce(0, (a, b) -> weights[b] > weights[a] ? b : a);
            sentences.add(
                    "The rate blends " + weights.length + " estimates by how well each foretold its past. Most weight, "
                            + percent(weights[best]) + ", goes to " + tracker.smoothers[best].describe() + ".");
        }
    }

    private void tellOfAdjustments() {
        double season = tracker.index.average(series.length(), horizon);
        if (exceeds(season, NOTICEABLE)) {
            sentences.add("The season puts the coming " + periods(horizon) + " " + beside(season) + " an average one.");
        }
        if (exceeds(correction, NOTICEABLE)) {
            sentences.add("Judging by past forecasts like this one, demand is put " + beside(correction) + " that.");
        }
    }

    private void tellOfFreaks() {
        for (int t = series.length() - 1; t >= 0; t--) {
            if (tracker.units[t] < series.units[t]) {
                sentences.add("A freak sale of " + Words.number(series.units[t], 9) + " counts as "
                        + Words.number(tracker.units[t], 2) + ".");
                return;
            }
        }
    }

    private void tellOfSilence() {
        if (tracker.traits.sinceSale() * tracker.traits.saleShare() >= LONG_SILENCE) {
            sentences.add("No sale in the last " + periods(tracker.traits.sinceSale()) + ".");
        }
    }

    private int outOfStock(int lastPeriods) {
        int end = series.history.length();
        int count = 0;
        for (int t = Math.max(0, end - lastPeriods); t < end; t++) {
            count += series.history.isOutOfStock(t) ? 1 : 0;
        }
        return count;
    }

    private static boolean exceeds(double ratio, double factor) {
        return ratio > factor || ratio < 1 / factor;
    }

    private static String beside(double ratio) {
        return percent(Math.abs(ratio - 1)) + (ratio > 1 ? " above" : " below");
    }

    private static String percent(double share) {
        return Math.round(100 * share) + "%";
    }

    private static String periods(int count) {
        return count + (count == 1 ? " period" : " periods");
    }
}
