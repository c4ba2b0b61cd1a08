package dev.inventory.api.diagnostic;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A sentence with slots, split once. Values are put in without being scanned, so a user's braces stay text. */
final class Template implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final String SETTING_MARK = "--";
    private static final String SETTING_FORMAT = "setting";
    private static final String PLACE = "place";

    /** The argument is a value's format, or the value suggested for a setting. */
    private record Slot(String before, boolean isSetting, String name, String argument) implements Serializable {}

    private final ArrayList<Slot> slots = new ArrayList<>();
    private final String tail;

    Template(String text) {
        int done = 0;
        for (int open = text.indexOf('{'); open >= 0; open = text.indexOf('{', done)) {
            int close = text.indexOf('}', open);
            if (close < 0) {
                throw new IllegalArgumentException("A { is not closed in the template \"" + text + "\".");
            }
            boolean isSetting = text.startsWith(SETTING_MARK, open + 1);
            String inside = text.substring(open + 1 + (isSetting ? SETTING_MARK.length() : 0), close);
            int split = inside.indexOf(isSetting ? ' ' : ':');
            slots.add(new Slot(
                    text.substring(done, open),
                    isSetting,
                    split < 0 ? inside : inside.substring(0, split),
                    split < 0 ? "" : inside.substring(split + 1)));
            Slot slot = slots.get(slots.size() - 1);
            if (!isSetting && !isFormat(slot.argument())) {
                throw new IllegalArgumentException("{" + inside + "} has a format that DiagnosticType does not list.");
            }
            done = close + 1;
        }
        tail = text.substring(done);
    }

    List<String> valueNames() {
        List<String> names = new ArrayList<>();
        for (Slot slot : slots) {
            if (!slot.isSetting() && !slot.name().equals(PLACE)) {
                names.add(slot.name());
            }
        }
        return names;
    }

    String fill(Place place, Map<String, Object> values, SettingNames names) {
        var text = new StringBuilder();
        for (Slot slot : slots) {
            text.append(slot.before());
            if (slot.isSetting()) {
                text.append(names.name(slot.name(), slot.argument()));
                continue;
            }
            Object value = slot.name().equals(PLACE) ? place : Objects.requireNonNull(values.get(slot.name()));
            text.append(format(value, slot.argument(), names));
        }
        return text.append(tail).toString();
    }

    private static String format(Object value, String format, SettingNames names) {
        if (format.startsWith(SETTING_MARK)) {
            return names.name(format.substring(SETTING_MARK.length()), value.toString());
        }
        return format.equals(SETTING_FORMAT)
                ? names.name(value.toString(), "")
                : ValueFormat.format(value, format, names);
    }

    private static boolean isFormat(String format) {
        return format.startsWith(SETTING_MARK) || format.equals(SETTING_FORMAT) || ValueFormat.knows(format);
    }
}
