package dev.inventory.api.demand.internal;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.util.ArithmeticUtils;

/**
 * The whole multiples of one step. Demand on a lattice is a count of steps, so a discrete algorithm solves it exactly,
 * however fractional or large its values: {0, 2.5, 7.3} is {0, 25, 73} steps of 0.1.
 *
 * <pre>{@code
 * Lattice lattice = Lattice.of(demand).orElseThrow();
 * ProbabilityTable steps = lattice.tabulate(demand); // if lattice.width(demand) is affordable
 * double level = lattice.toUnits(steps.quantile(0.9));
 * }</pre>
 *
 * <p>The step is kept as a fraction, so three steps of 0.1 are 0.3 and not 0.30000000000000004.
 */
public final class Lattice {
    /** The whole numbers. */
    public static final Lattice UNITS = new Lattice(1, 1);

    /** Admits six decimals, and fractions such as 1/3. */
    private static final long LARGEST_DENOMINATOR = 1_000_000;

    /** Doubles hold every whole number up to here. */
    private static final double MOST_STEPS = 9e15;

    /** The relative error of a value that was typed, or computed in a few operations. */
    private static final double ROUNDING = 2e-15;

    private final double numerator;
    private final double denominator;

    private Lattice(double numerator, double denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    /** Returns the coarsest lattice that holds a demand's values. Empty if it is continuous or they share no step. */
    public static Optional<Lattice> of(Demand demand) {
        if (demand instanceof LatticeDemand scaled) {
            return Optional.of(scaled.lattice());
        }
        if (demand instanceof PointMasses.Source source) {
            return source.pointMasses().lattice();
        }
        if (demand instanceof ProbabilityTable || Grids.hasShortTable(demand)) {
            return Optional.of(of(demand.table()));
        }
        return demand.isDiscrete() ? Optional.of(UNITS) : Optional.empty();
    }

    /** Returns the coarsest lattice that holds all the demands and the given quantities, such as an opening stock. */
    public static Optional<Lattice> of(List<? extends Demand> demands, double... quantities) {
        double[] steps = Arrays.copyOf(quantities, quantities.length + demands.size());
        int count = quantities.length;
        for (Demand demand : demands) {
            Optional<Lattice> own = of(demand);
            if (own.isEmpty()) {
                return own;
            }
            steps[count++] =
                    demand.mean() == 0 && demand.variance() == 0 ? 0 : own.get().step();
        }
        return through(steps);
    }

    private static Lattice of(ProbabilityTable table) {
        long divisor = 0;
        for (long value = table.first(); value <= table.last() && divisor != 1; value++) {
            divisor = table.probability(value) > 0 ? ArithmeticUtils.gcd(value, divisor) : divisor;
        }
        return divisor <= 1 ? UNITS : new Lattice((double) divisor, 1);
    }

    /** Returns the coarsest lattice through the given values, if there is one. It is {@link #UNITS} if all are zero. */
    public static Optional<Lattice> through(double... values) {
        return inFractionsOf(1, values).or(() -> inFractionsOf(smallestSize(values), values));
    }

    /** Returns the units between neighbouring points. */
    public double step() {
        return numerator / denominator;
    }

    /** Returns the resolution in which the points are written: 1 for whole numbers, and 0.1 for a step of 0.3. */
    public double resolution() {
        return Math.min(step(), 1 / denominator);
    }

    /** Returns the units in a number of steps. */
    public double toUnits(double steps) {
        return steps * numerator / denominator;
    }

    /** Returns the steps in a quantity. They are a whole number if it is a point of the lattice but for rounding. */
    public double toSteps(double units) {
        double steps = units * denominator / numerator;
        double nearest = Math.rint(steps);
        return Math.abs(steps - nearest) <= 1e-10 + 4 * ROUNDING * Math.abs(steps) ? nearest : steps;
    }

    /** Returns the quantity a number of steps above another, without the rounding error of adding them. */
    public double offset(double units, double steps) {
        double from = toSteps(units);
        return from == Math.rint(from) ? toUnits(from + steps) + 0.0 : rounded(units + toUnits(steps));
    }

    /** Returns the steps from a demand's smallest value to its largest, which is the length of its table less one. */
    public double width(Demand demand) {
        double tail = ProbabilityTable.TAIL_MASS;
        return toSteps(demand.upperQuantile(tail) - demand.quantile(tail));
    }

    /**
     * Returns the table of a demand that lies on this lattice, counted in steps.
     *
     * @throws dev.inventory.api.InvalidInputException if it is too wide for a table
     */
    public ProbabilityTable tabulate(Demand demand) {
        if (step() == 1 && demand.isDiscrete()) {
            return demand.table();
        }
        PointMasses masses = PointMasses.of(demand).orElseGet(() -> PointMasses.of(demand.table(), UNITS));
        long first = Math.round(toSteps(masses.value(0)));
        long length = Math.round(toSteps(masses.largest())) - first + 1;
        if (length > Grids.MOST_VALUES) {
            throw Grids.tooWide("The demand");
        }
        double[] weights = new double[(int) length];
        for (int i = 0; i < masses.size(); i++) {
            weights[(int) (Math.round(toSteps(masses.value(i))) - first)] += masses.probability(i);
        }
        return ProbabilityTable.of(first, weights);
    }

    /** Returns, in units, a discrete demand that counts this lattice's steps. */
    public Demand inUnits(Demand steps) {
        return step() == 1 ? steps : new LatticeDemand(steps, this);
    }

    /** Removes the rounding error by which 0.1 + 0.2 is not 0.3: keeps fifteen digits of a number that is not whole. */
    public static double rounded(double value) {
        if (value == Math.rint(value)) {
            return value + 0.0; // Adding zero turns −0.0 into 0.0.
        }
        int decimals = 14 - (int) Math.floor(Math.log10(Math.abs(value)));
        double scale = Math.pow(10, decimals);
        return decimals < 0 || decimals > 22 ? value : Math.rint(value * scale) / scale;
    }

    private static Optional<Lattice> inFractionsOf(double unit, double[] values) {
        long parts = 1;
        for (double value : values) {
            parts *= denominatorOf(Math.abs(value) / unit * parts, LARGEST_DENOMINATOR / parts);
            if (parts == 0) {
                return Optional.empty();
            }
        }
        long divisor = 0;
        for (double value : values) {
            double count = Math.abs(value) / unit * parts;
            if (count > MOST_STEPS) {
                return Optional.empty();
            }
            divisor = ArithmeticUtils.gcd(Math.round(count), divisor);
        }
        return Optional.of(divisor == 0 ? UNITS : new Lattice(divisor * unit, (double) parts));
    }

    /** Returns the denominator of x as a short decimal, or else as a fraction. It is 0 if it exceeds the largest. */
    private static long denominatorOf(double x, long largest) {
        for (long power = 1; power <= LARGEST_DENOMINATOR; power *= 10) {
            if (isWhole(x * power)) {
                long denominator = power / ArithmeticUtils.gcd(Math.round(x * power), power);
                return denominator <= largest ? denominator : 0;
            }
        }
        // The convergents of the continued fraction are the only candidates.
        double previous = 0;
        double current = 1;
        for (double rest = x - Math.floor(x); current <= largest; ) {
            if (isWhole(x * current)) {
                return (long) current;
            }
            double term = Math.floor(1 / rest);
            rest = 1 / rest - term;
            double next = term * current + previous;
            previous = current;
            current = next;
        }
        return 0;
    }

    private static double smallestSize(double[] values) {
        return Arrays.stream(values)
                .map(Math::abs)
                .filter(size -> size > 0)
                .min()
                .orElse(1);
    }

    private static boolean isWhole(double x) {
        return Math.abs(x - Math.rint(x)) <= ROUNDING * x;
    }
}
