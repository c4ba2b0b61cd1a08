package dev.inventory.echelon.placement;

import dev.inventory.echelon.internal.StageGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A connected part of a network that can be solved apart from the rest. */
final class Component {
    private final int[] times;
    private final int[] links;
    private final TimeNetwork network;

    private Component(TimeNetwork whole, int[] links) {
        this.links = links;
        times = Arrays.stream(links)
                .mapToObj(whole::link)
                .flatMapToInt(link -> IntStream.of(link.early(), link.late()))
                .sorted()
                .distinct()
                .toArray();
        network = new TimeNetwork(
                times.length,
                Arrays.stream(links)
                        .mapToObj(whole::link)
                        .map(link -> new TimeLink(
                                Arrays.binarySearch(times, link.early()),
                                Arrays.binarySearch(times, link.late()),
                                link.slack(),
                                link.rate()))
                        .toList());
    }

    /** Returns the parts, smallest first, that remain without the free links which the windows already satisfy. */
    static List<Component> split(TimeNetwork whole, Windows windows) {
        int[] binding = IntStream.range(0, whole.links().size())
                .filter(index -> binds(whole.link(index), windows))
                .toArray();
        var sets = new DisjointSets(whole.size());
        for (int index : binding) {
            sets.union(whole.link(index).early(), whole.link(index).late());
        }
        int[] roots = Arrays.stream(binding)
                .map(index -> sets.find(whole.link(index).early()))
                .toArray();
        List<Component> parts = new ArrayList<>();
        for (int[] group : StageGraph.groupBy(roots, whole.size())) {
            if (group.length > 0) {
                parts.add(new Component(
                        whole, Arrays.stream(group).map(i -> binding[i]).toArray()));
            }
        }
        parts.sort(Comparator.comparingInt(part -> part.links.length));
        return parts;
    }

    private static boolean binds(TimeLink link, Windows windows) {
        return link.rate() > 0 || windows.latest(link.early()) > windows.earliest(link.late()) + link.slack();
    }

    TimeNetwork network() {
        return network;
    }

    /** Returns its times' indices in the whole network. */
    int[] times() {
        return times;
    }

    /** Returns its links' indices in the whole network. */
    int[] links() {
        return links;
    }

    long[] select(long[] whole) {
        return Arrays.stream(times).mapToLong(time -> whole[time]).toArray();
    }

    void copyInto(long[] whole, long[] own) {
        for (int i = 0; i < times.length; i++) {
            whole[times[i]] = own[i];
        }
    }
}
