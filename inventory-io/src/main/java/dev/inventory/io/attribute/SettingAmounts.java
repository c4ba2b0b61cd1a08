package dev.inventory.io.attribute;

import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import java.util.Optional;

/** Reads a setting's amount as a run does, for an adapter that has to reckon with it. */
public final class SettingAmounts {
    private SettingAmounts() {}

    /** Returns a sum of money if it is given, or throws an {@link InvalidInputException}. */
    public static Optional<Double> money(PlanRequest request, Setting setting) {
        return request.value(setting)
                .map(text -> AttributeValue.ofSetting(setting, text).money());
    }
}
