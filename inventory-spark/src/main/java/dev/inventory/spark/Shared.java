package dev.inventory.spark;

import dev.inventory.io.catalogue.RelatedItems;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What every executor needs besides its own items.
 *
 * @param tables the lines of the tables that are not joined
 * @param severalLocations whether the sales have the same product under several keys
 * @param related null until it is known, and if no item names another
 */
record Shared(
        Survey survey,
        Map<Part, List<Line>> tables,
        boolean severalLocations,
        @Nullable RelatedItems related) implements Serializable {

    Shared with(RelatedItems items) {
        return new Shared(survey, tables, severalLocations, items);
    }
}
