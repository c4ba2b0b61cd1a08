package dev.inventory.app.serve;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inventory.api.Providers;
import dev.inventory.api.simulation.Simulator;
import dev.inventory.api.solver.PolicySolver;
import dev.inventory.app.binding.Schemas;
import dev.inventory.app.plan.PlanOptions;
import dev.inventory.app.report.Assets;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;

/** Describes the API from what is installed, so that a plugin's model and a flag's help appear by themselves. */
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
        ObjectNode fields = components.withObject("/Upload/properties");
        CommandLine.Model.CommandSpec flags = new CommandLine(new PlanOptions()).getCommandSpec();
        for (String name : Form.FLAGS) {
            CommandLine.Model.OptionSpec flag = flags.findOption("--" + name);
            ObjectNode field = fields.putObject(name).put("description", String.join(" ", flag.description()));
            if (flag.isMultiValue()) {
                field.put("type", "array").putObject("items").put("type", "string");
            } else {
                field.put("type", flag.typeInfo().isBoolean() ? "boolean" : "string");
            }
        }
        return document;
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
