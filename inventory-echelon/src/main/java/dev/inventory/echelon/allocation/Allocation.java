package dev.inventory.echelon.allocation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Shares a source's stock among the claims on it, by marginal analysis: each pack goes where it prevents most cost for its
 * units. That is optimal if the packs are alike, to within the strides in which a large stock is handed out.
 */
public final class Allocation {
    /** Bound: a large stock is handed out in about this many strides for each claim, and what is left in finer ones. */
    private static final int STRIDES = 48;

    /** Prices that agree to this many digits are equal, and the claim that has got the least share goes first. */
    private static final double DIGITS = 1e6;

    private static final double ROUNDING = 1e-9;

    private final List<Claim> claims;
    private final double[] sent;
    private double left;

    private record Offer(int claim, double units, double price, double share) {}

    private Allocation(List<Claim> claims, double stock) {
        this.claims = claims;
        sent = new double[claims.size()];
        left = stock;
    }

    /** Returns the units for each claim. None gets more than it wants, and together they get no more than the stock. */
    public static double[] of(List<Claim> claims, double stock) {
        double[] wanted = claims.stream().mapToDouble(Claim::wanted).toArray();
        if (Arrays.stream(wanted).sum() <= stock) {
            return wanted;
        }
        var allocation = new Allocation(claims, Math.max(0, stock));
        double stride = allocation.left / STRIDES / claims.size();
        allocation.handOut(stride);
        allocation.handOut(stride / STRIDES);
        return allocation.sent;
    }

    private void handOut(double stride) {
        var offers = new PriorityQueue<>(Comparator.comparingDouble((Offer offer) -> -offer.price)
                .thenComparingDouble(Offer::share)
                .thenComparingInt(Offer::claim));
        IntStream.range(0, sent.length).forEach(claim -> next(claim, stride).ifPresent(offers::add));
        while (left > 0 && !offers.isEmpty()) {
            Offer best = offers.remove();
            double more = best.units - sent[best.claim];
            if (more <= left * (1 + ROUNDING)) {
                left -= more;
                sent[best.claim] = best.units;
                next(best.claim, stride).ifPresent(offers::add);
            } else if (claims.get(best.claim).step() == 0
                    && sent[best.claim] + left >= claims.get(best.claim).smallest()) {
                sent[best.claim] += left;
                left = 0;
            } else {
                // It may still take as many whole packs as there are.
                next(best.claim, left).filter(fewer -> fewer.units < best.units).ifPresent(offers::add);
            }
        }
    }

    private Optional<Offer> next(int index, double stride) {
        Claim claim = claims.get(index);
        double now = sent[index];
        double step = claim.step();
        double more = step > 0 ? step * Math.rint(now / step + Math.max(1, Math.floor(stride / step))) : now + stride;
        double units = Math.min(claim.wanted(), Math.max(claim.smallest(), more));
        if (units <= now) {
            return Optional.empty();
        }
        double saved =
                claim.cost().applyAsDouble(claim.wanted() - now) - claim.cost().applyAsDouble(claim.wanted() - units);
        double price = saved / (units - now);
        double scale = DIGITS / Math.scalb(1.0, Math.getExponent(price));
        return Optional.of(
                new Offer(index, units, price == 0 ? 0 : Math.rint(price * scale) / scale, now / claim.wanted()));
    }
}
