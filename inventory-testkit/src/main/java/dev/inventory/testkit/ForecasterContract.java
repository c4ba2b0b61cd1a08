package dev.inventory.testkit;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.api.forecast.ForecastRequest;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.api.forecast.History;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What every {@link Forecaster} must satisfy. It needs no test framework. */
public final class ForecasterContract {
    private static final int PROTECTION = 3;

    /** A plan looks this far ahead when orders are rare. */
    private static final int FARTHEST = 60;

    /** A total's mean may differ by this share from the sum of its periods', since each is fitted apart. */
    private static final double TOLERANCE = 0.02;

    private final Forecaster forecaster;
    private final Map<String, ForecastRequest> requests = new LinkedHashMap<>();
    private Forecaster.@Nullable Model model;

    private ForecasterContract(Forecaster forecaster) {
        this.forecaster = forecaster;
        histories().forEach((name, history) -> requests.put(name, ForecastRequest.of(history, PROTECTION, 0.95)));
    }

    /** Returns the checks by name. One that fails throws an {@link AssertionError} that gives the values. */
    public static Map<String, Runnable> checks(Forecaster forecaster) {
        var contract = new ForecasterContract(forecaster);
        var checks = new LinkedHashMap<String, Runnable>();
        checks.put("it is named and described", contract::isDescribed);
        checks.put(
                "it learns from an empty sample",
                () -> Checks.holds(forecaster.learn(List.of()) != null, "learn returned null"));
        contract.requests.forEach((name, request) -> checks.put(
                "it forecasts or refuses " + name,
                () -> forecast(contract.learned(), request).ifPresent(ForecasterContract::isConsistent)));
        checks.put(
                "it forecasts some history",
                () -> Checks.holds(!contract.means(contract.learned()).isEmpty(), "it refused every one"));
        checks.put(
                "the same sample gives the same forecasts",
                () -> Checks.same("learning", contract.means(contract.learned()), contract.means(contract.learn())));
        checks.put("its model can be sent to other machines", contract::modelTravels);
        return checks;
    }

    /** Returns the histories that the checks use, by description. */
    public static Map<String, History> histories() {
        return SampleHistories.all();
    }

    private void isDescribed() {
        Checks.isName("name()", forecaster.name());
        Checks.isName("description()", forecaster.description());
        Checks.holds(forecaster.sampleSize() >= 0, "sampleSize() is " + forecaster.sampleSize());
    }

    private Forecaster.Model learned() {
        if (model == null) {
            model = learn();
        }
        return model;
    }

    private Forecaster.Model learn() {
        return forecaster.learn(requests.values().stream()
                .limit(Math.max(0, forecaster.sampleSize()))
                .toList());
    }

    private static Optional<Forecast> forecast(Forecaster.Model model, ForecastRequest request) {
        try {
            Forecast forecast = model.forecast(request, new MeanFitter());
            Checks.holds(forecast != null, "forecast returned null");
            return Optional.of(forecast);
        } catch (InvalidInputException refusal) {
            return Optional.empty();
        }
    }

    private static void isConsistent(Forecast forecast) {
        Checks.isName("distribution()", forecast.distribution());
        Checks.areSentences("notes()", forecast.notes());
        Checks.areSentences("explanation()", forecast.explanation());
        Checks.holds(forecast.diagnostics() != null, "diagnostics() is null");
        Checks.areSentences(
                "diagnostics()",
                forecast.diagnostics().stream().map(Diagnostic::message).toList());
        for (Demand demand : List.of(forecast.period(0), forecast.total(PROTECTION))) {
            rises(demand);
        }
        double sum = 0;
        for (int ahead = 0; ahead < FARTHEST; ahead++) {
            if (ahead <= PROTECTION) {
                isNear("the mean of total(" + ahead + ")", forecast.total(ahead).mean(), sum);
            }
            Demand period = forecast.period(ahead);
            Checks.holds(
                    period.mean() >= 0 && Double.isFinite(period.mean() + period.variance()),
                    "period(" + ahead + ") has a mean of " + period.mean() + " and a variance of " + period.variance());
            isNear("mean(" + ahead + ")", forecast.mean(ahead), period.mean());
            if (forecast.isStationary()) {
                isNear(
                        "the mean of a stationary period(" + ahead + ")",
                        period.mean(),
                        forecast.period(0).mean());
            }
            sum += period.mean();
        }
    }

    private static void rises(Demand demand) {
        double sd = Math.sqrt(demand.variance());
        double below = demand.cdf(demand.mean() - 3 * sd - 1);
        double above = demand.cdf(demand.mean() + 3 * sd + 1);
        // By Cantelli's inequality, at most a tenth lies beyond three standard deviations on either side.
        Checks.holds(
                below <= 0.1 && above >= 0.9,
                "a forecast's cdf is " + below + " far below its mean and " + above + " far above it");
    }

    private static void isNear(String what, double actual, double expected) {
        Checks.holds(
                Math.abs(actual - expected) <= TOLERANCE * expected + 1e-9,
                what + " is " + actual + " and should be " + expected);
    }

    private Map<String, Object> means(Forecaster.Model model) {
        Map<String, Object> means = new LinkedHashMap<>();
        requests.forEach((name, request) -> forecast(model, request)
                .ifPresent(
                        forecast -> means.put(name, forecast.total(PROTECTION).mean())));
        return means;
    }

    private void modelTravels() {
        Forecaster.Model model = learned();
        var bytes = new ByteArrayOutputStream();
        try {
            try (var out = new ObjectOutputStream(bytes)) {
                out.writeObject(model);
            }
            try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())) {
                @Override
                protected Class<?> resolveClass(ObjectStreamClass described) throws ClassNotFoundException {
                    return Class.forName(
                            described.getName(), false, forecaster.getClass().getClassLoader());
                }
            }) {
                Checks.same("serializing the model", means(model), means((Forecaster.Model) in.readObject()));
            }
        } catch (IOException | ClassNotFoundException failure) {
            throw new AssertionError(
                    "the model cannot be serialized, so it will not run on Spark: " + failure, failure);
        }
    }
}
