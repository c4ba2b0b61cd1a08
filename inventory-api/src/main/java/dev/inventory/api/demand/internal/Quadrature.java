package dev.inventory.api.demand.internal;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** Adaptive Gauss-Legendre integration. */
public final class Quadrature {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(12);
    private static final double TOLERANCE = 1e-12;
    private static final int MOST_SPLITS = 200;

    private Quadrature() {}

    /** Integrates over an interval to about twelve digits, or as closely as a fixed amount of work allows. */
    public static double integrate(DoubleUnaryOperator f, double from, double to) {
        if (!(to > from)) {
            return 0;
        }
        var pieces = new PriorityQueue<Piece>(Comparator.comparingDouble(piece -> -piece.error()));
        Piece whole = Piece.of(f, from, to, rule(f, from, to));
        pieces.add(whole);
        double value = whole.value();
        for (int i = 0; i < MOST_SPLITS && pieces.element().error() > TOLERANCE * Math.abs(value); i++) {
            Piece worst = pieces.remove();
            double middle = (worst.from() + worst.to()) / 2;
            Piece left = Piece.of(f, worst.from(), middle, worst.left());
            Piece right = Piece.of(f, middle, worst.to(), worst.right());
            pieces.add(left);
            pieces.add(right);
            value += left.value() + right.value() - worst.value();
        }
        return value;
    }

    private static double rule(DoubleUnaryOperator f, double from, double to) {
        double half = (to - from) / 2;
        return half * RULE.integrate(x -> f.applyAsDouble(from + half * (x + 1)));
    }

    /** An interval, the integrals over its halves, and how far their sum is from the rule on the whole. */
    private record Piece(double from, double to, double left, double right, double error) {
        static Piece of(DoubleUnaryOperator f, double from, double to, double coarse) {
            double middle = (from + to) / 2;
            double left = rule(f, from, middle);
            double right = rule(f, middle, to);
            return new Piece(from, to, left, right, Math.abs(left + right - coarse));
        }

        double value() {
            return left + right;
        }
    }
}
