package dev.inventory.api.demand;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.demand.internal.Grids;
import dev.inventory.api.demand.internal.Lattice;
import dev.inventory.api.text.internal.Words;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/** Sums of independent demands that have no closed form: exact on their common lattice where its table fits, on a grid otherwise. */
final class Sums {
    private Sums() {}

    static Demand over(Demand demand, double periods) {
        long count = wholePeriods(periods);
        if (count <= 1) {
            return count == 0 ? ProbabilityTable.certain(0) : demand;
        }
        return sum(List.of(new GridSum.Term(demand, count)));
    }

    static Demand plus(Demand a, Demand b) {
        if (isZero(a) || isZero(b)) {
            return isZero(a) ? b : a;
        }
        return sum(Stream.concat(GridSum.termsOf(a).stream(), GridSum.termsOf(b).stream())
                .toList());
    }

    static long wholePeriods(double periods) {
        if (Require.nonNegative("periods", periods) != Math.rint(periods)) {
            throw new InvalidInputException(
                    "periods",
                    "This demand is defined over whole periods only, not over "
                            + Words.number(periods, 6)
                            + ". Use a whole number, or a type that can be divided: poisson, "
                            + "negative-binomial, compound-poisson, normal or gamma.");
        }
        return (long) periods;
    }

    /** Adds up {@code count} copies, one or more, by doubling. */
    static <T> T repeat(T one, long count, BinaryOperator<T> add) {
        if (count == 1) {
            return one;
        }
        T half = repeat(one, count / 2, add);
        T even = add.apply(half, half);
        return count % 2 == 0 ? even : add.apply(even, one);
    }

    private static Demand sum(List<GridSum.Term> terms) {
        List<Demand> demands = terms.stream().map(GridSum.Term::demand).toList();
        Optional<Lattice> lattice = demands.stream().allMatch(Demand::isExact) ? Lattice.of(demands) : Optional.empty();
        return lattice.filter(common -> fitsTable(terms, common))
                .map(common -> common.inUnits(terms.stream()
                        .map(term -> common.tabulate(term.demand()).over((double) term.count()))
                        .reduce(ProbabilityTable::convolve)
                        .orElseThrow()))
                .orElseGet(() -> new GridSum(terms));
    }

    private static boolean fitsTable(List<GridSum.Term> terms, Lattice lattice) {
        double variance = terms.stream()
                .mapToDouble(term -> term.count() * term.demand().variance())
                .sum();
        return 40 * Math.sqrt(variance) / lattice.step() < Grids.MOST_VALUES
                && terms.stream()
                                .mapToDouble(term -> lattice.width(term.demand()))
                                .sum()
                        < Grids.MOST_VALUES / 4.0;
    }

    private static boolean isZero(Demand demand) {
        return demand.mean() == 0 && demand.variance() == 0;
    }
}
