package dev.inventory.api.diagnostic;

/** How much a diagnostic matters, from least to most. */
public enum Severity {
    /** Worth knowing. Nothing need be done. */
    NOTE,
    /** Deserves a look before the result is used. */
    WARNING,
    /** There is no result. */
    ERROR
}
