package dev.inventory.app.desk;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.app.workspace.ItemAdjustment;
import dev.inventory.app.workspace.ItemAdjustment.Kind;
import dev.inventory.app.workspace.Run;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Refuses an adjustment that would change nothing or could not be applied. */
public final class AdjustmentChecks {
    private static final double LARGEST_FACTOR = 1000;
    private static final double LARGEST_AMOUNT = 1e12;

    private AdjustmentChecks() {}

    /** Returns the draft with only what its kind uses, or throws an {@link InvalidInputException}. */
    public static ItemAdjustment.Draft checked(ItemAdjustment.Draft draft, Run.Basis run) {
        Kind kind = draft.kind();
        if (kind == Kind.DISCONTINUE) {
            return new ItemAdjustment.Draft(kind, null, null, null, draft.note());
        }
        String last = kind == Kind.ONE_OFF ? draft.start() : draft.end();
        long start = time("start", draft.start(), run);
        long end = time("end", last, run);
        long now = time("start", run.start(), run);
        if (end < start) {
            throw new InvalidInputException("end", "The end, " + last + ", is before the start. Correct one.");
        } else if (kind == Kind.ONE_OFF && (start >= now || start < time("start", run.origin(), run))) {
            throw new InvalidInputException(
                    "start",
                    draft.start() + " is not in the sales history. Give a time from " + run.origin() + " and before "
                            + run.start() + ".");
        } else if ((kind == Kind.FORECAST || kind == Kind.FACTOR) && end < now) {
            throw new InvalidInputException(
                    "end", last + " is over, so the forecast would not change. Give " + run.start() + " or later.");
        }
        checkAmount(kind, draft.amount());
        return new ItemAdjustment.Draft(kind, draft.start(), last, draft.amount(), draft.note());
    }

    private static void checkAmount(Kind kind, @Nullable Double amount) {
        boolean multiplies = kind == Kind.FACTOR || kind == Kind.PROMOTION;
        String remedy = multiplies ? "Give a factor such as 1.5 for half as much again." : "Give a number of units.";
        if (amount == null && kind != Kind.PROMOTION) {
            throw new InvalidInputException("amount", "The amount is missing. " + remedy);
        } else if (amount != null
                && (amount < 0
                        || (amount == 0 && kind == Kind.ONE_OFF)
                        || amount > (multiplies ? LARGEST_FACTOR : LARGEST_AMOUNT))) {
            throw Require.refusal("amount", amount, remedy);
        }
    }

    private static long time(String field, @Nullable String time, Run.Basis run) {
        boolean dated = Times.isDate(run.start());
        String text = Objects.toString(time, "");
        try {
            if (Times.isDate(text) == dated) {
                return dated ? LocalDate.parse(text).toEpochDay() : Integer.parseInt(text);
            }
        } catch (DateTimeParseException | NumberFormatException unreadable) {
            // It is refused below.
        }
        throw new InvalidInputException(
                field,
                "The " + field + " is \"" + text + "\". Give " + (dated ? "a date" : "a period's number") + ", such as "
                        + run.start() + ".");
    }
}
