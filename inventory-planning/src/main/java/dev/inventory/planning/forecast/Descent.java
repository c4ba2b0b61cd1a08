package dev.inventory.planning.forecast;

/** Adam (Kingma and Ba) on the coefficients of a linear function, whose last coefficient is its constant. */
final class Descent {
    private static final double MOMENTUM = 0.9;
    private static final double SCALE_MEMORY = 0.99;

    private final double[] coefficients;
    private final double[] gradient;
    private final double[] velocity;
    private final double[] squares;
    private double warmth;

    Descent(double[] coefficients) {
        this.coefficients = coefficients;
        gradient = new double[coefficients.length];
        velocity = new double[coefficients.length];
        squares = new double[coefficients.length];
    }

    /** Adds one case, given the derivative of its loss by the function's value. */
    void add(double derivative, double[] features, double[] centre) {
        for (int i = 0; i < features.length; i++) {
            gradient[i] += derivative * (features[i] - centre[i]);
        }
        gradient[features.length] += derivative;
    }

    /** Moves the coefficients against the cases added since the last step, and towards zero. */
    void step(double stride, double ridge) {
        warmth += (1 - SCALE_MEMORY) * (1 - warmth);
        for (int i = 0; i < coefficients.length; i++) {

            double slope = gradient[i] + ridge * coefficients[i];
            velocity[i] += (1 - MOMENTUM) * (slope - velocity[i]);
            squares[i] += (1 - SCALE_MEMORY) * (slope * slope - squares[i]);
            coefficients[i] -= stride * velocity[i] / (Math.sqrt(squares[i] / warmth) + 1e-8);
            gradient[i] = 0;
        }
    }
}
