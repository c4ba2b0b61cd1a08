package dev.inventory.app.serve.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inventory.api.diagnostic.SettingNames;
import dev.inventory.app.report.Assets;
import dev.inventory.app.serve.http.Exchange;
import dev.inventory.io.Setting;
import java.nio.charset.StandardCharsets;

/** Calls each setting by the label of its control, from the file that the page takes those labels from. */
final class ControlNames implements SettingNames {
    private final JsonNode labels =
            Exchange.parse(Assets.find("workbench/controls.json").orElseThrow().getBytes(StandardCharsets.UTF_8));

    @Override
    public String name(String setting, String value) {
        // Each attribute's column has a control of its own.
        String control = setting.equals(Setting.COLUMN.key()) && !value.isEmpty()
                ? setting + ":" + value.substring(0, value.indexOf('='))
                : setting;
        boolean showsValue = Setting.withKey(setting)
                .filter(known -> known.form() == Setting.Form.CHOICE || known.form() == Setting.Form.RULES)
                .isPresent();
        String choice = labels.path(setting + "=" + value).asText(showsValue ? value.replaceAll("^'|'$", "") : "");
        return "“" + labels.path(control).asText(labels.path(setting).asText(setting.replace('-', ' ')))
                + (choice.isEmpty() ? "" : ": " + choice) + "”";
    }
}
