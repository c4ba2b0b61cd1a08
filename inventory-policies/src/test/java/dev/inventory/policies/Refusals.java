package dev.inventory.policies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inventory.api.InvalidInputException;

/** Checks on errors. */
public final class Refusals {
    private Refusals() {}

    /** Asserts that the work is refused, and that the error names the field. */
    public static void assertNames(String field, Runnable work) {
        assertThatThrownBy(work::run)
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        refusal -> assertThat(refusal.field()).isEqualTo(field));
    }
}
