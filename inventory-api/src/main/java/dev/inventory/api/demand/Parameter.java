package dev.inventory.api.demand;

/**
 * One input of a {@link DemandDistribution}.
 *
 * @param name its field in a problem file
 * @param kind the shape of its value
 * @param description its meaning and unit, in a few words
 */
public record Parameter(String name, Kind kind, String description) {
    /** The shape of a parameter's value. */
    public enum Kind {
        /** One number. */
        NUMBER,
        /** A list of numbers. */
        NUMBERS,
        /** Another demand. */
        DEMAND
    }

    /** Describes a parameter that is one number. */
    public static Parameter number(String name, String description) {
        return new Parameter(name, Kind.NUMBER, description);
    }

    /** Describes a parameter that is a list of numbers. */
    public static Parameter numbers(String name, String description) {
        return new Parameter(name, Kind.NUMBERS, description);
    }

    /** Describes a parameter that is itself a demand. */
    public static Parameter demand(String name, String description) {
        return new Parameter(name, Kind.DEMAND, description);
    }
}
