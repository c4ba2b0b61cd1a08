package dev.inventory.io.attribute;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.diagnostic.SettingNames;
import dev.inventory.api.forecast.PeriodLength;
import dev.inventory.io.Setting;
import dev.inventory.io.table.CellText;
import dev.inventory.io.table.NumberStyle;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An attribute as it was written.
 *
 * @param unit the unit in its column's heading
 * @param source the cell or the setting, which is looked up only for a message
 */
record AttributeValue(String text, Unit unit, NumberStyle style, Supplier<CellText> source) {
    private static final DiagnosticType AMBIGUOUS_COMMA = DiagnosticType.error(
            "ambiguous-comma",
            "{place}: {value:quoted} may have a decimal comma or a thousands separator.",
            "Write it without the comma.");
    private static final DiagnosticType AMBIGUOUS_PERCENT = DiagnosticType.error(
            "ambiguous-percent",
            "{place}: {value:quoted} is under a heading in percent, but looks like a share of 1.",
            "Write it with its sign, such as 95%.");
    private static final DiagnosticType PERCENT_AS_COST = DiagnosticType.error(
            "percent-as-cost",
            "{place}: {value:quoted} is a percentage, not a cost.",
            "Write an amount, or for a yearly share of the unit cost give {--holding-rate}.");
    private static final DiagnosticType OUT_OF_RANGE =
            DiagnosticType.error("out-of-range", "{place}: {value:quoted} cannot be used.", "{remedy}");
    private static final DiagnosticType BAD_DURATION = DiagnosticType.error(
            "bad-duration", "{place}: {value:quoted} is not a duration.", "Write one value, such as 2.5w or 18d.");
    private static final DiagnosticType UNIT_WITHOUT_PERIOD = DiagnosticType.error(
            "unit-without-period",
            "{place}: {value:quoted} is measured in {unit:quoted}, but the history's periods are only numbered.",
            "Give {--period}, or label thirteen four-week periods 2024-P01 to 2024-P13.");
    private static final DiagnosticType BAD_NUMBER = DiagnosticType.error(
            "bad-number", "{place}: {value:quoted} is not a number.", "Write one value, such as 12 or {example}.");

    private static final Pattern DURATION =
            Pattern.compile("([^a-zA-Z]++)((?:(?i)working |work |business |calendar )?[a-zA-Z]++)\\.?");
    private static final Pattern EVERY_UNIT = Pattern.compile("(?i)daily|weekly|fortnightly|monthly|quarterly");
    private static final Pattern CURRENCY = Pattern.compile(
            "(?:\\b(?:US|AU?|CA?|NZ|HK|R|S))?\\p{Sc}|(?<!\\p{L})(?:USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|NZD|SEK|NOK|DKK|PLN|CZK|ZAR|BRL|MXN|kr\\.?|Rs\\.?|zł|Kč)(?!\\p{L})");
    private static final Pattern PIECES = Pattern.compile("(?i) ?(?<![a-z])(units?|pcs|pieces?|ea|each)\\.?$");
    private static final Pattern GROUPED_OR_NOT = Pattern.compile("[1-9]\\d{0,2},\\d{3}");

    /** Durations repeat a few spellings a great many times. */
    private static final Map<String, Unit> USUAL_UNITS = Stream.of(
                    "d", "w", "m", "day", "days", "week", "weeks", "month", "months")
            .collect(Collectors.toMap(name -> name, Unit::of));

    /** A setting may have either decimal mark, but not one that could be a thousands separator. */
    static AttributeValue ofSetting(Setting setting, String text) {
        boolean comma = text.contains(",") && !text.contains(".");
        var value = new AttributeValue(
                text.strip(),
                Unit.NONE,
                comma ? NumberStyle.COMMA : NumberStyle.POINT,
                () -> new CellText(setting.place(), text));
        if (GROUPED_OR_NOT.matcher(text).lookingAt() && comma) {
            throw value.refusal(AMBIGUOUS_COMMA);
        }
        return value;
    }

    /** Returns it in the plan's own terms: periods, cost per period, a share of 1, or units. */
    double as(Attribute.Kind kind, Optional<PeriodLength> period) {
        return switch (kind) {
            case DURATION -> periods(period);
            case COST -> money();
            case COST_PER_TIME -> unit.days() > 0 ? money() / inPeriods(1, unit, period) : money();
            case SHARE -> share();
            case UNITS -> number(PIECES) * unit.scale();
            case TEXT, LABEL -> throw new IllegalArgumentException(kind + " is not a number");
        };
    }

    /** Returns whether it says the same as another, in whatever unit. One that cannot be read agrees with none. */
    boolean agrees(AttributeValue other, Attribute attribute, Optional<PeriodLength> period) {
        if (attribute.isText()) {
            return text.equalsIgnoreCase(other.text);
        }
        try {
            double own = as(attribute.kind(), period);
            return unit.packs() == other.unit.packs()
                    && Math.abs(own - other.as(attribute.kind(), period)) <= 1e-9 * Math.abs(own);
        } catch (InvalidInputException unreadable) {
            return false;
        }
    }

    double share() {
        if (text.endsWith("%")) {
            return hundredth(parse(text.substring(0, text.length() - 1)));
        }
        double number = parse(text);
        if (unit.isPercent() && number > 0 && number <= 1) {
            throw refusal(AMBIGUOUS_PERCENT);
        }
        return unit.isPercent() ? hundredth(number) : number;
    }

    double money() {
        if (unit.isPercent() || text.endsWith("%")) {
            throw refusal(PERCENT_AS_COST);
        }
        return number(CURRENCY) * unit.scale();
    }

    /** Hands a number that came from this value to a setter, and puts this value's place on its refusal. */
    void give(double number, DoubleConsumer setter) {
        try {
            setter.accept(number);
        } catch (InvalidInputException outOfRange) {
            throw refusal(OUT_OF_RANGE, outOfRange.diagnostic().remedy(SettingNames.FLAGS));
        }
    }

    InvalidInputException refusal(DiagnosticType type, Object... otherValues) {
        return source.get().refusal(type, otherValues);
    }

    private double periods(Optional<PeriodLength> period) {
        double count = style.parse(text);
        Unit given = unit;
        if (Double.isNaN(count) && EVERY_UNIT.matcher(text).matches()) {
            return inPeriods(1, Unit.of(text), period);
        }
        if (Double.isNaN(count)) {
            Matcher parts = DURATION.matcher(text);
            if (parts.matches()) {
                count = style.parse(parts.group(1));
                given = Objects.requireNonNullElseGet(USUAL_UNITS.get(parts.group(2)), () -> Unit.of(parts.group(2)));
            }
        }
        if (Double.isNaN(count) || Double.isNaN(given.days())) {
            throw refusal(BAD_DURATION);
        }
        return given.days() == 0 ? count : inPeriods(count, given, period);
    }

    private double inPeriods(double count, Unit given, Optional<PeriodLength> period) {
        PeriodLength own = period.orElseThrow(() -> refusal(UNIT_WITHOUT_PERIOD, given.text()));
        double days = own.days();
        return given.days() == days ? count : count * given.days() / days;
    }

    private double number(Pattern decoration) {
        double plain = style.parse(text);
        return Double.isNaN(plain) ? parse(decoration.matcher(text).replaceFirst("")) : plain;
    }

    private double parse(String digits) {
        double number = style.parse(digits);
        if (Double.isNaN(number)) {
            throw refusal(BAD_NUMBER, style.example());
        }
        return number;
    }

    /** Shifts the decimal digits, since 99.9 / 100 is not the double 0.999. */
    private static double hundredth(double percent) {
        return BigDecimal.valueOf(percent).movePointLeft(2).doubleValue();
    }
}
