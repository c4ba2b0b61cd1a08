package dev.inventory.planning.goal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Spends a budget on the steps that prevent most shortage for their price. A supplier's best steps, up to its minimum order
 * value, are taken together or not at all. A step that does not fit ends its line, and cheaper lines go on.
 */
public final class Rationing {
    private final List<BudgetLine> lines;
    private final double[] kept;
    private final int[] taken;
    private double left;

    /** The next step of a line. */
    private record Step(int line, double worth) {}

    /** A supplier's lines, and the steps of each that reach its minimum. */
    private record Opening(Map<Integer, Integer> steps, double value, double worth) {}

    private Rationing(List<BudgetLine> lines, double budget) {
        this.lines = lines;
        kept = new double[lines.size()];
        taken = new int[lines.size()];
        left = budget * (1 + 1e-12);
    }

    /** Returns the units that each line keeps. Of equal steps, the earlier line's is kept. */
    public static double[] of(List<BudgetLine> lines, double budget) {
        return new Rationing(lines, budget).spend();
    }

    private double[] spend() {
        PriorityQueue<Step> steps = queue();
        Map<String, List<Integer>> bySupplier = new TreeMap<>();
        for (int line = 0; line < lines.size(); line++) {
            if (lines.get(line).minOrderValue() > 0) {
                bySupplier
                        .computeIfAbsent(lines.get(line).supplier(), unused -> new ArrayList<>())
                        .add(line);
            } else {
                offer(steps, line, 0);
            }
        }
        Deque<Opening> openings = bySupplier.values().stream()
                .map(this::opening)
                .sorted(Comparator.comparingDouble(opening -> -opening.worth))
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!steps.isEmpty() || !openings.isEmpty()) {
            if (!openings.isEmpty() && (steps.isEmpty() || openings.element().worth >= steps.element().worth)) {
                open(openings.remove(), steps);
            } else {
                take(steps.remove().line, steps);
            }
        }
        return kept;
    }

    private void take(int index, Queue<Step> steps) {
        BudgetLine line = lines.get(index);
        double more = line.units().get(taken[index]) - kept[index];
        if (more * line.unitCost() <= left) {
            left -= more * line.unitCost();
            kept[index] = line.units().get(taken[index]++);
            offer(steps, index, taken[index]);
        } else if (taken[index] > 0) {
            double affordable = left / line.unitCost();
            double part = line.pack() > 0 ? line.pack() * Math.floor(affordable / line.pack()) : affordable;
            kept[index] += part;
            left -= part * line.unitCost();
        }
    }

    private void open(Opening opening, Queue<Step> steps) {
        if (opening.value <= left) {
            left -= opening.value;
            opening.steps.forEach((line, count) -> {
                taken[line] = count;
                kept[line] = count == 0 ? 0 : lines.get(line).units().get(count - 1);
                offer(steps, line, count);
            });
        }
    }

    private Opening opening(List<Integer> own) {
        PriorityQueue<Step> steps = queue();
        Map<Integer, Integer> counts = new TreeMap<>();
        own.forEach(line -> {
            counts.put(line, 0);
            offer(steps, line, 0);
        });
        double value = 0;
        double prevented = 0;
        while (!steps.isEmpty() && value < lines.get(own.get(0)).minOrderValue()) {
            Step step = steps.remove();
            BudgetLine line = lines.get(step.line);
            int count = counts.merge(step.line, 1, Integer::sum);
            double cost = line.unitCost()
                    * (line.units().get(count - 1) - (count > 1 ? line.units().get(count - 2) : 0));
            value += cost;
            prevented += cost * step.worth;
            offer(steps, step.line, count);
        }
        return new Opening(counts, value, prevented / value);
    }

    private void offer(Queue<Step> steps, int line, int step) {
        if (step < lines.get(line).units().size()) {
            steps.add(new Step(line, lines.get(line).worth().get(step)));
        }
    }

    private static PriorityQueue<Step> queue() {
        return new PriorityQueue<>(
                Comparator.comparingDouble((Step step) -> -step.worth).thenComparingInt(Step::line));
    }
}
