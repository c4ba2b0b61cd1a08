package dev.inventory.planning.goal;

import dev.inventory.planning.item.OrderConstraints;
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
 * value, are taken together or not at all. A step that does not fit is taken in part and ends its line, and cheaper lines go on.
 */
public final class Rationing {
    private final List<BudgetLine> lines;
    private final double[] kept;
    private final int[] taken;
    private double left;

    /** The next step of a line. */
    private record Step(int line, double worth) {}

    /** The units of each of a supplier's lines that reach its minimum. */
    private record Opening(Map<Integer, Double> units, double value, double worth) {}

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
        } else {
            double affordable = left / line.unitCost();
            double part = line.pack() > 0 ? line.pack() * Math.floor(affordable / line.pack()) : affordable;
            part = kept[index] + part >= line.smallest() ? part : 0;
            kept[index] += part;
            left -= part * line.unitCost();
        }
    }

    private void open(Opening opening, Queue<Step> steps) {
        if (opening.value <= left) {
            left -= opening.value;
            opening.units.forEach((line, units) -> {
                kept[line] = units;
                taken[line] = (int) lines.get(line).units().stream()
                        .filter(step -> step <= units)
                        .count();
                offer(steps, line, taken[line]);
            });
        }
    }

    private Opening opening(List<Integer> own) {
        PriorityQueue<Step> steps = queue();
        Map<Integer, Double> units = new TreeMap<>();
        own.forEach(line -> {
            units.put(line, 0.0);
            offer(steps, line, 0);
        });
        double minimum = lines.get(own.get(0)).minOrderValue();
        double value = 0;
        double prevented = 0;
        while (!steps.isEmpty() && value < minimum * (1 - OrderConstraints.TOLERANCE)) {
            Step step = steps.remove();
            BudgetLine line = lines.get(step.line);
            double before = units.getOrDefault(step.line, 0.0);
            int place = line.units().indexOf(before) + 1;
            double enough = before + (minimum - value) / line.unitCost();
            double after = Math.min(
                    line.units().get(place),
                    Math.max(
                            line.smallest(), line.pack() > 0 ? line.pack() * Math.ceil(enough / line.pack()) : enough));
            units.put(step.line, after);
            value += line.unitCost() * (after - before);
            prevented += line.unitCost() * (after - before) * step.worth;
            offer(steps, step.line, place + 1);
        }
        return new Opening(units, value, prevented / value);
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
