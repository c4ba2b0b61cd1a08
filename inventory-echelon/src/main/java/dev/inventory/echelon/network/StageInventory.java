package dev.inventory.echelon.network;

import dev.inventory.api.simulation.TraceStep;
import dev.inventory.echelon.internal.BackorderQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/** One stage's stock in a {@link PeriodicSimulation}. */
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
    private final BackorderQueue backlog;
    private final List<Link> inputs = new ArrayList<>();
    private final List<Link> outputs = new ArrayList<>();

    /** What was started in each of the last lead time's periods. */
    private final double[] pipeline;

    private double onHand;
    private double inTransit;
    private double owedToCustomers;
    private double position;
    private double received;
    private double ordered;
    private double asked;

    StageInventory(NetworkStage stage, OrderRule rule, BackorderQueue.Capacity capacity) {
        this.stage = stage;
        this.rule = rule;
        backlog = new BackorderQueue("stage \"" + stage.id() + "\"", capacity);
        pipeline = new double[stage.leadTime() + 1];
        onHand = Math.max(0, rule.ceiling());
        position = onHand;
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
        double reviewed = rule.reviewed(position);
        ordered = reviewed - position;
        position = reviewed;
        for (Link input : inputs) {
            input.justOrdered = ordered * input.units;
        }
    }

    /** Starts all the complete kits, receives what was started a lead time ago, and fills orders. */
    void produce(long period) {
        double started = inputs.isEmpty() ? ordered : Double.POSITIVE_INFINITY;
        for (Link input : inputs) {
            started = Math.min(started, input.delivered / input.units);
        }
        for (Link input : inputs) {
            input.delivered = Math.max(0, input.delivered - started * input.units);
        }
        pipeline[Math.floorMod(period + stage.leadTime(), pipeline.length)] = started;
        received = pipeline[Math.floorMod(period, pipeline.length)];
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

    double owedToCustomers() {
        return owedToCustomers;
    }

    boolean hasOrdered() {
        return ordered > 0;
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
