package dev.inventory.app.solve;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.Supplier;

/**
 * One problem as it was read, or why it could not be.
 *
 * @param place the file and the line or position in it
 * @param json yields the problem, or throws {@link dev.inventory.api.InvalidInputException}
 */
public record ProblemText(String place, Supplier<JsonNode> json) {}
