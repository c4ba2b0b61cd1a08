package dev.inventory.policies.ss;

import java.util.Arrays;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;

/** Prices an (s, S) policy from the stationary law of its Markov chain, with no renewal theory and no loss function. */
record MarkovChain(double orders, double onHand, double backorders, double serviceLevel, double fillRate) {
    static MarkovChain of(double[] pmf, int leadTime, int reorderPoint, int level) {
        double[] law = stationaryLaw(pmf, level - reorderPoint);
        double[] lead = {1};
        for (int i = 0; i < leadTime; i++) {
            lead = org.hipparchus.util.MathArrays.convolve(lead, pmf);
        }
        double[] sums = new double[6];
        for (int fall = 0; fall < law.length; fall++) {
            for (int before = 0; before < lead.length; before++) {
                for (int last = 0; last < pmf.length; last++) {
                    double chance = law[fall] * lead[before] * pmf[last];
                    int opening = level - fall - before;
                    sums[0] += fall + last >= law.length ? chance : 0;
                    sums[1] += chance * Math.max(0, opening - last);
                    sums[2] += chance * Math.max(0, last - opening);
                    sums[3] += opening >= last ? chance : 0;
                    sums[4] += chance * Math.min(last, Math.max(0, opening));
                    sums[5] += chance * last;
                }
            }
        }
        return new MarkovChain(sums[0], sums[1], sums[2], sums[3], sums[4] / sums[5]);
    }

    double cost(double fixedCost, double holdingCost, double shortageCost) {
        return fixedCost * orders + holdingCost * onHand + shortageCost * backorders;
    }

    private static double[] stationaryLaw(double[] pmf, int states) {
        double[][] balance = new double[states][states];
        for (int from = 0; from < states; from++) {
            balance[from][from] -= 1;
            for (int units = 0; units < pmf.length; units++) {
                balance[from + units < states ? from + units : 0][from] += pmf[units];
            }
        }
        Arrays.fill(balance[0], 1);
        double[] right = new double[states];
        right[0] = 1;
        return new LUDecomposition(MatrixUtils.createRealMatrix(balance))
                .getSolver()
                .solve(MatrixUtils.createRealVector(right))
                .toArray();
    }
}
