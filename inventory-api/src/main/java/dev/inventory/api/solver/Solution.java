package dev.inventory.api.solver;

import java.util.List;

/** What every solver's answer says, besides its policy and measures. */
public interface Solution {
    /** Returns whether this is the model's true answer to rounding error. A heuristic's is not, nor is a grid's. */
    boolean exact();

    /** Returns the expected cost of the policy, as the model defines it. */
    double expectedCost();

    /** Returns what the user should know, in whole sentences, such as what makes the answer approximate. */
    List<String> warnings();
}
