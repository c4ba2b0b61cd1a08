package dev.inventory.planning.time;

/**
 * The span that today's order must cover: until the next order can arrive. Times are in periods, and period 0 is the one in
 * which the order is placed.
 *
 * @param review the time until the next order
 */
public record ProtectionInterval(double leadTime, double leadTimeSd, double review) {

    /** Returns its length: the lead time and the review period. */
    public double periods() {
        return leadTime + review;
    }

    /** Returns its length in whole periods, which is also the period in which the next order can first be sold. */
    public int wholePeriods() {
        return (int) Math.ceil(periods());
    }

    /** Returns the first whole period in which today's order can be sold. */
    public int arrivalPeriod() {
        return (int) Math.ceil(leadTime);
    }

    public boolean hasWholeLeadTime() {
        return leadTime == Math.rint(leadTime);
    }

    public boolean hasWholeReview() {
        return review == Math.rint(review);
    }

    /** Returns this interval with the lead time and the review period rounded up to whole periods. */
    public ProtectionInterval roundedUp() {
        return new ProtectionInterval(Math.ceil(leadTime), leadTimeSd, Math.ceil(review));
    }

    /** Returns this interval with the review period as the unit of time. */
    public ProtectionInterval inReviews() {
        double reviews = leadTime / review;
        boolean whole = Math.abs(reviews - Math.rint(reviews)) < OrderCalendar.TOLERANCE;
        return new ProtectionInterval(whole ? Math.rint(reviews) : reviews, leadTimeSd / review, 1);
    }
}
