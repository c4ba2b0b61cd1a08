package dev.inventory.planning.forecast.correction;

/**
 * One past forecast beside the demand that followed.
 *
 * @param demand what followed; a count is jittered over the unit around it, so that its quantiles move smoothly
 * @param fractile the quantile that the item's stock is set to
 * @param weight for its age, and for the origins that were skipped beside it
 * @param overlap how many samples of its item share each period of its demand
 * @param holdingCost its item's, per unit and period
 */
public record TrainingSample(
        HorizonForecast forecast, double demand, double fractile, double weight, double overlap, double holdingCost) {
    /** Returns what an error of one sd costs. */
    double stake() {
        return sd() * holdingCost;
    }

    double sd() {
        return forecast.mean() * forecast.cv();
    }
}
