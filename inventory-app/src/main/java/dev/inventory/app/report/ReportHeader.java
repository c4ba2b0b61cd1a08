package dev.inventory.app.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.SettingNames;
import dev.inventory.io.catalogue.Reading;
import dev.inventory.io.run.PlanJob;
import java.util.List;
import java.util.Objects;

/**
 * What a report is about, and how it speaks.
 *
 * @param diagnostics what was read and assumed
 * @param names what the reader knows the settings by
 */
public record ReportHeader(Reading reading, List<Diagnostic> diagnostics, SettingNames names) {
    public static ReportHeader of(PlanJob job, SettingNames names) {
        return new ReportHeader(job.reading(), job.diagnostics(), names);
    }

    ObjectNode json(String kind) {
        ObjectNode json = Figures.object()
                .put("kind", kind)
                .put("file", reading.file().toString())
                .put("period", Objects.toString(reading.period(), "period"));
        reading.key().forEach(json.putArray("keyNames")::add);
        return json.set("diagnostics", DiagnosticJson.of(diagnostics, names));
    }
}
