package dev.inventory.app.desk;

import dev.inventory.io.history.Keys;
import java.util.List;

/** What an item is known by from week to week: its key, without a name that follows a code and may be reworded. */
final class ItemCode {
    private ItemCode() {}

    static String of(List<String> key) {
        return Keys.codes(Keys.join(key));
    }
}
