package dev.inventory.planning.network;

import dev.inventory.planning.item.ItemSpec;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * An item at one location of a network.
 *
 * @param item with the location's own sales
 * @param source the place in the network's list of the site that supplies it, or {@link #OUTSIDE}
 * @param untilOrder the periods until it next orders, which are zero if it does today
 */
public record Site(ItemSpec item, int source, double untilOrder) {
    public static final int OUTSIDE = -1;

    /** Returns the parts of its key that another site's does not share, which name its location. */
    String nameBeside(Site other) {
        List<String> key = item.key();
        List<String> theirs = other.item.key();
        String own = IntStream.range(0, key.size())
                .filter(part -> part >= theirs.size() || !key.get(part).equals(theirs.get(part)))
                .mapToObj(key::get)
                .collect(Collectors.joining(" "));
        return own.isEmpty() ? String.join(" ", key) : own;
    }
}
