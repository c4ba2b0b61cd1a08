package dev.inventory.io.history;

import dev.inventory.api.forecast.Period;
import dev.inventory.io.table.PeriodLabel;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads headings that count back from the latest period: "latest", "last -1", "M-3", "2 weeks ago". */
final class RelativeLabels {
    private static final String UNIT = "(?<unit>periods?|days?|weeks?|wks?|months?|[tnpdwm])";
    private static final Pattern COUNTED_BACK = Pattern.compile(
            "(?<word>latest|current|this|now|last|previous|prev)? ?" + UNIT + "? ?(?:[-−–] ?(?<back>\\d{1,4})|0)?");
    private static final Pattern AGO = Pattern.compile("(?<word>)(?<back>\\d{1,4}) ?" + UNIT + " ago");

    private record Label(String word, String unit, int back, boolean hasWords) {
        boolean isPrevious() {
            return word.equals("last") || word.startsWith("prev");
        }
    }

    private RelativeLabels() {}

    /** Returns the period of each heading that counts back, or none if the headings may as well count forward. */
    static Map<Integer, PeriodLabel> read(Map<Integer, String> headings) {
        Map<Integer, Label> labels = new TreeMap<>();
        headings.forEach((column, heading) -> parse(heading).ifPresent(label -> labels.put(column, label)));
        List<Label> inOrder = List.copyOf(labels.values());
        if (inOrder.size() < 2) {
            return Map.of();
        }
        // "Week-1, Week-2" counts forward. "M-2, M-1" and "M, M-1" do not.
        boolean countsBack = inOrder.stream().anyMatch(label -> label.hasWords() || label.back() == 0)
                || inOrder.get(0).back() > inOrder.get(inOrder.size() - 1).back();
        // "Last" is the latest period, unless another heading is: it may then stand before that one.
        Set<Integer> others = inOrder.stream()
                .filter(label -> !label.isPrevious())
                .map(Label::back)
                .collect(Collectors.toSet());
        boolean shifted = inOrder.stream().anyMatch(label -> label.isPrevious() && others.contains(label.back()));
        Map<Integer, PeriodLabel> periods = new TreeMap<>();
        Period span = inOrder.stream()
                .map(label -> span(label.unit()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        labels.forEach((column, label) -> periods.put(
                column, PeriodLabel.counter(span, -label.back() - (shifted && label.isPrevious() ? 1L : 0L))));
        return countsBack
                        && Set.copyOf(periods.values()).size() > 1
                        && (periods.size() > 2 || inOrder.stream().anyMatch(label -> label.back() > 0))
                ? periods
                : Map.of();
    }

    private static Optional<Label> parse(String heading) {
        String text = heading.toLowerCase(Locale.ROOT)
                .replace('_', ' ')
                .replaceAll("^(sales|qty|units|demand) | (sales|qty|units|demand)$", "")
                .strip();
        return Stream.of(COUNTED_BACK, AGO)
                .map(form -> form.matcher(text))
                .filter(Matcher::matches)
                .findFirst()
                .filter(parts -> !text.isEmpty() && !text.equals("0"))
                .map(parts -> {
                    String word = Objects.toString(parts.group("word"), "");
                    return new Label(
                            word,
                            Objects.toString(parts.group("unit"), ""),
                            Integer.parseInt(Objects.toString(parts.group("back"), "0")),
                            !word.isEmpty() || text.endsWith("ago"));
                });
    }

    private static @Nullable Period span(String unit) {
        return unit.startsWith("d")
                ? Period.DAY
                : unit.startsWith("w") ? Period.WEEK : unit.startsWith("m") ? Period.MONTH : null;
    }
}
