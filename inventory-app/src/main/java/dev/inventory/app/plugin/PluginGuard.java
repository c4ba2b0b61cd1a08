package dev.inventory.app.plugin;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Providers;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.api.forecast.Forecaster;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Stands between a plugin's object and the platform. Whatever the plugin throws, and any impossible number that its
 * demand returns, becomes an {@link InvalidInputException} that names the plugin, so that one problem or item fails alone.
 */
final class PluginGuard implements InvocationHandler {
    private static final DiagnosticType FAILED = DiagnosticType.error(
            "plugin-failed",
            "{plugin} failed: {reason}",
            "Try 'inventory check-plugin' on it, or run Inventory with --stack-trace.");

    private static final List<Class<?>> PRODUCTS = List.of(Demand.class, Forecaster.Model.class, Forecast.class);

    private final Object target;
    private final String plugin;
    private final Consumer<Throwable> traces;
    private final DemandValidator validator = new DemandValidator();

    private PluginGuard(Object target, String plugin, Consumer<Throwable> traces) {
        this.traces = traces;
        this.target = target;
        this.plugin = plugin;
    }

    /** Guards a provider, and everything that it goes on to create. */
    static Object provider(Object provider, String plugin, Consumer<Throwable> traces) {
        return proxy(provider, Providers.SERVICES, plugin, traces);
    }

    static boolean isFailure(Diagnostic diagnostic) {
        return diagnostic.code().equals(FAILED.code());
    }

    private static Object proxy(Object target, List<Class<?>> kinds, String plugin, Consumer<Throwable> traces) {
        Class<?>[] interfaces =
                kinds.stream().filter(kind -> kind.isInstance(target)).toArray(Class<?>[]::new);
        return interfaces.length == 0
                ? target
                : Proxy.newProxyInstance(
                        PluginGuard.class.getClassLoader(), interfaces, new PluginGuard(target, plugin, traces));
    }

    @Override
    public Object invoke(Object proxy, Method method, Object @Nullable [] arguments) throws IllegalAccessException {
        Object result;
        try {
            result = method.invoke(target, arguments);
        } catch (InvocationTargetException thrown) {
            throw translated(Objects.requireNonNull(thrown.getCause()), method);
        }
        if (result == null) {
            throw traced(fault(method.getName() + " returned null."));
        }
        if (result instanceof Double value && target instanceof Demand) {
            validator
                    .faultIn(
                            method.getName(), arguments != null && arguments[0] instanceof Double at ? at : null, value)
                    .ifPresent(complaint -> {
                        throw traced(fault(complaint));
                    });
        }
        return result instanceof Optional<?> optional ? optional.map(this::guarded) : guarded(result);
    }

    private Object guarded(Object product) {
        // A table has checked its own probabilities.
        if (product instanceof ProbabilityTable || Proxy.isProxyClass(product.getClass())) {
            return product;
        }
        Object guarded = proxy(product, PRODUCTS, plugin, traces);
        if (guarded instanceof Demand demand) {
            DemandValidator.survey(demand);
        }
        return guarded;
    }

    private RuntimeException translated(Throwable thrown, Method method) {
        if (thrown instanceof CancellationException cancelled) {
            return cancelled;
        }
        if (thrown instanceof InvalidInputException refusal) {
            // A provider refuses the user's input. A demand that was accepted can only be refusing a part period.
            boolean usersFault = !(target instanceof Demand) || refusal.field().equals("periods");
            if (usersFault || isFailure(refusal.diagnostic())) {
                return refusal;
            }
            traces.accept(thrown);
            return fault(refusal.getMessage());
        }
        traces.accept(thrown);
        return fault(method.getName() + " threw " + thrown + ".");
    }

    private InvalidInputException fault(String complaint) {
        return new InvalidInputException(FAILED.of(plugin, complaint));
    }

    /** A bad result has no trace of the plugin's own, so this one shows the call that met it. */
    private InvalidInputException traced(InvalidInputException fault) {
        traces.accept(fault);
        return fault;
    }
}
