package dev.inventory.planning.network;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.forecast.History;
import dev.inventory.planning.forecast.ItemForecaster;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.LifeCycle;
import dev.inventory.planning.time.OrderCalendar;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** All the stores below a source, taken together. */
record Stores(List<StoreStage> all) {
    /** Returns an average over those that are live, weighted by their demand. */
    double average(ToDoubleFunction<StoreStage> figure) {
        double demand = 0;
        double sum = 0;
        for (StoreStage store : all) {
            if (store.site.item().lifeCycle() == LifeCycle.LIVE) {
                demand += store.policy().meanDemand();
                sum += store.policy().meanDemand() * figure.applyAsDouble(store);
            }
        }
        return demand > 0 ? sum / demand : 0;
    }

    /** Returns a sum over those that are stocked. */
    double sum(ToDoubleFunction<StoreStage> figure) {
        return all.stream().filter(StoreStage::isStocked).mapToDouble(figure).sum();
    }

    /** Returns what their customers ask for by a time. */
    Flow demand(double time) {
        return all.stream().map(store -> store.outflow(time)).reduce(Flow.NONE, Flow::plus);
    }

    List<History> histories() {
        return all.stream().map(store -> store.site.item().history()).toList();
    }

    /** The forecast of their total has their real correlation in its spread, whatever season or drivers they share. */
    double correlation(ItemSpec source, ItemForecaster forecaster) {
        double span = source.protection().leadTime()
                + all.stream()
                        .mapToDouble(store -> store.policy().protection().periods())
                        .average()
                        .orElseThrow();
        double periods = Math.ceil(span - OrderCalendar.TOLERANCE);
        Flow apart = demand(periods);
        if (all.size() == 1 || apart.variances() == 0) {
            return 1;
        }
        History together = TotalSales.likeForLike(histories());
        if (together.observations().length == 0) {
            return 1;
        }
        Demand total =
                forecaster.forecast(source.withHistory(together), periods).total(periods);
        return total.mean() > 0 ? apart.correlationFor(total.variance() * Math.pow(apart.mean() / total.mean(), 2)) : 1;
    }
}
