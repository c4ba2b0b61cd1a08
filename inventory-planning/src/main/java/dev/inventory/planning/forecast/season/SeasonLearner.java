package dev.inventory.planning.forecast.season;

import dev.inventory.api.internal.Search;
import dev.inventory.planning.forecast.series.DemandSeries;
import dev.inventory.planning.work.SharedWork;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Learns one cycle from a sample: the catalogue's index, then each level of groups, then the weight of single items' patterns. */
public final class SeasonLearner {

    /** Tuned: items weigh equally in their group, but a count that sells this many a period is noisy and weighs half. */
    private static final double HALF_WEIGHT_RATE = 0.5;

    /** Tuned: until two cycles can be compared, the share of a group's common pattern that is expected to recur. */
    private static final double RECURRING_SHARE = 0.6;

    /** Tuned: the prior variance of a group's index over its parent's. */
    private static final double GROUP_VARIANCE = 1;

    /** Tuned: the precision of the prior for a level's pooled slope. */
    private static final double LEVEL_PRIOR_PRECISION = 3;

    /** Tuned: outliers are not capped in a group this large, where a spike that many share is the season. */
    private static final int LARGE_GROUP = 50;

    /** Tuned: with fewer items than this, a peak that they share may be chance. */
    private static final int FEWEST_FOR_PEAKS = 20;

    /** Bound: the index values that one level of groups may add to the model. */
    private static final int MOST_VALUES = 200_000;

    /**
     * An item of the sample.
     *
     * @param earlierCycles its index from the cycles learned before this one
     */
    public record Member(DemandSeries series, SeasonalIndex earlierCycles) {}

    private record Group(List<String> path, SeasonalProfile pattern, double consensus) {}

    /** A group's sales in two halves, beside the index of the group above it. */
    private final class Halves {
        final List<String> path;
        final int size;
        final double[] parent;
        final SalesAndBaseline one = new SalesAndBaseline(longest.length());
        final SalesAndBaseline other = new SalesAndBaseline(longest.length());

        Halves(List<String> path, List<Member> group) {
            this.path = path;
            size = group.size();
            parent = season.shared(path, longest.start, longest.length());
            for (int i = 0; i < size; i++) {
                DemandSeries series = group.get(i).series;
                double[] earlierCycles = group.get(i).earlierCycles.past();
                double[] pattern = season.shared(path, series.start, series.length());
                SalesAndBaseline own = size < LARGE_GROUP
                        ? season.sales(series, earlierCycles, pattern)
                        : SalesAndBaseline.of(series.units, series.known, earlierCycles, pattern, cycle);
                double weight = 1 / (series.mean() + (series.counted ? HALF_WEIGHT_RATE : 0));
                (i % 2 == 0 ? one : other).add(own, series.start - longest.start, weight);
            }
        }

        SalesAndBaseline whole() {
            var sum = new SalesAndBaseline(longest.length());
            sum.add(one, 0, 1);
            sum.add(other, 0, 1);
            return sum;
        }
    }

    private final List<Member> members;
    private final DemandSeries longest;
    private final SeasonalCycle cycle;
    private final SeasonalModel season;

    /** Prepares to learn on the calendar of the sample's longest history. */
    public SeasonLearner(List<Member> members, DemandSeries longest, SeasonalCycle cycle) {
        this.members = members;
        this.longest = longest;
        this.cycle = cycle;
        season = new SeasonalModel(cycle, longest.start, longest.length() < cycle.periods());
    }

    /** Returns the cycle, for a history that holds it at least once. */
    public SeasonalModel learn() {
        for (int depth = 0, levels = levels(); depth <= levels; depth++) {
            Search.stopIfCancelled();
            learnGroups(groupsAt(depth).map(this::group).toList());
        }
        learnItemWeights();
        return season;
    }

    /** Returns the {@linkplain PassingPeaks peaks} of a history of under a year, if it has any. The time of year not yet seen has an index of 1. */
    public Optional<SeasonalModel> learnFirstYear() {
        return groupsAt(0)
                .filter(all -> all.size >= FEWEST_FOR_PEAKS)
                .map(all -> new PassingPeaks(all.one, all.other, cycle))
                .filter(PassingPeaks::any)
                .findFirst()
                .map(this::withPeaks);
    }

    private SeasonalModel withPeaks(PassingPeaks peaks) {
        season.setIndex(List.of(), peaks.ofCatalogue(season.shared(List.of(), longest.start, longest.length())));
        for (int depth = 1, levels = levels(); depth <= levels; depth++) {
            groupsAt(depth).forEach(group -> season.setIndex(group.path, peaks.ofGroup(group.whole(), group.parent)));
        }
        return season;
    }

    private int levels() {
        return members.stream()
                .mapToInt(member -> groupsOf(member).size())
                .max()
                .orElse(0);
    }

    private Stream<Halves> groupsAt(int depth) {
        Map<List<String>, List<Member>> byPath = new LinkedHashMap<>();
        for (Member member : members) {
            if (groupsOf(member).size() >= depth && member.series.mean() > 0) {
                byPath.computeIfAbsent(groupsOf(member).subList(0, depth), path -> new ArrayList<>())
                        .add(member);
            }
        }
        return byPath.entrySet().stream()
                .filter(group -> group.getValue().size() > 1)
                .sorted(Comparator.comparingInt(group -> -group.getValue().size()))
                .limit(MOST_VALUES / (longest.length() + cycle.periods()))
                .map(group -> new Halves(group.getKey(), group.getValue()));
    }

    private Group group(Halves sales) {
        return new Group(
                sales.path,
                new SeasonalProfile(sales.whole(), cycle, sales.parent, GROUP_VARIANCE).withSinglePeriods(cycle),
                consensus(sales.one, sales.other, sales.parent));
    }

    /** Returns the share of a group's departure from its parent that both of its halves show. */
    private static double consensus(SalesAndBaseline one, SalesAndBaseline other, double[] parent) {
        double shared = 0;
        double total = 0;
        for (int t = 0; t < one.sold.length; t++) {
            double first = one.sold[t] - one.baseline[t] * parent[t];
            double second = other.sold[t] - other.baseline[t] * parent[t];
            shared += 4 * first * second;
            total += (first + second) * (first + second);
        }
        return total > 0 ? Math.max(0, shared / total) : 0;
    }

    private void learnGroups(List<Group> groups) {
        double priorWeight = RECURRING_SHARE
                * groups.stream().mapToDouble(Group::consensus).average().orElse(0);
        for (int pass = 0; pass < cycle.halfWidths().size(); pass++) {
            refine(groups.stream().map(Group::pattern).toList(), pass, priorWeight);
        }
        groups.forEach(group -> season.setIndex(group.path, group.pattern.index()));
    }

    private void learnItemWeights() {
        List<SeasonalProfile> patterns =
                SharedWork.map(members, member -> season.inherited(member.series, member.earlierCycles.past()));
        for (int pass = 0; pass < cycle.halfWidths().size(); pass++) {
            season.setItemWeight(pass, refine(patterns, pass, 0));
        }
    }

    /** Makes one pass over patterns of the same level, and returns their pooled slope. */
    private double refine(List<SeasonalProfile> patterns, int pass, double priorWeight) {
        List<ShrinkageRegression> regressions = SharedWork.map(
                patterns, pattern -> pattern.propose(cycle.halfWidths().get(pass)));
        double levelWeight = regressions.stream()
                .reduce(ShrinkageRegression.NONE, ShrinkageRegression::plus)
                .weight(priorWeight, LEVEL_PRIOR_PRECISION);

        for (int i = 0; i < patterns.size(); i++) {
            patterns.get(i).adopt(regressions.get(i).weight(levelWeight, SeasonalModel.PRIOR_PRECISION));
        }
        return levelWeight;
    }

    private static List<String> groupsOf(Member member) {
        return member.series.groups;
    }
}
