package dev.inventory.app.workspace;

import dev.inventory.io.Setting;
import dev.inventory.io.attribute.Attribute;
import dev.inventory.io.table.Header;
import java.util.List;

/**
 * One of the files that a plan is made from.
 *
 * @param kind the key of the setting that it is given as; empty if that is not known, and it is then not used
 * @param digest of its content
 * @param headings those that are not periods, by which next week's export is known to replace it
 * @param added when it was taken in
 */
public record StoredFile(String kind, String name, String digest, long bytes, List<String> headings, String added) {
    public StoredFile as(String otherKind, List<String> otherHeadings) {
        return new StoredFile(otherKind, name, digest, bytes, otherHeadings, added);
    }

    /** Returns whether it is a file of items with their stock on hand. */
    public boolean hasStock() {
        return kind.equals(Setting.ITEMS.key())
                && headings.stream().map(Header::of).anyMatch(Attribute.ON_HAND::isHeaded);
    }
}
