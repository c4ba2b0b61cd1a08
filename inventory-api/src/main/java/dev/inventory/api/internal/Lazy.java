package dev.inventory.api.internal;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An immutable value that is computed on first use. Threads that race may each compute it. */
public final class Lazy<T> {
    private final Supplier<T> source;
    private volatile @Nullable T value;

    /** Defers the given computation. */
    public Lazy(Supplier<T> source) {
        this.source = source;
    }

    /** Returns the value. */
    public T get() {
        T known = value;
        if (known == null) {
            known = source.get();
            value = known;
        }
        return known;
    }
}
