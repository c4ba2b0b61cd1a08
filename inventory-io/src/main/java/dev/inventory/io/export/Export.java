package dev.inventory.io.export;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.io.output.TableOutput;
import dev.inventory.planning.StandingRule;
import java.util.List;

/** One file of reordering rules for another system. It has no row for an item that could not be planned. */
public interface Export {
    /** Returns how the system orders, which its levels must suit. */
    StandingRule.Kind ordering();

    List<String> header();

    /** Adds an item's rule to the table, now or at {@link #finish}. */
    void add(List<String> key, StandingRule rule, TableOutput table);

    /** Writes what is left, and returns what the user must know before importing the file. */
    List<Diagnostic> finish(TableOutput table);
}
