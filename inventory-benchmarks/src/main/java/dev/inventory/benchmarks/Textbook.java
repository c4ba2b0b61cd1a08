package dev.inventory.benchmarks;

import dev.inventory.echelon.serial.SerialStage;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** Each algorithm as its textbook states it: every expectation is a sum, and every minimum a scan. Each returns a cost. */
final class Textbook {
    private Textbook() {}

    /** Zheng and Federgruen. */
    static double ss(Pmf demand, double h, double p, double fixedCost) {
        int best = demand.fractile(p / (h + p));
        int s = best - 1;
        while (ssCost(demand, h, p, fixedCost, s, best) > demand.periodCost(s, h, p)) {
            s--;
        }
        double cost = ssCost(demand, h, p, fixedCost, s, best);
        for (int level = best + 1; demand.periodCost(level, h, p) <= cost; level++) {
            if (ssCost(demand, h, p, fixedCost, s, level) < cost) {
                while (s < level - 1 && ssCost(demand, h, p, fixedCost, s, level) <= demand.periodCost(s + 1, h, p)) {
                    s++;
                }
                cost = ssCost(demand, h, p, fixedCost, s, level);
            }
        }
        return cost;
    }

    private static double ssCost(Pmf demand, double h, double p, double fixedCost, int s, int level) {
        double[] m = new double[level - s];
        double cost = fixedCost;
        double length = 0;
        for (int j = 0; j < m.length; j++) {
            double visits = j == 0 ? 1 : 0;
            for (int k = 1; k <= j; k++) {
                visits += demand.at(k) * m[j - k];
            }
            m[j] = visits / (1 - demand.at(0));
            cost += m[j] * demand.periodCost(level - j, h, p);
            length += m[j];
        }
        return cost / length;
    }

    /** Federgruen and Zheng, given the fixed cost times the demand rate. */
    static double rq(Pmf leadTimeDemand, double h, double p, double fixedCostRate) {
        int low = leadTimeDemand.fractile(p / (h + p));
        int high = low;
        double total = fixedCostRate + leadTimeDemand.periodCost(low, h, p);
        while (true) {
            double left = leadTimeDemand.periodCost(low - 1, h, p);
            double right = leadTimeDemand.periodCost(high + 1, h, p);
            double cost = total / (high - low + 1);
            if (Math.min(left, right) >= cost) {
                return cost;
            }
            total += Math.min(left, right);
            if (left < right) {
                low--;
            } else {
                high++;
            }
        }
    }

    /** Clark and Scarf, on positions as far either side of zero as all the lead times' demand can reach. */
    static double serial(DoubleFunction<Pmf> demandOver, double shortageCost, List<SerialStage> stages) {
        List<Pmf> demands =
                stages.stream().map(stage -> demandOver.apply(stage.leadTime())).toList();
        int reach = demands.stream().mapToInt(demand -> demand.last).sum();
        double step = demands.get(0).step;
        double backorderRate = shortageCost + stages.get(stages.size() - 1).holdingCost();
        double[] cost = IntStream.rangeClosed(-reach, reach)
                .mapToDouble(x -> backorderRate * Math.max(0, -x) * step)
                .toArray();
        for (int j = stages.size() - 1; j >= 0; j--) {
            double h = stages.get(j).holdingCost()
                    - (j == 0 ? 0 : stages.get(j - 1).holdingCost());
            double mean = demands.get(j).mean();
            double[] before = new double[cost.length];
            int best = reach;
            for (int y = 0; y < before.length; y++) {
                before[y] = h * ((y - reach) * step - mean) + demands.get(j).expectationBelow(y, cost);
                best = y > reach && before[y] < before[best] ? y : best;
            }
            Arrays.fill(before, best, before.length, before[best]);
            cost = before;
        }
        return cost[cost.length - 1];
    }

    /** The dynamic program from no stock, on positions from minus one to plus three periods' largest demand. */
    static double finiteHorizon(List<Pmf> demands, double h, double p, double unitCost, double fixedCost) {
        int zero = demands.stream().mapToInt(demand -> demand.last).max().orElseThrow();
        double[] value = new double[4 * zero];
        for (int t = demands.size() - 1; t >= 0; t--) {
            Pmf demand = demands.get(t);
            double[] stocked = new double[value.length];
            for (int y = 0; y < value.length; y++) {
                stocked[y] = demand.periodCost(y - zero, h, p) + demand.expectationBelow(y, value);
            }
            for (int x = 0; x < value.length; x++) {
                value[x] = stocked[x];
                for (int y = x + 1; y < value.length; y++) {
                    value[x] = Math.min(value[x], fixedCost + unitCost * (y - x) * demand.step + stocked[y]);
                }
            }
        }
        return value[zero];
    }
}
