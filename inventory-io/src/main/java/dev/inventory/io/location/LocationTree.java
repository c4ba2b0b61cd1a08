package dev.inventory.io.location;

import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.diagnostic.Place;
import dev.inventory.io.UnusableException;
import dev.inventory.io.history.Keys;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which location supplies which, in terms of items' keys. Names match without case and spaces. Immutable. */
public final class LocationTree implements Serializable {
    private static final long serialVersionUID = 1L;

    private static final DiagnosticType LOCATION_NOT_LISTED = DiagnosticType.error(
            "location-not-listed",
            "{place} does not have the location {name:quoted}, which has sales.",
            "Add it, with a blank supplied_by if it buys for itself.");

    private final Place file;
    private final int part;

    /** The other parts of a key that tell products apart. */
    private final int[] productParts;

    /** Each location's source as its own row spells it, or empty. */
    private final HashMap<String, String> sources;

    private final HashSet<String> supplying = new HashSet<>();

    /**
     * Takes sources that are all listed, and form no circle.
     *
     * @param keyNames with an empty name for each part that only describes the product
     */
    LocationTree(Place file, List<String> keyNames, int part, Map<String, String> sources) {
        this.file = file;
        this.part = part;
        this.sources = new HashMap<>(sources);
        productParts = IntStream.range(0, keyNames.size())
                .filter(each -> each != part && !keyNames.get(each).isEmpty())
                .toArray();
        sources.values().stream()
                .filter(name -> !name.isEmpty())
                .map(Keys::loose)
                .forEach(supplying::add);
    }

    /** Returns the part of a key that is the location. */
    public int part() {
        return part;
    }

    /** Returns the name of an item's source, which is empty if it is bought from outside. */
    public String sourceName(List<String> key) {
        return sources.getOrDefault(location(key), "");
    }

    /** Returns an item's key at its source, which is empty if it is bought from outside. */
    public List<String> source(List<String> key) {
        String name = sourceName(key);
        return name.isEmpty()
                ? List.of()
                : IntStream.range(0, key.size())
                        .mapToObj(each -> each == part ? name : key.get(each))
                        .toList();
    }

    /** Returns an item's keys at its source, at that one's source, and so on. */
    public Stream<List<String>> above(List<String> key) {
        return Stream.iterate(source(key), each -> !each.isEmpty(), this::source);
    }

    /** Returns whether an item's location supplies others. */
    public boolean isSource(List<String> key) {
        return supplying.contains(location(key));
    }

    /** Returns whether a name is that of a location with a source. */
    public boolean isSupplied(String name) {
        return !sources.getOrDefault(Keys.loose(name), "").isEmpty();
    }

    /** Returns whether more than one location buys from outside. */
    public boolean hasSeveralBuyers() {
        return Collections.frequency(sources.values(), "") > 1;
    }

    /** Returns what is the same however the location of a key is spelled. */
    public String identity(List<String> key) {
        return identity(location(key), key);
    }

    /** Returns what the items that are planned together have in common: their product, and the location that buys it. */
    public String network(List<String> key) {
        String top = location(key);
        while (!sources.getOrDefault(top, "").isEmpty()) {
            top = Keys.loose(sources.getOrDefault(top, ""));
        }
        return identity(top, key);
    }

    /** Throws {@link UnusableException} if an item with sales names a location that is not listed. */
    public void requireListed(List<String> key) {
        if (!key.get(part).isEmpty() && !sources.containsKey(location(key))) {
            throw new UnusableException(LOCATION_NOT_LISTED.at(file, key.get(part)));
        }
    }

    /** Returns the keys of the sources that some items need and that are not among them, in the order in which they are first needed. */
    public List<List<String>> missingSources(Stream<List<String>> keys) {
        Map<String, List<String>> needed = new LinkedHashMap<>();
        Set<String> present = new HashSet<>();
        keys.forEach(key -> {
            if (isSource(key)) {
                present.add(identity(key));
            }
            above(key).forEach(source -> needed.putIfAbsent(identity(source), source));
        });
        needed.keySet().removeAll(present);
        return List.copyOf(needed.values());
    }

    String location(List<String> key) {
        return Keys.loose(key.get(part));
    }

    /** A product with no code is known by its name. */
    private String identity(String location, List<String> key) {
        boolean coded =
                Arrays.stream(productParts).anyMatch(each -> !key.get(each).isEmpty());
        IntStream parts = coded
                ? Arrays.stream(productParts)
                : IntStream.range(0, key.size()).filter(each -> each != part);
        return Keys.join(
                List.of(location, Keys.codes(Keys.join(parts.mapToObj(key::get).toList()))));
    }
}
