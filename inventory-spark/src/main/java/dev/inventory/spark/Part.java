package dev.inventory.spark;

import dev.inventory.io.Setting;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;

/**
 * One of the tables that a plan is made from.
 *
 * @param setting the one that names its file
 * @param index its place among several of a kind
 */
record Part(Setting setting, int index) implements Comparable<Part>, Serializable {

    static final Part SALES = new Part(Setting.HISTORY, 0);
    static final Part LOCATIONS = new Part(Setting.LOCATIONS, 0);
    static final Part IN_STOCK = new Part(Setting.IN_STOCK, 0);

    /** The kinds of table beside the sales. */
    static final List<Setting> OTHERS = List.of(
            Setting.ITEMS,
            Setting.IN_STOCK,
            Setting.SUPPLIERS,
            Setting.LOCATIONS,
            Setting.OPEN_ORDERS,
            Setting.RECEIPTS,
            Setting.DRIVERS,
            Setting.ADJUSTMENTS);

    boolean isItems() {
        return setting == Setting.ITEMS;
    }

    /** Returns whether it is joined to the sales. The others are small, and go whole to every executor. */
    boolean isJoined() {
        return setting == Setting.HISTORY || setting == Setting.IN_STOCK || isItems();
    }

    /** Returns a name for its column. */
    String name() {
        return setting.name() + index;
    }

    @Override
    public int compareTo(Part other) {
        return Comparator.comparing(Part::setting).thenComparingInt(Part::index).compare(this, other);
    }
}
