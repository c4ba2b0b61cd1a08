package dev.inventory.app.plugin;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.DemandDistribution;
import dev.inventory.api.demand.Parameter;
import dev.inventory.api.demand.Parameters;
import dev.inventory.distributions.Poisson;
import dev.inventory.io.text.Text;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Supplier;

/** Makes examples of a distribution about which only its description is known. */
final class SampleDemands {
    private static final double[] MEANS = {0.01, 1, 25, 1000};
    private static final double[] GUESSES = {0.3, 4, 30};
    private static final int MOST_GUESSED = 4;
    private static final int MOST_PARAMETERS_VARIED = 6;

    private SampleDemands() {}

    /** Returns makers of examples, by description: fits to a range of means, or else parameters that the family accepts. */
    static Map<String, Supplier<Demand>> of(DemandDistribution family) {
        Map<String, Supplier<Demand>> samples = new LinkedHashMap<>();
        for (double mean : MEANS) {
            Supplier<Optional<Demand>> fit = () -> family.fit(mean, 2 * mean + 0.1 * mean * mean);
            if (isAccepted(fit)) {
                samples.put(
                        "fitted to a mean of " + Text.number(mean, 6),
                        () -> fit.get().orElseThrow());
            }
        }
        double combinations =
                Math.pow(GUESSES.length, Math.min(family.parameters().size(), MOST_PARAMETERS_VARIED));
        for (int code = 0; code < combinations && samples.size() < MOST_GUESSED; code++) {
            addGuess(family, code, samples);
        }
        return samples;
    }

    /** Each digit of the code picks one parameter's value. */
    private static void addGuess(DemandDistribution family, int code, Map<String, Supplier<Demand>> samples) {
        Parameters values = Parameters.none();
        var description = new StringJoiner(", ", "with ", "");
        int digits = code;
        for (Parameter parameter : family.parameters()) {
            double guess = GUESSES[digits % GUESSES.length];
            digits /= GUESSES.length;
            description.add(parameter.name() + " " + Text.number(guess, 6));
            values = switch (parameter.kind()) {
                case NUMBER -> values.with(parameter.name(), guess);
                case NUMBERS -> values.with(parameter.name(), new double[] {guess, guess > 1 ? guess + 1 : 1 - guess});
                case DEMAND -> values.with(parameter.name(), Poisson.of(guess));
            };
        }
        Parameters guessed = values;
        if (isAccepted(() -> Optional.of(family.create(guessed)))) {
            samples.put(description.toString(), () -> family.create(guessed));
        }
    }

    private static boolean isAccepted(Supplier<Optional<Demand>> maker) {
        try {
            return maker.get().isPresent();
        } catch (IllegalArgumentException refused) {
            return false;
        } catch (RuntimeException | LinkageError crashed) {
            return true; // The checks will meet the same crash, and report it.
        }
    }
}
