package dev.inventory.echelon.internal;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.internal.Search;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.TraceStep;
import dev.inventory.api.simulation.internal.BatchMeans;
import dev.inventory.api.text.internal.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Plays a tree of base-stock sites in continuous time. Each demand is ordered at once by every site above it, and each
 * site ships what it has, first come, first served. Negative demand is a return, which flows back the same way. An opening
 * stock is that of each site with demand; the others start at their levels.
 */
public final class EventSimulation {
    private static final double MOST_EVENTS = 2e9;
    private static final double MOST_UNDER_WAY = 1_000_000;
    private static final int CUSTOMERS = -1;

    private static final int PARTS = 16;

    private enum Kind {
        SHIPMENT,
        LOT,
        PART_OF_LOT
    }

    /** Something due at a site. At equal times the lowest rank comes first: shipments, then lots, then their parts. */
    private record Event(double time, double rank, Kind kind, Stock site, double units) implements Comparable<Event> {
        @Override
        public int compareTo(Event other) {
            return time == other.time ? Double.compare(rank, other.rank) : Double.compare(time, other.time);
        }
    }

    private final List<Stock> stocks = new ArrayList<>();
    private final PriorityQueue<Event> events = new PriorityQueue<>();
    private final BackorderQueue.Capacity capacity = new BackorderQueue.Capacity();
    private final SimulationSettings settings;
    private final @Nullable Consumer<TraceStep> trace;
    private final RandomGenerator random;
    private double now;

    /** The batch being measured; −1 during the warm-up. */
    private int batch = -1;

    private EventSimulation(List<Site> sites, SimulationSettings settings) {
        this.settings = settings;
        trace = settings.trace().orElse(null);
        random = new SplittableRandom(settings.seed());
        for (Site site : sites) {
            stocks.add(new Stock(
                    site, stocks.size(), site.supplier() == Site.OUTSIDE ? null : stocks.get(site.supplier())));
        }
    }

    /** Plays the sites, which are listed suppliers first, and returns a tally for each. */
    public static List<SiteStatistics> play(List<Site> sites, SimulationSettings settings, Caveats caveats) {
        return new EventSimulation(sites, settings).play(caveats);
    }

    private List<SiteStatistics> play(Caveats caveats) {
        // After its longest total lead time, a base-stock system no longer depends on its initial state.
        double memory =
                stocks.stream().mapToDouble(stock -> stock.totalLeadTime).max().orElseThrow();
        BatchSchedule.warnIfShort(memory, settings, caveats);
        now = settings.openingStock().isPresent() ? 0 : -Math.ceil(memory) - 1;
        scheduleFirstDemands(caveats);
        playUntil(0);
        batch = 0;
        for (Stock stock : stocks) {
            if (stock.site.demand() != null
                    && settings.openingStock().orElse(stock.site.level()) < stock.site.level()) {
                order(stock, 0);
            }
        }
        for (; batch < BatchMeans.BATCHES; batch++) {
            playUntil((double) settings.periods() * (batch + 1) / BatchMeans.BATCHES);
        }
        return stocks.stream().map(stock -> stock.tally).toList();
    }

    private void scheduleFirstDemands(Caveats caveats) {
        double[] leadTimes = stocks.stream()
                .mapToDouble(stock -> stock.site.leadTime())
                .distinct()
                .toArray();
        long retailers =
                stocks.stream().filter(stock -> stock.site.demand() != null).count();
        double eventsPerPeriod = 0;
        double underWay = 0;
        for (Stock stock : stocks) {
            Demand demand = stock.site.demand();
            if (demand != null && (demand.mean() != 0 || demand.variance() > 0)) {
                DemandArrivals source = DemandArrivals.of(demand, leadTimes, caveats);
                stock.source = source;
                stock.parts = source.poisson() || retailers == 1 ? 1 : PARTS;
                eventsPerPeriod += source.rate() * stock.parts * (stock.depth + 1);
                underWay += source.rate()
                        * stock.parts
                        * (stock.totalLeadTime + (source.poisson() ? 0 : 1 / source.rate()));
                scheduleLot(stock);
            }
        }
        requireWithinLimits(eventsPerPeriod * (settings.periods() - now), underWay);
    }

    private static void requireWithinLimits(double events, double underWay) {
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
            switch (event.kind()) {
                case SHIPMENT -> event.site().receive(event.units());
                case LOT -> drawLot(event.site());
                case PART_OF_LOT -> meetDemand(event.site(), event.units());
            }
        }
        now = end;
        stocks.forEach(Stock::accrue);
    }

    private void scheduleLot(Stock retailer) {
        events.add(new Event(retailer.source().after(now, random), 0, Kind.LOT, retailer, 0));
    }

    /** Lots that come at the same moment are interleaved in parts, so that they share a shortage nearly in proportion. */
    private void drawLot(Stock retailer) {
        Demand lot = retailer.source().lot();
        double units = lot.sample(random);
        scheduleLot(retailer);
        if (retailer.parts == 1) {
            meetDemand(retailer, units);
            return;
        }
        double offset = random.nextDouble();
        double before = 0;
        for (int part = 1; part <= PARTS; part++) {
            double share = units * part / PARTS;
            double upTo = lot.isDiscrete() ? Math.floor(share + offset) : share;
            if (upTo != before) {
                events.add(new Event(now, part + random.nextDouble(), Kind.PART_OF_LOT, retailer, upTo - before));
            }
            before = upTo;
        }
    }

    private void meetDemand(Stock retailer, double units) {
        if (units != 0) {
            order(retailer, units);
        }
        if (batch >= 0 && units > 0 && !retailer.source().flow()) {
            retailer.tally.asked[batch] += units;
            retailer.tally.served[batch] += Math.max(0, units - retailer.backorders());
        }
    }

    /** Takes a demand, and passes the retailer's order up to the outside supplier. */
    private void order(Stock retailer, double demand) {
        double ordered = retailer.balance.orderAfter(demand);
        retailer.takeOrder(CUSTOMERS, demand, ordered);
        for (Stock user = retailer; user.supplier != null && ordered != 0; user = user.supplier) {
            user.supplier.takeOrder(user.place, ordered, ordered);
        }
        receiveInstantShipments();
    }

    private void receiveInstantShipments() {
        while (!events.isEmpty()
                && events.element().time() <= now
                && events.element().kind() == Kind.SHIPMENT) {
            Event shipment = events.remove();
            shipment.site().receive(shipment.units());
        }
    }

    /** One site's inventory. */
    private final class Stock implements BackorderQueue.Shipper {
        private final Site site;
        private final int place;
        private final @Nullable Stock supplier;
        private final int depth;
        private final double totalLeadTime;
        private final SiteStatistics tally;
        private final BackorderQueue backlog;
        private final OpeningBalance balance;
        private final double tolerance;
        private @Nullable DemandArrivals source;
        private int parts;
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
            tally = new SiteStatistics(site, supplier == null ? 0 : supplier.site.holdingCost());
            backlog = new BackorderQueue(site.name(), capacity);
            Demand demand = site.demand();
            netStock = demand == null ? site.level() : settings.openingStock().orElse(site.level());
            balance = new OpeningBalance(netStock - site.level());
            tolerance = Drift.tolerance(Math.abs(site.level()) + (demand == null ? 0 : Math.abs(demand.mean())));
        }

        DemandArrivals source() {
            return Objects.requireNonNull(source);
        }

        double backorders() {
            return Math.max(0, -netStock);
        }

        void takeOrder(int claimant, double units, double ordered) {
            accrue();
            netStock -= units;
            onOrder += ordered;
            if (claimant != CUSTOMERS) {
                backlog.add(claimant, units);
                shipWhatIsDue();
            }
            if (supplier == null && ordered != 0) {
                dispatch(ordered);
            }
            traceStep(0, ordered, units);
        }

        void receive(double units) {
            accrue();
            netStock += units;
            inTransit -= units;
            onOrder -= units;
            if (site.demand() == null) {
                shipWhatIsDue();
            }
            traceStep(units, 0, 0);
        }

        @Override
        public void ship(int claimant, double units) {
            lastServed = claimant;
            stocks.get(claimant).dispatch(units);
        }

        private void dispatch(double units) {
            accrue();
            inTransit += units;
            events.add(new Event(now + site.leadTime(), -1, Kind.SHIPMENT, this, units));
        }

        private void shipWhatIsDue() {
            double due = netStock >= 0 ? Double.POSITIVE_INFINITY : backlog.total() + netStock;
            double rounding = 1e-12 * backorders();
            if (due > rounding) {
                backlog.fill(due, this);
            } else if (due < -rounding && lastServed != CUSTOMERS) {
                // Negative demand took back units that this site had already shipped, so the shipment is reversed.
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
                tally.periodsOwing[batch] += netStock < -tolerance ? elapsed : 0;
            }
        }

        private void traceStep(double received, double ordered, double asked) {
            if (trace != null && batch >= 0) {
                trace.accept(new TraceStep(now, site.name(), received, ordered, asked, netStock, netStock + onOrder));
            }
        }
    }
}
