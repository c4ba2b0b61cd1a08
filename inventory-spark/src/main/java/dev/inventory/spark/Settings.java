package dev.inventory.spark;

import dev.inventory.api.Providers;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.io.attribute.Attribute;
import dev.inventory.io.run.Planners;
import dev.inventory.planning.Planner;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * What a {@link SparkPlanner} was told, in a form that travels to the executors.
 *
 * @param request the settings that the app has too
 * @param machineDate the driver's date
 * @param otherDefaults values of the attributes that have no setting, such as {@code unit_cost}, by name
 */
record Settings(PlanRequest request, LocalDate machineDate, Map<String, String> otherDefaults, Map<Part, Shape> shapes)
        implements Serializable {
    List<String> key() {
        return request.values(Setting.KEY);
    }

    /** Makes the planner from the providers that this thread can see, which include those of {@code --jars}. */
    Planner planner() {
        return Planners.of(Providers.discover(), request);
    }

    Shape shape(Part part) {
        return Objects.requireNonNull(shapes.get(part));
    }

    /** Returns the request, in which a column with an attribute's own name is that attribute, whatever else could be. */
    PlanRequest withOwnNames() {
        Collection<String> named = Stream.concat(
                        request.pairs(Setting.COLUMN).values().stream(),
                        Stream.of(Setting.KEY, Setting.DATE, Setting.QUANTITY)
                                .flatMap(setting -> request.values(setting).stream()))
                .toList();
        List<String> own = Attribute.columns().stream()
                .filter(name -> !named.contains(name)
                        && !name.equals(Attribute.ORDER_COST.column())
                        && !name.equals(Attribute.SUPPLIER.column())
                        && shapes.entrySet().stream()
                                .anyMatch(shape -> shape.getKey().isJoined()
                                        && shape.getValue().headings().contains(name)))
                .map(name -> name + "=" + name)
                .toList();
        return PlanRequest.EMPTY.with(Setting.COLUMN, own).overriddenBy(request);
    }
}
