package dev.inventory.app.desk;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inventory.api.diagnostic.SettingNames;
import dev.inventory.app.report.Assets;
import dev.inventory.app.workspace.Json;
import dev.inventory.io.Setting;

/** Calls each setting by the label of its control, from the file that the page takes those labels from. */
public final class ControlNames implements SettingNames {
    private final JsonNode labels =
            Json.parse(Assets.find("workbench/controls.json").orElseThrow());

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
