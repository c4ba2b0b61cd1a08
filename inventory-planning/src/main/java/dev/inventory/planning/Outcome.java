package dev.inventory.planning;

/**
 * What a rule achieved in a backtest, for one item or summed over several. It covers the periods that the rule's orders
 * could affect and whose demand is known.
 *
 * @param cost ordering, holding, waste and shortage over those periods; a service target puts no cost on shortage
 * @param demand units asked for
 * @param served units served from stock
 * @param averageStock units on hand at the end of an average period
 * @param orders the number placed
 * @param periods the number of review periods scored
 * @param periodsShort how many of them ended with a backlog or a lost sale
 */
public record Outcome(
        double cost, double demand, double served, double averageStock, long orders, long periods, long periodsShort) {
    /** The outcome of no items. */
    public static final Outcome NONE = new Outcome(0, 0, 0, 0, 0, 0, 0);

    /** Returns the outcome of these items and some others together. */
    public Outcome plus(Outcome other) {
        return new Outcome(
                cost + other.cost,
                demand + other.demand,
                served + other.served,
                averageStock + other.averageStock,
                orders + other.orders,
                periods + other.periods,
                periodsShort + other.periodsShort);
    }

    /** Returns the share of units served from stock, or 1 if none were asked for. */
    public double fillRate() {
        return demand > 0 ? served / demand : 1;
    }

    /** Returns the share of periods that ended with no shortage, or 1 if none were scored. */
    public double serviceLevel() {
        return periods > 0 ? 1 - (double) periodsShort / periods : 1;
    }
}
