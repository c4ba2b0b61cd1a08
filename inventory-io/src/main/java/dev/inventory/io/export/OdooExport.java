package dev.inventory.io.export;

import com.google.common.hash.Hashing;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.UnusableException;
import dev.inventory.io.history.Keys;
import dev.inventory.io.output.TableOutput;
import dev.inventory.io.table.Table;
import dev.inventory.planning.StandingRule;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Odoo's reordering rules. Odoo orders when stock is strictly below the minimum, so whole units need s + 1. */
final class OdooExport implements Export {
    private static final DiagnosticType MIXED_LOCATIONS = DiagnosticType.error(
            "mixed-locations",
            "Some locations are stock locations, such as WH/Stock, and {names:quoted} are not.",
            "Give all as stock locations, or all as warehouses' names.");
    private static final DiagnosticType RULES_MADE_IN_ODOO = DiagnosticType.note(
            "rules-made-in-odoo",
            "This file can be imported again each week, but not over rules that were made in Odoo.",
            "If it has any for these products, give {--existing-rules}.");
    private static final DiagnosticType RULE_NOT_PLACED = DiagnosticType.error(
            "rule-not-placed",
            "Not exported: {item}: it is not clear which location's rule it is.",
            "Give each item a stock location, as with {--warehouse WH/Stock}.");

    private static final DiagnosticType MULTIPLE_REMOVED = DiagnosticType.warning(
            "multiple-removed",
            "{item} sells in fractions, so its rule's multiple of 1, which is Odoo's default, becomes 0.",
            "If it is bought in whole units, set that again after the import.");

    /** A warehouse's short code, whose stock location is that code and "/Stock". */
    private static final Pattern SHORT_CODE = Pattern.compile("[A-Z][A-Z\\d]{0,4}");

    private static final int HASH_DIGITS = 10;

    private final Site site;
    private final boolean byWarehouse;
    private final Optional<OdooRules> existing;
    private final RuleSlots slots = new RuleSlots();
    private final List<Diagnostic> diagnostics = new ArrayList<>();

    OdooExport(Site site, Optional<Table> existing) {
        this.site = site;
        List<String> names = site.locations().stream()
                .filter(place ->
                        !place.contains("/") && !SHORT_CODE.matcher(place).matches())
                .sorted()
                .toList();
        byWarehouse = !names.isEmpty();
        if (byWarehouse && site.locations().stream().anyMatch(place -> place.contains("/"))) {
            throw new UnusableException(MIXED_LOCATIONS.of(names));
        }
        this.existing = existing.map(table -> new OdooRules(table, byWarehouse));
        if (existing.isEmpty()) {
            diagnostics.add(RULES_MADE_IN_ODOO.of());
        }
    }

    @Override
    public StandingRule.Kind ordering() {
        return StandingRule.Kind.MIN_MAX;
    }

    @Override
    public List<String> header() {
        Stream<String> place =
                site.locations().isEmpty() ? Stream.empty() : Stream.of(byWarehouse ? "warehouse_id" : "location_id");
        return Stream.of(
                        Stream.of("product_id", "product_min_qty", "product_max_qty"),
                        place,
                        Stream.of("id", "qty_multiple"))
                .flatMap(part -> part)
                .toList();
    }

    @Override
    public void add(List<String> key, StandingRule rule, TableOutput table) {
        String product = site.item(key);
        String given = site.location(key);
        String place = byWarehouse || given.isEmpty() || given.contains("/") ? given : given + "/Stock";
        List<OdooRules.Rule> theirs =
                existing.map(rules -> rules.at(product, place)).orElse(List.of());
        if (theirs.size() > 1 || (place.isEmpty() && !site.locations().isEmpty())) {
            diagnostics.add(RULE_NOT_PLACED.of(product).forItem(key));
            return;
        }
        Optional<Diagnostic> taken = slots.take(product, place);
        if (taken.isPresent()) {
            diagnostics.add(taken.get().forItem(key));
            return;
        }
        double own = theirs.isEmpty() ? 0 : theirs.get(0).multiple();
        if (own == 1 && !rule.counted()) {
            diagnostics.add(MULTIPLE_REMOVED.of(product));
        }
        double multiple = own > 0 && own != 1 ? own : rule.counted() ? 1 : 0;
        double headroom = mostRoundedOff(multiple, rule.counted());
        List<Object> row = new ArrayList<>(List.of(
                product,
                rule.reorderPoint() + (rule.counted() ? 1 : 0),
                rule.reorderPoint() + rule.quantity() + headroom));
        if (!site.locations().isEmpty()) {
            row.add(place);
        }
        row.addAll(List.of(theirs.isEmpty() ? id(product, place) : theirs.get(0).id(), multiple));
        table.row(row);
    }

    @Override
    public List<Diagnostic> finish(TableOutput table) {
        return diagnostics;
    }

    /** Odoo may round an order down to its multiple, and must still reach the level. */
    private static double mostRoundedOff(double multiple, boolean counted) {
        if (counted && multiple == Math.rint(multiple)) {
            return multiple - 1;
        }
        return counted && 1 / multiple == Math.rint(1 / multiple) ? 0 : multiple;
    }

    /** The same in every run and release, and whatever the product is renamed to, so that an import updates the last. */
    private static String id(String product, String place) {
        String code = Keys.codes(product);
        String hash = Hashing.sha256()
                .hashString(code + "\n" + place, StandardCharsets.UTF_8)
                .toString()
                .substring(0, HASH_DIGITS);
        return "inventory_" + code.replaceAll("[^A-Za-z0-9]+", "_") + "_" + hash;
    }
}
