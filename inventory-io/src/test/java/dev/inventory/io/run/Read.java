package dev.inventory.io.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Providers;
import dev.inventory.api.diagnostic.Severity;
import dev.inventory.api.forecast.History;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.io.catalogue.CatalogueEntry;
import dev.inventory.io.plan.SettingsFile;
import dev.inventory.io.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the plan's reader makes of a history, before any planning. */
record Read(PlanJob job) {
    private static final Providers PROVIDERS = Providers.discover();

    static Read of(Path history, String flags) {
        PlanRequest request =
                PlanRequest.of(history).with(Setting.HOLDING_COST, 1).with(Setting.FILL_RATE, 0.9);
        for (String flag : Pattern.compile(" *--").splitAsStream(flags).skip(1).toList()) {
            String[] words = flag.strip().split(" ", 2);
            request = request.withTyped(
                    Setting.withKey(words[0]).orElseThrow(), List.of(words.length > 1 ? words[1] : "true"));
        }
        Read read = of(request);
        // Every layout that the tests read must read alike from its saved settings.
        Path saved = history.resolveSibling("saved.yaml");
        SettingsFile.write(read.job.detected(), saved);
        assertThat(of(SettingsFile.read(saved).with(Setting.TODAY, request.values(Setting.TODAY)))
                        .items())
                .as("with the saved settings")
                .isEqualTo(read.items());
        return read;
    }

    static Read of(PlanRequest request) {
        return new Read(Pipeline.standard(PROVIDERS).open(request, share -> {}));
    }

    /** Reads text in which "¶" ends a line. */
    static Read of(Path folder, String text, String flags) throws IOException {
        return of(Files.writeString(folder.resolve("sales.csv"), text.replace('¶', '\n')), Objects.toString(flags, ""));
    }

    /** Returns each item as "key: 1 2 3", or "key: " and its error. */
    List<String> items() {
        try (Stream<CatalogueEntry> entries = job.catalogue().entries()) {
            return entries.map(entry -> String.join("/", entry.key()) + ": " + demand(entry))
                    .toList();
        }
    }

    String remarks() {
        return job.diagnostics().stream()
                .map(each -> (each.severity() == Severity.WARNING ? "Warning: " : "") + each.message())
                .collect(Collectors.joining("\n"));
    }

    private static String demand(CatalogueEntry entry) {
        try {
            History history = entry.item().get().history();
            return IntStream.range(0, history.length())
                    .mapToDouble(history::demand)
                    .mapToObj(units -> Double.isNaN(units) ? "?" : Text.number(units, 15))
                    .collect(Collectors.joining(" "));
        } catch (InvalidInputException fault) {
            return fault.getMessage();
        }
    }
}
