package dev.inventory.io.export;

import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import dev.inventory.io.catalogue.Catalogue;
import dev.inventory.io.catalogue.CatalogueEntry;
import dev.inventory.io.history.ColumnRole;
import dev.inventory.io.table.Header;
import dev.inventory.io.table.ReadingLog;
import dev.inventory.io.table.TableOptions;
import dev.inventory.io.table.TableReader;
import dev.inventory.io.table.TableRequest;
import dev.inventory.io.text.Text;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Starts the export that a request asks for. */
public final class Exports {
    private static final DiagnosticType LOCATION_WITHOUT_EXPORT = DiagnosticType.error(
            "location-without-export",
            "{--location}, {--warehouse} and {--existing-rules} go with {--export}.",
            "Add it, or leave them out.");
    private static final DiagnosticType KEY_NOT_EXPORTABLE = DiagnosticType.error(
            "key-not-exportable",
            "{--export} needs a key of an item, or of an item and a location, and the key is {key}.",
            "Name the key with {--key}, and its location with {--location}.");
    private static final DiagnosticType LOCATION_TWICE = DiagnosticType.error(
            "location-twice", "The key's column {heading:quoted} gives the location.", "Leave out {--warehouse}.");

    private final Map<String, ExportLayout> layouts = new LinkedHashMap<>();

    public Exports(Collection<? extends ExportLayout> layouts) {
        layouts.forEach(layout -> this.layouts.put(layout.system(), layout));
    }

    /** Returns the export, if the request asks for one, or throws {@link UnusableException}. */
    public Optional<Export> start(PlanRequest request, Catalogue catalogue, TableReader reader) {
        Optional<String> system = request.value(Setting.EXPORT);
        if (system.isEmpty()
                && Stream.of(Setting.LOCATION, Setting.WAREHOUSE, Setting.EXISTING_RULES)
                        .anyMatch(request::has)) {
            throw new UnusableException(LOCATION_WITHOUT_EXPORT.of());
        }
        return system.map(name -> layout(name)
                .start(
                        site(request, catalogue),
                        request.file(Setting.EXISTING_RULES)
                                .map(file -> reader.open(
                                        new TableRequest(file, null, null, null, ColumnRole::isKnown, table -> true),
                                        TableOptions.of(request),
                                        new ReadingLog()))));
    }

    /** Returns the layout of purchase orders in the system that a request exports to, if there is one. */
    public Optional<OrderImport> orders(PlanRequest request, Catalogue catalogue) {
        return request.value(Setting.EXPORT)
                .map(name -> layout(name)
                        .orders(
                                site(request, catalogue),
                                request.value(Setting.COMPANY).orElse("")));
    }

    private ExportLayout layout(String system) {
        return Optional.ofNullable(layouts.get(system.toLowerCase(Locale.ROOT)))
                .orElseThrow(() -> new UnusableException(
                        Text.unknown(Setting.EXPORT.place(), system, "a system to export to", layouts.keySet())));
    }

    private static Site site(PlanRequest request, Catalogue catalogue) {
        List<String> keyNames = catalogue.reading().key();
        int part = locationPart(request.value(Setting.LOCATION).orElse(null), keyNames);
        if (catalogue.codedKey().stream().filter(name -> !name.isEmpty()).count() != (part < 0 ? 1 : 2)) {
            throw new UnusableException(KEY_NOT_EXPORTABLE.of(keyNames));
        } else if (part >= 0 && request.has(Setting.WAREHOUSE)) {
            throw new UnusableException(LOCATION_TWICE.of(keyNames.get(part)));
        }
        if (part < 0) {
            return new Site(part, Set.copyOf(request.values(Setting.WAREHOUSE)));
        }
        try (Stream<CatalogueEntry> entries = catalogue.entries()) {
            return new Site(
                    part,
                    entries.map(entry -> entry.key().get(part))
                            .filter(location -> !location.isEmpty())
                            .collect(Collectors.toSet()));
        }
    }

    private static int locationPart(@Nullable String named, List<String> keyNames) {
        List<Header> headers = keyNames.stream().map(Header::of).toList();
        if (named == null) {
            return IntStream.range(0, headers.size())
                    .filter(i -> ColumnRole.LOCATION.fits(headers.get(i)))
                    .findFirst()
                    .orElse(-1);
        } else if (!headers.contains(Header.of(named))) {
            throw new UnusableException(Text.unknown(Setting.LOCATION.place(), named, "a column of the key", keyNames));
        }
        return headers.indexOf(Header.of(named));
    }
}
