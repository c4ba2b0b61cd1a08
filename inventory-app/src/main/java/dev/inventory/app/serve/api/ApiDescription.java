package dev.inventory.app.serve.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inventory.api.Providers;
import dev.inventory.api.simulation.Simulator;
import dev.inventory.api.solver.PolicySolver;
import dev.inventory.app.binding.Schemas;
import dev.inventory.app.report.Assets;
import dev.inventory.app.serve.http.Exchange;
import dev.inventory.app.serve.upload.Upload;
import dev.inventory.io.Setting;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Describes the API from what is installed, so that a plugin's model and a setting's help appear by themselves. */
final class ApiDescription {
    private final Providers providers;
    private final Schemas schemas;

    @Inject
    ApiDescription(Providers providers, Schemas schemas) {
        this.providers = providers;
        this.schemas = schemas;
    }

    /** Lists each model with its methods, the exact one first, and the schema of each method's problems. */
    ObjectNode models() {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        ArrayNode models = json.putArray("models");
        Set<String> simulated =
                providers.simulators().stream().map(Simulator::model).collect(Collectors.toSet());
        Set<String> names = new TreeSet<>(simulated);
        providers.solvers().forEach(solver -> names.add(solver.model()));
        for (String name : names) {
            List<String> methods = methodsOf(name);
            ObjectNode model = models.addObject().put("model", name).put("simulates", simulated.contains(name));
            model.set("schema", schemas.of(name, methods.isEmpty() ? "exact" : methods.get(0)));
            ArrayNode listed = model.putArray("methods");
            methods.forEach(method -> listed.addObject()
                    .put("method", method)
                    .put("description", providers.solver(name, method).description())
                    .set("schema", schemas.of(name, method)));
        }
        return json;
    }

    ObjectNode openApi() {
        var document = (ObjectNode)
                Exchange.parse(Assets.find("api/openapi.json").orElseThrow().getBytes(StandardCharsets.UTF_8));
        ObjectNode components = document.withObject("/components/schemas");
        addProblems(components);
        Upload.fieldSettings().forEach(setting -> {
            String schema =
                    setting.scope() == Setting.Scope.BACKTEST ? "/BacktestUpload/properties" : "/Upload/properties";
            describe(setting, components.withObject(schema).putObject(setting.key()));
        });
        Upload.OF_ORDERS.forEach(setting -> describe(
                setting, components.withObject("/OrdersUpload/properties").putObject(setting.key())));
        return document;
    }

    private static void describe(Setting setting, ObjectNode field) {
        field.put("description", setting.description());
        if (setting.isRepeatable()) {
            field.put("type", "array").putObject("items").put("type", "string");
        } else {
            field.put(
                    "type",
                    switch (setting.form()) {
                        case SWITCH -> "boolean";
                        case INTEGER -> "integer";
                        case NUMBER -> "number";
                        default -> "string";
                    });
        }
    }

    private void addProblems(ObjectNode components) {
        Set<JsonNode> problems = new LinkedHashSet<>();
        for (JsonNode model : models().path("models")) {
            Stream.concat(Stream.of(model), model.path("methods").valueStream()).forEach(entry -> {
                ObjectNode schema = (ObjectNode) entry.path("schema");
                components.set("Demand", schema.at("/$defs/demand"));
                problems.add(schema.remove(List.of("$schema", "$defs", "description")));
            });
        }
        components.withObject("/Problem").putArray("anyOf").addAll(problems);
        components.findParents("$ref").stream()
                .filter(reference -> reference.path("$ref").asText().equals("#/$defs/demand"))
                .forEach(reference -> ((ObjectNode) reference).put("$ref", "#/components/schemas/Demand"));
    }

    private List<String> methodsOf(String model) {
        return providers.solvers().stream()
                .filter(solver -> solver.model().equals(model))
                .map(PolicySolver::method)
                .sorted(Comparator.comparing(method -> !method.equals("exact")))
                .toList();
    }
}
