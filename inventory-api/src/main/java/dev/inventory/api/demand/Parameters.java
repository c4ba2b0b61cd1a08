package dev.inventory.api.demand;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import java.util.HashMap;
import java.util.Map;

/** The values of a distribution's parameters, by name. Immutable. A missing one is an {@link InvalidInputException}. */
public final class Parameters {
    private final Map<String, Object> values;

    private Parameters(Map<String, Object> values) {
        this.values = values;
    }

    /** Returns no values, to which {@code with} adds. */
    public static Parameters none() {
        return new Parameters(Map.of());
    }

    /** Returns these values and a number. */
    public Parameters with(String name, double number) {
        return and(name, number);
    }

    /** Returns these values and a list of numbers. */
    public Parameters with(String name, double[] numbers) {
        return and(name, numbers.clone());
    }

    /** Returns these values and a demand. */
    public Parameters with(String name, Demand demand) {
        return and(name, demand);
    }

    /** Returns the named number. */
    public double number(String name) {
        return get(name, Double.class, "a number");
    }

    /** Returns a copy of the named list of numbers. */
    public double[] numbers(String name) {
        return get(name, double[].class, "a list of numbers").clone();
    }

    /** Returns the named demand. */
    public Demand demand(String name) {
        return get(name, Demand.class, "a demand");
    }

    private Parameters and(String name, Object value) {
        var more = new HashMap<>(values);
        more.put(name, value);
        return new Parameters(more);
    }

    private <T> T get(String name, Class<T> type, String shape) {
        Object value = Require.present(name, values.get(name));
        if (!type.isInstance(value)) {
            throw new InvalidInputException(name, name + " has the wrong shape. Give " + shape + ".");
        }
        return type.cast(value);
    }
}
