package dev.inventory.policies.simulation;

import dev.inventory.api.demand.Customers;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.internal.BatchMeans;
import dev.inventory.api.internal.Caveats;
import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.solver.Solution;
import dev.inventory.policies.LeadTime;
import dev.inventory.policies.Measures;
import dev.inventory.policies.Review;
import dev.inventory.policies.internal.Exposure;
import dev.inventory.policies.internal.LeadTimeDemand;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** A stationary policy played from its highest position: picks how demand moves, and turns the counts into measures. */
final class LongRun {
    private static final int SLICES_PER_CYCLE = 8;
    private static final int MOST_SLICES_PER_PERIOD = 64;

    /** Batches with fewer orders or lead times than this are too alike for their spread to show the error. */
    private static final int FEWEST_PER_BATCH = 5;

    private final SimulationSettings settings;
    private final Rates rates;
    private final double top;
    private final Stock stock;
    private final RandomGenerator random;
    private final Caveats caveats = new Caveats();
    private List<Stock.Counts> batches = List.of();
    private double meanLeadTime;

    /** Whether demand comes in slices, so that the units served are best judged by the time in stock. */
    private boolean sliced;

    LongRun(SimulationSettings settings, Rates rates, double top) {
        this.settings = settings;
        this.rates = rates;
        this.top = top;
        stock = new Stock(top, settings.lostSales());
        random = new SplittableRandom(settings.seed());
    }

    void periodic(Demand demand, LeadTime leadTime, double reorderPoint) {
        DoubleSupplier draws = draws(leadTime, true);
        double partPeriod = draws == null ? leadTime.mean() % 1 : 0;
        play(new PeriodicPlay(stock, demand, partPeriod, reorderPoint, top, random), leadTime, draws);
    }

    /** Plays batches of the given quantity. Zero replaces every sale. */
    void continuous(Demand demand, LeadTime leadTime, double quantity) {
        boolean whole =
                Exposure.of(demand, leadTime, Review.CONTINUOUS, new Caveats()).isWhole();
        if (whole) {
            play(new CustomerPlay(stock, arrivals(demand), top, quantity), leadTime, draws(leadTime, false));
        } else if (demand.variance() == 0) {
            steady(demand.mean(), leadTime, quantity);
        } else {
            flowing(demand, leadTime, quantity);
        }
    }

    void steady(double rate, LeadTime leadTime, double quantity) {
        if (rate > 0 && quantity > 0) {
            play(new SteadyPlay(stock, rate, top, quantity), leadTime, draws(leadTime, false));
        } else {
            double slice = slice(leadTime, 1);
            flow(() -> rate * slice, slice, leadTime, quantity, draws(leadTime, false));
        }
    }

    Simulation report(Record policy, Solution solved, Measures analytic) {
        var scores = new Scores(solved, settings.lostSales(), caveats);
        for (int batch = 0; batch < batches.size(); batch++) {
            Stock.Counts counts = batches.get(batch);
            double time = counts.time;
            double ordering = rates.fixedCost() * counts.orders;
            double holding = rates.holdingCost() * counts.onHand;
            double shortage = rates.shortageCost() * (settings.lostSales() ? counts.unserved : counts.backorders);
            scores.amount("expectedCost", solved.expectedCost()).add(batch, ordering + holding + shortage, time);
            scores.amount("orderingCost", analytic.orderingCost()).add(batch, ordering, time);
            scores.amount("holdingCost", analytic.holdingCost()).add(batch, holding, time);
            scores.amount("shortageCost", analytic.shortageCost()).add(batch, shortage, time);
            scoreService(scores, batch, analytic);
            scores.amount("onHand", analytic.onHand()).add(batch, counts.onHand, time);
            if (analytic.orderFrequency() != null) {
                scores.amount("orderFrequency", analytic.orderFrequency()).add(batch, counts.orders, time);
            }
        }
        warnIfShort(analytic);
        return scores.report(policy);
    }

    private void scoreService(Scores scores, int batch, Measures analytic) {
        Stock.Counts counts = batches.get(batch);
        boolean byTime = sliced && !settings.lostSales();
        scores.share("serviceLevel", analytic.serviceLevel()).add(batch, counts.timeWithoutShortage, counts.time);
        scores.share("fillRate", analytic.fillRate())
                .add(
                        batch,
                        byTime ? counts.timeWithoutShortage : counts.asked - counts.unserved,
                        byTime ? counts.time : counts.asked);
        if (settings.lostSales()) {
            scores.amount("lostSales", null).add(batch, counts.unserved, counts.time);
        } else {
            scores.amount("backorders", analytic.backorders()).add(batch, counts.backorders, counts.time);
        }
    }

    private Arrivals arrivals(Demand demand) {
        Optional<Customers> customers = demand.customers();
        if (customers.isPresent()) {
            return new Arrivals.AtRandom(customers.get(), random);
        }
        if (demand.variance() > 0) {
            caveats.warn(
                    "This demand does not say when customers come, so each period's units are evenly spaced. Demand over a lead time then varies less than the solver assumes.");
        }
        return new Arrivals.Spaced(demand, random);
    }

    private void flowing(Demand demand, LeadTime leadTime, double quantity) {
        double wanted =
                Math.max(1.0 / MOST_SLICES_PER_PERIOD, quantity / (SLICES_PER_CYCLE * (demand.mean() + demand.sd())));
        double length = demand.isDivisible() ? slice(leadTime, Math.min(1, wanted)) : 1;
        flow(
                new Sampler(demand.over(length), random)::next,
                length,
                leadTime,
                quantity,
                draws(leadTime, !demand.isDivisible()));
    }

    private void flow(
            DoubleSupplier demand, double slice, LeadTime leadTime, double quantity, @Nullable DoubleSupplier draws) {
        sliced = true;
        play(new FlowPlay(stock, demand, slice, top, quantity), leadTime, draws);
    }

    /** Returns the longest slice, up to the one wanted, that divides a certain lead time or else a period. */
    private static double slice(LeadTime leadTime, double wanted) {
        double length = isCertain(leadTime) && leadTime.mean() > 0 ? leadTime.mean() : 1;
        return length / Math.ceil(length / wanted);
    }

    private @Nullable DoubleSupplier draws(LeadTime leadTime, boolean wholePeriods) {
        if (leadTime instanceof LeadTime.Distributed known) {
            return new Sampler(known.periods(), random)::next;
        }
        if (!(leadTime instanceof LeadTime.TwoMoments moments) || moments.sd() == 0) {
            return null;
        }
        if (wholePeriods) {
            caveats.warn("The lead time is played in whole periods, as near its two moments as they allow.");
            return new Sampler(LeadTimeDemand.wholePeriods(moments.mean(), moments.sd() * moments.sd()), random)::next;
        }
        caveats.warn("The lead time is played as a lognormal with its two moments.");
        double logVariance = Math.log1p(Math.pow(moments.sd() / moments.mean(), 2));
        return () -> moments.mean() * Math.exp(Math.sqrt(logVariance) * random.nextGaussian() - logVariance / 2);
    }

    private static boolean isCertain(LeadTime leadTime) {
        return leadTime instanceof LeadTime.Fixed
                || (leadTime instanceof LeadTime.TwoMoments moments && moments.sd() == 0);
    }

    private void play(Play play, LeadTime leadTime, @Nullable DoubleSupplier draws) {
        batches = new Spells(stock, play, settings).play(leadTime.mean(), draws);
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
