package dev.inventory.app.binding;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inventory.api.Providers;
import dev.inventory.api.demand.DemandDistribution;
import dev.inventory.api.demand.Parameter;
import dev.inventory.api.simulation.Simulator;
import dev.inventory.api.solver.PolicySolver;
import jakarta.inject.Inject;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Writes the JSON Schema of a problem, for editors and forms. It states shapes; ranges are left to the solver. */
public final class Schemas {
    private final Providers providers;
    private final Binder binder;

    @Inject
    public Schemas(Providers providers, Binder binder) {
        this.providers = providers;
        this.binder = binder;
    }

    /** Returns the schema of the problems that a method of a model takes. A model that can only be simulated has one too. */
    public ObjectNode of(String model, String method) {
        List<PolicySolver<?, ?>> solvers = providers.solvers().stream()
                .filter(solver -> solver.model().equals(model))
                .toList();
        Optional<Simulator<?>> simulated = providers.simulators().stream()
                .filter(each -> solvers.isEmpty() && each.model().equals(model))
                .findFirst();
        if (simulated.isPresent()) {
            return problem(model, simulated.get().description(), simulated.get().problemType(), List.of());
        }
        PolicySolver<?, ?> chosen = providers.solver(model, method);
        List<String> methods = solvers.stream()
                .filter(solver -> solver.problemType() == chosen.problemType())
                .map(PolicySolver::method)
                .toList();
        return problem(model, chosen.description(), chosen.problemType(), methods);
    }

    private ObjectNode problem(String model, String description, Class<?> type, List<String> methods) {
        ObjectNode schema = object().put("$schema", "https://json-schema.org/draft/2020-12/schema")
                .put("title", model)
                .put("description", description);
        ObjectNode properties = schema.putObject("properties");
        properties.putObject("$schema").put("type", "string");
        properties.putObject("id").put("description", "copied to the answer");
        properties.putObject("model").put("const", model);
        ArrayNode required = schema.putArray("required").add("model");
        if (!methods.isEmpty()) {
            methods.forEach(properties.putObject("method").putArray("enum")::add);
        }
        if (!methods.isEmpty() && !methods.contains("exact")) {
            required.add("method");
        }
        addFields(schema, type);
        ArrayNode families = schema.putObject("$defs").putObject("demand").putArray("oneOf");
        providers.distributions().forEach(family -> families.add(demand(family)));
        return schema;
    }

    private ObjectNode addFields(ObjectNode schema, Class<?> recordType) {
        schema.put("type", "object").put("additionalProperties", false);
        for (Field field : Field.of(recordType)) {
            ObjectNode property = of(field.type());
            if (!field.description().isEmpty()) {
                property.put("description", field.description());
            }
            JsonNode orElse = binder.defaultOf(field);
            if (orElse != null) {
                property.set("default", orElse);
            }
            schema.withObjectProperty("properties").set(field.name(), property);
            if (field.isRequired()) {
                schema.withArrayProperty("required").add(field.name());
            }
        }
        return schema;
    }

    private ObjectNode of(Type type) {
        Class<?> raw = Shapes.raw(type);
        ObjectNode schema = object();
        switch (Shapes.kind(type)) {
            case NUMBER -> schema.put("type", "number");
            case WHOLE_NUMBER -> schema.put("type", "integer");
            case TEXT -> schema.put("type", "string");
            case BOOLEAN -> schema.put("type", "boolean");
            case CHOICE -> Shapes.constants(raw).keySet().forEach(schema.putArray("enum")::add);
            case DEMAND -> schema.put("$ref", "#/$defs/demand");
            case LIST -> schema.put("type", "array").set("items", of(Shapes.element(type)));
            case MAP -> schema.put("type", "object").set("additionalProperties", of(Shapes.element(type)));
            case FORMS ->
                Arrays.stream(raw.getPermittedSubclasses())
                        .map(form -> of(Shapes.content(form)))
                        .forEach(schema.putArray("anyOf")::add);
            case RECORD -> addFields(schema, raw);
        }
        return schema;
    }

    private ObjectNode demand(DemandDistribution family) {
        ObjectNode schema = object().put("title", family.name())
                .put("description", family.description())
                .put("type", "object")
                .put("additionalProperties", false);
        ObjectNode properties = schema.putObject("properties");
        properties.putObject("type").put("const", family.name());
        ArrayNode required = schema.putArray("required").add("type");
        for (Parameter parameter : family.parameters()) {
            properties.set(parameter.name(), of(Shapes.typeOf(parameter)).put("description", parameter.description()));
            required.add(parameter.name());
        }
        return schema;
    }

    private static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }
}
