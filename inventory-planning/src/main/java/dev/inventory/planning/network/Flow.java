package dev.inventory.planning.network;

/**
 * The units that some locations take by some time. Its spread is kept in parts, so that a source can apply the correlation
 * of the stores below it.
 *
 * @param sds the sum of the stores' standard deviations
 * @param variances the sum of their variances
 * @param lumps the variance that ordering in batches adds, which is independent
 */
record Flow(double mean, double sds, double variances, double lumps) {
    static final Flow NONE = new Flow(0, 0, 0, 0);

    static Flow ofStore(double mean, double variance) {
        return new Flow(mean, Math.sqrt(variance), variance, 0);
    }

    Flow plus(Flow other) {
        return new Flow(mean + other.mean, sds + other.sds, variances + other.variances, lumps + other.lumps);
    }

    /** Returns what is left of the mean and the spread without those of a part. */
    Flow without(Flow part) {
        return new Flow(
                mean - part.mean,
                Math.sqrt(Math.max(0, sds * sds - part.sds * part.sds)),
                Math.max(0, variances - part.variances),
                Math.max(0, lumps - part.lumps));
    }

    double variance(double correlation) {
        return Math.max(0, (1 - correlation) * variances + correlation * sds * sds) + lumps;
    }

    /** Returns the correlation at which the stores together have a variance. */
    double correlationFor(double variance) {
        double cross = sds * sds - variances;
        return cross > 1e-9 * variances ? Math.min(1, (variance - variances) / cross) : 1;
    }
}
