package dev.inventory.io.export;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.io.output.PurchaseOrder;
import dev.inventory.io.output.TableOutput;
import java.util.List;

/** Another system's import file for purchase orders. */
public interface OrderImport {

    Site site();

    List<String> header();

    /** Adds a supplier's order to the table, and returns what the user must know before importing it. */
    List<Diagnostic> add(PurchaseOrder order, TableOutput table);
}
