package dev.inventory.app.plan;

import dev.inventory.app.history.Role;
import dev.inventory.app.run.Text;
import dev.inventory.app.run.UnusableException;
import dev.inventory.app.table.Header;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that turn a plan into the reordering rules that another system imports. */
final class ExportOptions {
    enum Target {
        ODOO,
        ERPNEXT
    }

    @Option(
            names = "--export",
            paramLabel = "odoo|erpnext",
            description = "Write that system's reordering rules instead of the plan.")
    @Nullable
    Target target;

    @Option(
            names = "--location",
            paramLabel = "COL",
            description = "For --export: the key column that is the location.")
    @Nullable
    String location;

    @Option(
            names = "--warehouse",
            paramLabel = "NAME",
            description = "For --export: the location, if the key has none.")
    @Nullable
    String warehouse;

    /** Returns the export that the flags ask for, if any. */
    Optional<Export> export(List<String> keyNames) {
        if (target == null) {
            if (location != null || warehouse != null) {
                throw new UnusableException("--location and --warehouse go with --export. Add it, or leave them out.");
            }
            return Optional.empty();
        }
        int place = place(keyNames);
        if (keyNames.size() != (place < 0 ? 1 : 2)) {
            throw new UnusableException("--export needs a key of an item, or of an item and a location, and the key is "
                    + String.join(", ", keyNames) + ". Name the key with --key, and its location with --location.");
        } else if (place >= 0 && warehouse != null) {
            throw new UnusableException(
                    "The key's column \"" + keyNames.get(place) + "\" gives the location. Leave out --warehouse.");
        }
        var site = new Export.Site(place, warehouse);
        return Optional.of(target == Target.ODOO ? new OdooExport(site) : new ErpNextExport(site));
    }

    private int place(List<String> keyNames) {
        List<Header> headers = keyNames.stream().map(Header::of).toList();
        if (location == null) {
            return IntStream.range(0, headers.size())
                    .filter(i -> Role.LOCATION.fits(headers.get(i)))
                    .findFirst()
                    .orElse(-1);
        } else if (!headers.contains(Header.of(location))) {
            throw new UnusableException("--location: " + Text.unknown(location, "a column of the key", keyNames));
        }
        return headers.indexOf(Header.of(location));
    }
}
