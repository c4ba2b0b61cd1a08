package dev.inventory.planning.work;

import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Work that is spread over the caller's {@link java.util.concurrent.ForkJoinPool}, if it runs in one. Planning starts no thread. */
public final class SharedWork {
    private SharedWork() {}

    /** Returns the results in the inputs' order, so that they are the same on any number of threads. */
    public static <T, R> List<R> map(List<T> inputs, Function<T, R> work) {
        return map(inputs.size(), i -> work.apply(inputs.get(i)));
    }

    /** Does the same for the numbers below a count. */
    public static <R> List<R> map(int count, IntFunction<R> work) {
        IntStream numbers = IntStream.range(0, count);
        return (ForkJoinTask.inForkJoinPool() ? numbers.parallel() : numbers)
                .mapToObj(work)
                .toList();
    }
}
