package dev.inventory.io;

import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.text.internal.Words;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Checks the form of a setting's values. What they mean is checked by the run, which knows the files. */
final class SettingValues {
    private static final DiagnosticType SETTING_REPEATED =
            DiagnosticType.error("setting-repeated", "{place} is given {times} times.", "Give it once.");
    private static final DiagnosticType BAD_SETTING =
            DiagnosticType.error("bad-setting", "{place} is {value:quoted}.", "Give {wanted}.");

    /** A comma that an even number of quotes follows, and which is therefore outside them. */
    private static final Pattern SEPARATOR = Pattern.compile(",(?=[^\"]*+(?:\"[^\"]*+\"[^\"]*+)*+$)");

    private SettingValues() {}

    /** Returns the values in one use of a flag. */
    static Stream<String> split(Setting setting, String text) {
        return setting.form() == Setting.Form.LIST ? SEPARATOR.splitAsStream(text) : Stream.of(text);
    }

    /** Returns the values in their usual spelling, or throws {@link UnusableException}. */
    static List<String> checked(Setting setting, List<String> values) {
        if (values.size() > 1 && !setting.isRepeatable()) {
            throw new UnusableException(SETTING_REPEATED.at(setting.place(), values.size()));
        }
        return values.stream().map(value -> checked(setting, value)).toList();
    }

    private static String checked(Setting setting, String value) {
        return switch (setting.form()) {
            case TEXT, LIST -> value;
            case FILE -> parsed(setting, value, text -> Path.of(text).toString(), "the path of a file");
            case CHOICE -> oneOf(setting, value, List.of(setting.label().split("\\|")));
            case SWITCH -> oneOf(setting, value, List.of("true", "false"));
            case INTEGER -> parsed(setting, value, text -> Integer.valueOf(text).toString(), "a whole number");
            case NUMBER -> parsed(setting, value, text -> Words.number(Double.parseDouble(text)), "a number");
            case CHARSET ->
                parsed(setting, value, text -> Charset.forName(text).name(), "an encoding, such as windows-1250");
            case DATE ->
                parsed(
                        setting,
                        value,
                        text -> LocalDate.parse(text).toString(),
                        "a date as year-month-day, such as 2026-03-02");
            case PAIRS, RULES -> {
                if (!value.contains("=")) {
                    throw refusal(setting, value, "it as " + setting.label());
                }
                yield value;
            }
        };
    }

    private static String oneOf(Setting setting, String value, List<String> choices) {
        String word = value.toLowerCase(Locale.ROOT);
        if (!choices.contains(word)) {
            throw refusal(setting, value, "one of " + String.join(", ", choices));
        }
        return word;
    }

    private static String parsed(Setting setting, String value, UnaryOperator<String> parser, String wanted) {
        try {
            return parser.apply(value);
        } catch (IllegalArgumentException | DateTimeException unreadable) {
            throw refusal(setting, value, wanted);
        }
    }

    private static UnusableException refusal(Setting setting, String value, String wanted) {
        return new UnusableException(BAD_SETTING.at(setting.place(), value, wanted));
    }
}
