package dev.inventory.policies.rq;

import dev.inventory.api.solver.Range;

/**
 * Gallego's (1998) bounds on the optimum when r and Q may be any real numbers. In whole units they can fail, above all for
 * slow movers. Here H = h p / (h + p), c<sub>d</sub> = √(2 K λ H), G₁ is the newsvendor cost over the lead time, and
 * Ḡ = σ √(h p) is its worst case.
 *
 * @param expectedCost from √(c<sub>d</sub>² + G₁²) to √(c<sub>d</sub>² + Ḡ²)
 * @param orderQuantity from Q<sub>d</sub> = c<sub>d</sub> / H to Q<sub>e</sub> = √(c<sub>d</sub>² + Ḡ²) / H
 */
public record RqBounds(Range expectedCost, Range orderQuantity) {}
