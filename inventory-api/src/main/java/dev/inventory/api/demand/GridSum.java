package dev.inventory.api.demand;

import dev.inventory.api.demand.internal.GridDemand;
import dev.inventory.api.demand.internal.Grids;
import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleFunction;

/** A sum of independent demands, by convolution on a grid. */
final class GridSum extends GridDemand {
    private static final double TAIL = 1e-15;
    private static final int POINTS_PER_SPREAD = 400;
    private static final int POINTS = 1 << 15;

    /** Independent copies of one demand. */
    record Term(Demand demand, long count) {
        double lowest() {
            return demand.quantile(TAIL);
        }

        double width() {
            return demand.upperQuantile(TAIL) - lowest();
        }
    }

    private final List<Term> terms;

    GridSum(List<Term> terms) {
        super(
                terms.stream().map(Term::demand).toList(),
                total(terms, term -> term.demand().mean()),
                total(terms, term -> term.demand().variance()),
                ladder(terms),
                (step, truncated) ->
                        convolve(terms, step, truncated ? GridSum::addTruncated : ProbabilityTable::convolve));
        this.terms = terms;
    }

    static List<Term> termsOf(Demand demand) {
        return demand instanceof GridSum sum ? sum.terms : List.of(new Term(demand, 1));
    }

    @Override
    public Demand over(double periods) {
        long count = Sums.wholePeriods(periods);
        return count == 0
                ? ProbabilityTable.certain(0)
                : new GridSum(terms.stream()
                        .map(term -> new Term(term.demand(), term.count() * count))
                        .toList());
    }

    private static Ladder ladder(List<Term> terms) {
        double mean = total(terms, term -> term.demand().mean());
        double sd = Math.sqrt(total(terms, term -> term.demand().variance()));
        double spread =
                Math.sqrt(total(terms, term -> Math.pow(Grids.spread(term.demand()), 2)) / total(terms, term -> 1));
        // The last bound keeps the sum of very many terms within one table.
        double step = Math.max(Math.max(spread / POINTS_PER_SPREAD, 16 * Math.ulp(Math.max(mean, 1e-30))), sd / POINTS);
        double widest = terms.stream().mapToDouble(Term::width).max().orElseThrow();
        return new Ladder(total(terms, Term::lowest), step, POINTS, widest);
    }

    private static double total(List<Term> terms, ToDoubleFunction<Term> each) {
        return terms.stream()
                .mapToDouble(term -> term.count() * each.applyAsDouble(term))
                .sum();
    }

    private static ProbabilityTable convolve(List<Term> terms, double step, BinaryOperator<ProbabilityTable> add) {
        ProbabilityTable sum = ProbabilityTable.certain(0);
        for (Term term : terms) {
            int points = (int) Math.min(POINTS, Math.ceil(term.width() / step) + 1);
            var one = ProbabilityTable.of(0, Grids.probabilities(term.demand(), term.lowest(), step, points));
            sum = add.apply(sum, Sums.repeat(one, term.count(), add));
        }
        return sum;
    }

    /** Convolves, and gathers all that lies out of reach on the last point. */
    private static ProbabilityTable addTruncated(ProbabilityTable a, ProbabilityTable b) {
        ProbabilityTable sum = a.convolve(b);
        if (sum.last() < POINTS) {
            return sum;
        }
        double[] kept = new double[POINTS];
        Arrays.setAll(kept, k -> k < POINTS - 1 ? sum.probability(k) : sum.survival(k - 1));
        return ProbabilityTable.of(0, kept);
    }
}
