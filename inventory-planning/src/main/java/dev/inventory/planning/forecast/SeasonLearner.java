package dev.inventory.planning.forecast;

import dev.inventory.api.internal.Search;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Learns one cycle from a sample: the catalogue's index, then each level of groups, then the trust in single items. */
final class SeasonLearner {
    /** Items have an equal say in their group, but a count that sells this many a period, being noisy, has half. */
    private static final double HALF_SAY = 0.5;

    /** Before two cycles can be compared, this share of what a group's members agree on is expected to come back. */
    private static final double RECURRING = 0.6;

    /** A group's index may differ from its parent's by as much as its own size. */
    private static final double GROUP_VARIANCE = 1;

    /** The information that a guess at the trust is worth. */
    private static final double GUESS_WORTH = 3;

    /** In a group this large no one freak matters, and a spike that many share is the season. */
    private static final int CROWD = 50;

    /** The most index values that one level of groups may add to the model. */
    private static final int MOST_VALUES = 200_000;

    /**
     * An item of the sample.
     *
     * @param settled its index from the cycles learned before this one
     */
    record Member(Series series, SeasonalIndex settled) {}

    private record Group(List<String> path, Profile pattern, double consensus) {}

    private final List<Member> members;
    private final Series longest;
    private final Cycle cycle;
    private final Season season;

    /** Prepares to learn on the calendar of the sample's longest history. */
    SeasonLearner(List<Member> members, Series longest, Cycle cycle) {
        this.members = members;
        this.longest = longest;
        this.cycle = cycle;
        season = new Season(cycle, longest.start);
    }

    Season learn() {
        int levels = members.stream()
                .mapToInt(member -> groupsOf(member).size())
                .max()
                .orElse(0);
        for (int depth = 0; depth <= levels; depth++) {
            Search.stopIfCancelled();
            learnGroups(groupsAt(depth));
        }
        learnOwnTrust();
        return season;
    }

    private List<Group> groupsAt(int depth) {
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
                .map(group -> measure(group.getKey(), group.getValue()))
                .toList();
    }

    private Group measure(List<String> path, List<Member> group) {
        Turnover[] halves = {new Turnover(longest.length()), new Turnover(longest.length())};
        for (int i = 0; i < group.size(); i++) {
            Series series = group.get(i).series;
            double[] settled = group.get(i).settled.past();
            double[] parent = season.shared(path, series.start, series.length());
            Turnover own = group.size() < CROWD
                    ? season.turnover(series, settled, parent)
                    : Turnover.of(series.units, series.known, settled, parent, cycle);
            double weight = 1 / (series.mean() + (series.counted ? HALF_SAY : 0));
            halves[i % 2].add(own, series.start - longest.start, weight);
        }
        double[] parent = season.shared(path, longest.start, longest.length());
        double consensus = consensus(halves[0], halves[1], parent);
        halves[0].add(halves[1], 0, 1);
        return new Group(
                path, new Profile(halves[0], cycle, parent, GROUP_VARIANCE).withSinglePeriods(cycle), consensus);
    }

    /** Returns the share of a group's departure from its parent that both of its halves show. */
    private static double consensus(Turnover one, Turnover other, double[] parent) {
        double shared = 0;
        double total = 0;
        for (int t = 0; t < one.sold.length; t++) {
            double first = one.sold[t] - one.usual[t] * parent[t];
            double second = other.sold[t] - other.usual[t] * parent[t];
            shared += 4 * first * second;
            total += (first + second) * (first + second);
        }
        return total > 0 ? Math.max(0, shared / total) : 0;
    }

    private void learnGroups(List<Group> groups) {
        double guess = RECURRING
                * groups.stream().mapToDouble(Group::consensus).average().orElse(0);
        for (int pass = 0; pass < cycle.reaches().size(); pass++) {
            refine(groups.stream().map(Group::pattern).toList(), pass, guess);
        }
        groups.forEach(group -> season.setIndex(group.path, group.pattern.index()));
    }

    private void learnOwnTrust() {
        List<Profile> patterns = members.stream()
                .map(member -> season.inherited(member.series, member.settled.past()))
                .toList();
        for (int pass = 0; pass < cycle.reaches().size(); pass++) {
            season.setOwnTrust(pass, refine(patterns, pass, 0));
        }
    }

    /** Makes one pass over patterns of the same level, and returns the trust that they earned together. */
    private double refine(List<Profile> patterns, int pass, double guess) {
        List<Evidence> evidence = patterns.stream()
                .map(pattern -> pattern.propose(cycle.reaches().get(pass)))
                .toList();
        double usual = evidence.stream().reduce(Evidence.NONE, Evidence::plus).trust(guess, GUESS_WORTH);

        for (int i = 0; i < patterns.size(); i++) {
            patterns.get(i).adopt(evidence.get(i).trust(usual, Season.PRIOR_WORTH));
        }
        return usual;
    }

    private static List<String> groupsOf(Member member) {
        return member.series.history.groups();
    }
}
