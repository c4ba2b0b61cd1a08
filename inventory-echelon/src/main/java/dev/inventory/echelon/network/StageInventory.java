package dev.inventory.echelon.network;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.simulation.TraceStep;
import dev.inventory.echelon.internal.BackorderQueue;
import dev.inventory.echelon.internal.Drift;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/** One stage's stock in a {@link NetworkState}. */
final class StageInventory implements BackorderQueue.Shipper {
    private static final int CUSTOMERS = -1;

    /** An arc's flow, in the supplier's units. */
    static final class Link {
        private final StageInventory supplier;
        private final double units;
        private double justOrdered;

        /** Shipped, and waiting for the other components. */
        private double delivered;

        private Link(StageInventory supplier, double units) {
            this.supplier = supplier;
            this.units = units;
        }
    }

    final NetworkStage stage;
    private final OrderRule rule;
    private final double tolerance;
    private final BackorderQueue backlog;
    private final List<Link> inputs = new ArrayList<>();
    private final List<Link> outputs = new ArrayList<>();

    /** What was started in each of the last lead time's periods. */
    private final double[] pipeline;

    private int slot;
    private double onHand;
    private double inTransit;
    private double owedToCustomers;
    private double position;
    private double received;
    private double ordered;
    private double asked;

    /** What customers are owed at the period's end, or with lost sales what they went without. */
    private double unmet;

    StageInventory(NetworkStage stage, OrderRule rule, double openingStock, BackorderQueue.Capacity capacity) {
        this.stage = stage;
        this.rule = rule;
        backlog = new BackorderQueue("stage \"" + stage.id() + "\"", capacity);
        pipeline = new double[stage.leadTime() + 1];
        tolerance = Drift.tolerance(Math.abs(rule.ceiling()) + Math.abs(rule.trigger()));
        position = openingStock;
        onHand = Math.max(0, openingStock);
        if (openingStock < 0) {
            owedToCustomers = -openingStock;
            backlog.add(CUSTOMERS, owedToCustomers);
        }
    }

    void supply(StageInventory user, double units) {
        var link = new Link(this, units);
        outputs.add(link);
        user.inputs.add(link);
    }

    /** Takes this period's orders from the stages that it supplies, starting at a random one, and places its own. */
    void order(RandomGenerator random) {
        asked = 0;
        int first = outputs.size() > 1 ? random.nextInt(outputs.size()) : 0;
        for (int i = 0; i < outputs.size(); i++) {
            int output = (first + i) % outputs.size();
            double units = outputs.get(output).justOrdered;
            if (units > 0) {
                backlog.add(output, units);
                asked += units;
            }
        }
        position -= asked;
        double reviewed = rule.reviewed(position, tolerance);
        ordered = reviewed - position;
        position = reviewed;
        for (Link input : inputs) {
            input.justOrdered = ordered * input.units;
        }
    }

    /** Starts all the complete kits, receives what was started a lead time ago, and fills orders. */
    void produce() {
        double started = inputs.isEmpty() ? ordered : Double.POSITIVE_INFINITY;
        for (Link input : inputs) {
            started = Math.min(started, input.delivered / input.units);
        }
        for (Link input : inputs) {
            input.delivered = Math.max(0, input.delivered - started * input.units);
        }
        pipeline[slot] = started;
        slot = slot == stage.leadTime() ? 0 : slot + 1;
        received = pipeline[slot];
        inTransit += started - received;
        onHand = backlog.fill(onHand + received, this);
    }

    /** Meets customers' demand, and returns the units served at once. */
    double sell(double demand, boolean lostSales) {
        double served = Math.min(demand, onHand);
        onHand -= served;
        asked += demand;
        position -= lostSales ? served : demand;
        if (served < demand && !lostSales) {
            backlog.add(CUSTOMERS, demand - served);
            owedToCustomers += demand - served;
        }
        unmet = lostSales ? demand - served : owedToCustomers;
        return served;
    }

    @Override
    public void ship(int claimant, double units) {
        if (claimant == CUSTOMERS) {
            owedToCustomers = backlog.total() == 0 ? 0 : Math.max(0, owedToCustomers - units);
        } else {
            outputs.get(claimant).delivered += units;
        }
    }

    double onHand() {
        return onHand;
    }

    double inTransit() {
        return inTransit;
    }

    double backorders() {
        return backlog.total();
    }

    boolean isShort() {
        Demand demand = stage.demand();
        return demand != null && unmet > Math.max(tolerance, Drift.tolerance(Math.abs(demand.mean())));
    }

    boolean hasOrdered() {
        return ordered > 0;
    }

    double cost() {
        return orderingCost() + holdingCost() + transitCost() + shortageCost();
    }

    double orderingCost() {
        return hasOrdered() ? stage.fixedCost() : 0;
    }

    double holdingCost() {
        return stage.holdingCost() * onHand;
    }

    double shortageCost() {
        return stage.shortageCost() * unmet;
    }

    /** Returns the holding cost of its components, waiting or under way, at their suppliers' rates. */
    double transitCost() {
        double cost = 0;
        for (Link input : inputs) {
            cost += input.supplier.stage.holdingCost() * (input.delivered + inTransit * input.units);
        }
        return cost;
    }

    TraceStep step(long period) {
        return new TraceStep((double) period, stage.id(), received, ordered, asked, onHand - backlog.total(), position);
    }
}
