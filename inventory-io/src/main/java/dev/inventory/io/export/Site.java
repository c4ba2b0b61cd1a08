package dev.inventory.io.export;

import java.util.List;
import java.util.Set;

/**
 * Where a key has its item and its location.
 *
 * @param part the location's place in a key of two parts, or -1 if the key is the item alone
 * @param locations every location of the catalogue: those in its keys, the one that the user gave, or none
 */
public record Site(int part, Set<String> locations) {
    public String item(List<String> key) {
        return key.get(part == 0 ? 1 : 0);
    }

    /** Returns an item's location, which is empty if it is not known. */
    String location(List<String> key) {
        return part >= 0 ? key.get(part) : locations.stream().findFirst().orElse("");
    }
}
