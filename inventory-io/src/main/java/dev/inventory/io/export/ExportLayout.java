package dev.inventory.io.export;

/** Another system's import format for reordering rules. */
public interface ExportLayout {
    /** Returns the name that a request gives it, in lower case. */
    String system();

    /** Starts a file for a catalogue whose key has the given parts. */
    Export start(Export.Site site);
}
