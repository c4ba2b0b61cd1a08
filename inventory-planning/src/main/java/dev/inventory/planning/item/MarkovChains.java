package dev.inventory.planning.item;

import java.util.Arrays;

/** The long run of the small chains that describe an inventory position. */
public final class MarkovChains {

    /** A share below this is due only to the restarts. */
    public static final double NEGLIGIBLE = 1e-10;

    /** A chance of restarting anywhere, which gives certain demand one distribution whatever it starts from. */
    private static final double RESTART = 1e-13;

    private MarkovChains() {}

    /** Returns each state's share, by the elimination of Grassmann, Taksar and Heyman, which loses no digits. It overwrites the matrix. */
    public static double[] stationary(double[][] moves) {
        int size = moves.length;
        for (double[] row : moves) {
            Arrays.setAll(row, i -> row[i] + RESTART / size);
        }
        for (int last = size - 1; last > 0; last--) {
            double leaving = Arrays.stream(moves[last], 0, last).sum();
            for (int from = 0; from < last; from++) {
                double through = moves[from][last] / leaving;
                moves[from][last] = through;
                for (int to = 0; to < last; to++) {
                    moves[from][to] += through * moves[last][to];
                }
            }
        }
        double[] shares = new double[size];
        shares[0] = 1;
        for (int to = 1; to < size; to++) {
            for (int from = 0; from < to; from++) {
                shares[to] += shares[from] * moves[from][to];
            }
        }
        double total = Arrays.stream(shares).sum();
        return Arrays.stream(shares).map(share -> share / total).toArray();
    }
}
