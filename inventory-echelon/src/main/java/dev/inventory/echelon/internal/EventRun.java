package dev.inventory.echelon.internal;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.internal.BatchMeans;
import dev.inventory.api.internal.Caveats;
import dev.inventory.api.internal.Search;
import dev.inventory.api.internal.Words;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.TraceStep;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Plays a tree of base-stock sites in continuous time. Each demand is ordered at once by every site above it, and each
 * site ships what it has, first come, first served. Negative demand is a return, which flows back the same way.
 */
public final class EventRun {
    private static final double MOST_EVENTS = 2e9;
    private static final double MOST_UNDER_WAY = 1_000_000;
    private static final int CUSTOMERS = -1;

    /** A shipment to a site, or its next demand. At equal times shipments come first, then demands in random order. */
    private record Event(
            double time,
            double rank,
            Stock site,
            double units,
            @Nullable Arrivals source) implements Comparable<Event> {
        @Override
        public int compareTo(Event other) {
            return time == other.time ? Double.compare(rank, other.rank) : Double.compare(time, other.time);
        }
    }

    private final List<Stock> stocks = new ArrayList<>();
    private final PriorityQueue<Event> events = new PriorityQueue<>();
    private final SimulationSettings settings;
    private final @Nullable Consumer<TraceStep> trace;
    private final RandomGenerator random;
    private double now;

    /** The batch being measured; −1 during the warm-up. */
    private int batch = -1;

    private EventRun(List<Site> sites, SimulationSettings settings) {
        this.settings = settings;
        trace = settings.trace().orElse(null);
        random = new SplittableRandom(settings.seed());
        for (Site site : sites) {
            stocks.add(new Stock(
                    site, stocks.size(), site.supplier() == Site.OUTSIDE ? null : stocks.get(site.supplier())));
        }
    }

    /** Plays the sites, which are listed suppliers first, and returns a tally for each. */
    public static List<SiteTally> play(List<Site> sites, SimulationSettings settings, Caveats caveats) {
        return new EventRun(sites, settings).play(caveats);
    }

    private List<SiteTally> play(Caveats caveats) {
        // A base-stock system forgets its start entirely after its longest total lead time.
        double memory =
                stocks.stream().mapToDouble(stock -> stock.totalLeadTime).max().orElseThrow();
        Batches.warnIfShort(memory, settings, caveats);
        now = -Math.ceil(memory) - 1;
        openDoors(caveats);
        playUntil(0);
        for (batch = 0; batch < BatchMeans.BATCHES; batch++) {
            playUntil((double) settings.periods() * (batch + 1) / BatchMeans.BATCHES);
        }
        return stocks.stream().map(stock -> stock.tally).toList();
    }

    private void openDoors(Caveats caveats) {
        double[] leadTimes = stocks.stream()
                .mapToDouble(stock -> stock.site.leadTime())
                .distinct()
                .toArray();
        double eventsPerPeriod = 0;
        double underWay = 0;
        for (Stock stock : stocks) {
            Demand demand = stock.site.demand();
            if (demand != null && (demand.mean() != 0 || demand.variance() > 0)) {
                Arrivals source = Arrivals.of(demand, leadTimes, caveats);
                eventsPerPeriod += source.rate() * (stock.depth + 1);
                underWay += source.rate() * stock.totalLeadTime;
                expect(stock, source);
            }
        }
        requireRoom(eventsPerPeriod * (settings.periods() - now), underWay);
    }

    private static void requireRoom(double events, double underWay) {
        if (underWay > MOST_UNDER_WAY) {
            throw new InvalidInputException(
                    "demand",
                    "About " + Words.number(underWay, 2) + " orders would be under way at once, and the limit is "
                            + Words.number(MOST_UNDER_WAY) + ". Use a larger unit, or gamma demand.");
        }
        if (events > MOST_EVENTS) {
            throw new InvalidInputException(
                    "periods",
                    "The run would take about " + Words.number(events, 2) + " events, and the limit is "
                            + Words.number(MOST_EVENTS) + ". Play fewer periods.");
        }
    }

    private void playUntil(double end) {
        while (!events.isEmpty() && events.element().time() < end) {
            Search.stopIfCancelled();
            Event event = events.remove();
            now = event.time();
            Arrivals source = event.source();
            if (source == null) {
                event.site().receive(event.units());
            } else {
                meetDemand(event.site(), source);
            }
        }
        now = end;
        stocks.forEach(Stock::accrue);
    }

    private void expect(Stock stock, Arrivals source) {
        events.add(new Event(source.after(now, random), random.nextDouble(), stock, 0, source));
    }

    private void meetDemand(Stock shop, Arrivals source) {
        double units = source.lot().sample(random);
        if (units != 0) {
            int claimant = CUSTOMERS;
            for (Stock stock = shop; stock != null; stock = stock.supplier) {
                stock.takeOrder(claimant, units);
                claimant = stock.place;
            }
            receiveWhatNeedsNoTime();
        }
        if (batch >= 0 && units > 0 && !source.flow()) {
            shop.tally.asked[batch] += units;
            shop.tally.served[batch] += Math.max(0, units - shop.backorders());
        }
        expect(shop, source);
    }

    private void receiveWhatNeedsNoTime() {
        while (!events.isEmpty()
                && events.element().time() <= now
                && events.element().source() == null) {
            Event shipment = events.remove();
            shipment.site().receive(shipment.units());
        }
    }

    /** One site's books. */
    private final class Stock implements Backlog.Shipper {
        private final Site site;
        private final int place;
        private final @Nullable Stock supplier;
        private final int depth;
        private final double totalLeadTime;
        private final SiteTally tally;
        private final Backlog backlog;
        private double netStock;
        private double inTransit;
        private double onOrder;
        private double accruedUntil;
        private int lastServed = CUSTOMERS;

        Stock(Site site, int place, @Nullable Stock supplier) {
            this.site = site;
            this.place = place;
            this.supplier = supplier;
            depth = supplier == null ? 1 : supplier.depth + 1;
            totalLeadTime = site.leadTime() + (supplier == null ? 0 : supplier.totalLeadTime);
            tally = new SiteTally(site, supplier == null ? 0 : supplier.site.holdingCost());
            backlog = new Backlog(site.name(), 1);
            netStock = site.level();
        }

        double backorders() {
            return Math.max(0, -netStock);
        }

        void takeOrder(int claimant, double units) {
            accrue();
            netStock -= units;
            onOrder += units;
            if (claimant != CUSTOMERS) {
                backlog.add(claimant, units);
                shipWhatIsDue();
            }
            if (supplier == null) {
                dispatch(units);
            }
            traceStep(0, units);
        }

        void receive(double units) {
            accrue();
            netStock += units;
            inTransit -= units;
            onOrder -= units;
            if (site.demand() == null) {
                shipWhatIsDue();
            }
            traceStep(units, 0);
        }

        @Override
        public void ship(int claimant, double units) {
            lastServed = claimant;
            stocks.get(claimant).dispatch(units);
        }

        private void dispatch(double units) {
            accrue();
            inTransit += units;
            events.add(new Event(now + site.leadTime(), -1, this, units, null));
        }

        private void shipWhatIsDue() {
            double due = netStock >= 0 ? Double.POSITIVE_INFINITY : backlog.total() + netStock;
            double rounding = 1e-12 * backorders();
            if (due > rounding) {
                backlog.fill(due, this);
            } else if (due < -rounding && lastServed != CUSTOMERS) {
                // A return has gone back upstream that this site had already passed on.
                backlog.reinstate(lastServed, -due);
                ship(lastServed, due);
            }
        }

        private void accrue() {
            double elapsed = now - accruedUntil;
            accruedUntil = now;
            if (batch >= 0) {
                tally.periods[batch] += elapsed;
                tally.onHand[batch] += elapsed * Math.max(0, netStock);
                tally.backorders[batch] += elapsed * backorders();
                tally.inTransit[batch] += elapsed * inTransit;
                tally.periodsOwing[batch] +=
                        netStock < -1e-9 * (Math.abs(site.level()) + Math.abs(onOrder)) - 1e-12 ? elapsed : 0;
            }
        }

        private void traceStep(double received, double asked) {
            if (trace != null && batch >= 0) {
                trace.accept(new TraceStep(now, site.name(), received, asked, asked, netStock, netStock + onOrder));
            }
        }
    }
}
