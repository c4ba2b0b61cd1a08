package dev.inventory.policies.simulation;

import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.internal.BatchMeans;
import dev.inventory.api.solver.Solution;
import dev.inventory.policies.LeadTime;
import dev.inventory.policies.Measures;
import dev.inventory.policies.Review;
import dev.inventory.policies.internal.DemandProcess;
import dev.inventory.policies.internal.LeadTimeDemand;
import dev.inventory.policies.internal.ProtectionInterval;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** One long run of a stationary policy. It picks the process that suits the demand, and turns counts into measures. */
final class SteadyStateRun {
    private static final int SLICES_PER_CYCLE = 8;
    private static final int MOST_SLICES_PER_PERIOD = 64;

    /** Batches with fewer orders or lead times than this are too alike for their spread to show the error. */
    private static final int FEWEST_PER_BATCH = 5;

    private final SimulationSettings settings;
    private final CostRates rates;
    private final double top;
    private final InventoryState stock;
    private final RandomGenerator random;
    private final Caveats caveats = new Caveats();
    private List<InventoryState.Counts> batches = List.of();
    private double meanLeadTime;

    /** Whether demand comes in slices, so that the units served are best judged by the time in stock. */
    private boolean sliced;

    SteadyStateRun(SimulationSettings settings, CostRates rates, double top) {
        this.settings = settings;
        this.rates = rates;
        this.top = top;
        stock = new InventoryState(openingStock(settings, top), settings.lostSales());
        random = new SplittableRandom(settings.seed());
    }

    /** Returns the settings' opening stock, or else the given one. */
    static double openingStock(SimulationSettings settings, double otherwise) {
        if (settings.lostSales() && settings.openingStock().orElse(0) < 0) {
            throw Require.refusal(
                    "openingStock",
                    settings.openingStock().orElse(0),
                    "Under lost sales nothing is owed. Give zero or more.");
        }
        return settings.openingStock().orElse(otherwise);
    }

    void periodic(Demand demand, LeadTime leadTime, PeriodicRule rule) {
        DoubleSupplier draws = draws(leadTime, true);
        double partPeriod = draws == null ? leadTime.mean() % 1 : 0;
        play(new PeriodicReviewProcess(stock, demand, partPeriod, rule, random), leadTime, draws);
    }

    /** Plays batches of the given quantity. Zero replaces every sale. */
    void continuous(Demand demand, LeadTime leadTime, double quantity) {
        DemandProcess process = ProtectionInterval.of(demand, leadTime, Review.CONTINUOUS, new Caveats())
                .process();
        if (process != DemandProcess.FLOW) {
            play(
                    new CustomerArrivalProcess(stock, arrivals(demand, process), top, quantity),
                    leadTime,
                    draws(leadTime, LeadTimeDemand.needsWholePeriods(demand)));

        } else if (demand.variance() == 0) {
            steady(demand.mean(), leadTime, quantity);
        } else {
            flowing(demand, leadTime, quantity);
        }
    }

    void steady(double rate, LeadTime leadTime, double quantity) {
        if (rate > 0 && quantity > 0) {
            play(new ConstantRateProcess(stock, rate, top, quantity), leadTime, draws(leadTime, true));
        } else {
            double slice = slice(leadTime, 1);
            flow(() -> rate * slice, slice, leadTime, quantity, draws(leadTime, true));
        }
    }

    Simulation report(Record policy, Solution solved, Measures analytic) {
        var estimates = new MeasureEstimates(solved, settings.lostSales(), caveats);
        for (int batch = 0; batch < batches.size(); batch++) {
            InventoryState.Counts counts = batches.get(batch);
            double time = counts.time;
            double ordering = rates.fixedCost() * counts.orders;
            double holding = rates.holdingCost() * counts.onHand;
            double shortage = rates.shortageCost() * (settings.lostSales() ? counts.unserved : counts.backorders);
            estimates.amount("expectedCost", solved.expectedCost()).add(batch, ordering + holding + shortage, time);
            estimates.amount("orderingCost", analytic.orderingCost()).add(batch, ordering, time);
            estimates.amount("holdingCost", analytic.holdingCost()).add(batch, holding, time);
            estimates.amount("shortageCost", analytic.shortageCost()).add(batch, shortage, time);
            scoreService(estimates, batch, analytic);
            estimates.amount("onHand", analytic.onHand()).add(batch, counts.onHand, time);
            if (analytic.orderFrequency() != null) {
                estimates.amount("orderFrequency", analytic.orderFrequency()).add(batch, counts.orders, time);
            }
        }
        warnIfShort(analytic);
        return estimates.report(policy);
    }

    private void scoreService(MeasureEstimates estimates, int batch, Measures analytic) {
        InventoryState.Counts counts = batches.get(batch);
        boolean byTime = sliced && !settings.lostSales();
        estimates.share("serviceLevel", analytic.serviceLevel()).add(batch, counts.timeWithoutShortage, counts.time);
        estimates
                .share("fillRate", analytic.fillRate())
                .add(
                        batch,
                        byTime ? counts.timeWithoutShortage : counts.asked - counts.unserved,
                        byTime ? counts.time : counts.asked);
        if (settings.lostSales()) {
            estimates.amount("lostSales", null).add(batch, counts.unserved, counts.time);
        } else {
            estimates.amount("backorders", analytic.backorders()).add(batch, counts.backorders, counts.time);
        }
    }

    private CustomerArrivals arrivals(Demand demand, DemandProcess process) {
        if (process == DemandProcess.POISSON_CUSTOMERS) {
            return new CustomerArrivals.Poisson(demand.customers().orElseThrow(), random);
        }
        if (process == DemandProcess.ONCE_PER_PERIOD) {
            return new CustomerArrivals.OncePerPeriod(demand, random);
        }

        if (demand.variance() > 0) {
            caveats.warn(
                    "This demand does not say when customers come, so each period's units are evenly spaced. Demand over a lead time then varies less than the solver assumes.");
        }
        return new CustomerArrivals.EvenlySpaced(demand, random);
    }

    private void flowing(Demand demand, LeadTime leadTime, double quantity) {
        double wanted =
                Math.max(1.0 / MOST_SLICES_PER_PERIOD, quantity / (SLICES_PER_CYCLE * (demand.mean() + demand.sd())));
        double length = demand.isDivisible() ? slice(leadTime, Math.min(1, wanted)) : 1;
        flow(
                new DemandSampler(demand.over(length), random)::next,
                length,
                leadTime,
                quantity,
                draws(leadTime, !demand.isDivisible()));
    }

    private void flow(
            DoubleSupplier demand, double slice, LeadTime leadTime, double quantity, @Nullable DoubleSupplier draws) {
        sliced = true;
        play(new TimeSlicedProcess(stock, demand, slice, top, quantity), leadTime, draws);
    }

    /** Returns the longest slice, up to the one wanted, that divides a certain lead time or else a period. */
    private static double slice(LeadTime leadTime, double wanted) {
        double length = isCertain(leadTime) && leadTime.mean() > 0 ? leadTime.mean() : 1;
        return length / Math.ceil(length / wanted);
    }

    private @Nullable DoubleSupplier draws(LeadTime leadTime, boolean wholePeriods) {
        if (leadTime instanceof LeadTime.Distributed known) {
            return new DemandSampler(known.periods(), random)::next;
        }
        if (!(leadTime instanceof LeadTime.TwoMoments moments) || moments.sd() == 0) {
            return null;
        }
        if (wholePeriods) {
            caveats.warn("The lead time is played in whole periods, as near its two moments as they allow.");
            return new DemandSampler(LeadTimeDemand.wholePeriods(moments.mean(), moments.sd() * moments.sd()), random)
                    ::next;
        }
        caveats.warn("The lead time is played as a lognormal with its two moments.");
        double logVariance = Math.log1p(Math.pow(moments.sd() / moments.mean(), 2));
        return () -> moments.mean() * Math.exp(Math.sqrt(logVariance) * random.nextGaussian() - logVariance / 2);
    }

    private static boolean isCertain(LeadTime leadTime) {
        return leadTime instanceof LeadTime.Fixed
                || (leadTime instanceof LeadTime.TwoMoments moments && moments.sd() == 0);
    }

    private void play(InventoryProcess process, LeadTime leadTime, @Nullable DoubleSupplier draws) {
        batches = new BatchRunner(stock, process, settings).play(leadTime.mean(), draws);
        meanLeadTime = leadTime.mean();
    }

    private void warnIfShort(Measures analytic) {
        double fewest = (double) FEWEST_PER_BATCH * BatchMeans.BATCHES;
        double frequency = Objects.requireNonNullElse(analytic.orderFrequency(), 0.0);
        boolean fewOrders = frequency > 0 && frequency * settings.periods() < fewest;
        if (fewOrders || settings.periods() < fewest * meanLeadTime) {
            caveats.warn(
                    "The run holds few order cycles or lead times, so the intervals are rough. Play more periods.");
        }
    }
}
