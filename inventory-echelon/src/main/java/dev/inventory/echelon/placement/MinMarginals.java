package dev.inventory.echelon.placement;

/**
 * The message of a link to one of its ends: for each interval of that end, the least of the link's cost less the other
 * end's multiplier. A message to the early end is one to the late end with time reversed. Each takes linear time.
 */
final class MinMarginals {
    private final LowerEnvelope envelope = new LowerEnvelope();

    /** @param sign 1 for a message to the late end, and −1 for one to the early end */
    void compute(TimeLink link, int sign, Intervals from, double[] multipliers, Intervals to, double[] message) {
        if (link.rate() > 0) {
            withCost(link, sign, from, multipliers, to, message);
        } else if (sign > 0) {
            freeToLate(link.slack(), from, multipliers, to, message);
        } else {
            freeToEarly(link.slack(), from, multipliers, to, message);
        }
    }

    private void withCost(
            TimeLink link, int sign, Intervals from, double[] multipliers, Intervals to, double[] message) {
        envelope.reset(link.rate());
        int i = sign > 0 ? 0 : multipliers.length - 1;
        for (int k = sign > 0 ? 0 : message.length - 1; k >= 0 && k < message.length; k += sign) {
            long opens = to.start(k, sign) + link.slack();
            long closes = to.end(k, sign) + link.slack();
            for (; i >= 0 && i < multipliers.length && from.end(i, sign) <= opens; i += sign) {
                envelope.add(from.end(i, sign), -multipliers[i]);
            }
            message[k] = envelope.valueAt(opens);
            // Intervals that overlap allow a net lead time of zero.
            for (int j = i; j >= 0 && j < multipliers.length && from.start(j, sign) <= closes; j += sign) {
                message[k] = Math.min(message[k], -multipliers[j]);
            }
        }
    }

    /** Most of the search's time goes here and in its mirror image, so neither pays for a sign. */
    private static void freeToLate(long slack, Intervals from, double[] multipliers, Intervals to, double[] message) {
        double most = Double.NEGATIVE_INFINITY;
        int i = 0;
        for (int k = 0; k < message.length; k++) {
            for (long latest = to.last(k) + slack; i < multipliers.length && from.first(i) <= latest; i++) {
                most = multipliers[i] > most ? multipliers[i] : most;
            }
            message[k] = -most;
        }
    }

    private static void freeToEarly(long slack, Intervals from, double[] multipliers, Intervals to, double[] message) {
        double most = Double.NEGATIVE_INFINITY;
        int i = multipliers.length - 1;
        for (int k = message.length - 1; k >= 0; k--) {
            for (long earliest = to.first(k) - slack; i >= 0 && from.last(i) >= earliest; i--) {
                most = multipliers[i] > most ? multipliers[i] : most;
            }
            message[k] = -most;
        }
    }
}
