package dev.inventory.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;

/** Java serialization by hand, so that samples and models travel whichever serializer the cluster is set to. */
final class Bytes {
    private Bytes() {}

    static byte[] of(Serializable value) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        return bytes.toByteArray();
    }

    /** Reads what {@link #of} wrote. A plugin's classes are on the thread's context class loader. */
    static <T> T read(byte[] bytes, Class<T> type) throws IOException, ClassNotFoundException {
        try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes)) {
            @Override
            protected Class<?> resolveClass(ObjectStreamClass described) throws ClassNotFoundException {
                return Class.forName(
                        described.getName(), false, Thread.currentThread().getContextClassLoader());
            }
        }) {
            return type.cast(in.readObject());
        }
    }
}
