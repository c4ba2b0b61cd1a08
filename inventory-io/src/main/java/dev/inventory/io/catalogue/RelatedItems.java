package dev.inventory.io.catalogue;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.history.Keys;
import dev.inventory.planning.Item;
import dev.inventory.planning.Succession;
import java.io.Serializable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The items of a catalogue that name others or are named, held in memory while the rest stream. Thread-safe. */
public final class RelatedItems implements Serializable {

    private static final long serialVersionUID = 1L;

    private static final DiagnosticType PREDECESSOR_UNREADABLE = DiagnosticType.error(
            "predecessor-unreadable", "It replaces {other:quoted}, whose demand cannot be read. {reason}", "");

    /** The keys that an item names. Each is empty if there is none. */
    public record Link(List<String> key, List<String> replacedBy, List<String> like) implements Serializable {

        public boolean isEmpty() {
            return replacedBy.isEmpty() && like.isEmpty();
        }
    }

    /** An item, or why it cannot be read. */
    public record Read(
            List<String> key, @Nullable Item item, @Nullable Diagnostic fault) implements Serializable {

        public static Read of(CatalogueEntry entry) {
            try {
                return new Read(entry.key(), entry.item().get(), null);
            } catch (InvalidInputException unreadable) {
                return new Read(entry.key(), null, unreadable.diagnostic());
            }
        }
    }

    /** The keys as the catalogue spells them, by what their spellings have in common. */
    private final HashMap<String, List<String>> spellings = new HashMap<>();

    private final HashMap<List<String>, Diagnostic> faults = new HashMap<>();
    private final Succession succession;

    /** Takes every link that is not empty, and the items that {@link #wanted} asks for. */
    public RelatedItems(List<Link> links, List<Read> items) {
        items.stream()
                .map(Read::key)
                .sorted(Comparator.comparing(Keys::join))
                .forEach(key -> spellings.putIfAbsent(loose(key), key));
        succession = Succession.of(items.stream()
                .flatMap(read -> Stream.ofNullable(read.item()))
                .map(this::respelled)
                .toList());
        Map<List<String>, List<String>> successors = new HashMap<>();
        links.stream()
                .filter(link -> !link.replacedBy().isEmpty())
                .forEach(link -> successors.put(link.key(), spelled(link.replacedBy())));
        for (Read read : items.stream()
                .filter(each -> each.fault() != null)
                .sorted(Comparator.comparing(each -> Keys.join(each.key())))
                .toList()) {
            Diagnostic fault =
                    PREDECESSOR_UNREADABLE.of(String.join(" ", read.key()), Objects.requireNonNull(read.fault()));
            List<String> next = successors.get(read.key());
            while (next != null && faults.putIfAbsent(next, fault) == null) {
                next = successors.get(next);
            }
        }
    }

    /** Returns the test of whether an item is one that some links are from or to. */
    public static Predicate<List<String>> wanted(List<Link> links) {
        Set<String> keys = links.stream()
                .flatMap(link -> Stream.of(link.key(), link.replacedBy(), link.like()))
                .filter(key -> !key.isEmpty())
                .map(RelatedItems::loose)
                .collect(Collectors.toSet());
        return key -> keys.contains(loose(key));
    }

    /** Returns an item with what it takes from others, or throws an {@link InvalidInputException}. */
    Item apply(Item item) {
        Diagnostic fault = faults.get(item.key());
        if (fault != null && item.replacedBy().isEmpty()) {
            throw new InvalidInputException(fault);
        }
        return succession.apply(respelled(item));
    }

    private Item respelled(Item item) {
        return item.replacedBy().isEmpty() && item.like().isEmpty()
                ? item
                : item.toBuilder()
                        .replacedBy(spelled(item.replacedBy()))
                        .like(spelled(item.like()))
                        .build();
    }

    private List<String> spelled(List<String> key) {
        return key.isEmpty() ? key : spellings.getOrDefault(loose(key), key);
    }

    private static String loose(List<String> key) {
        return Keys.loose(Keys.join(key));
    }
}
