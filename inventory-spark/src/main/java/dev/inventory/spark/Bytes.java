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

    static byte[] of(Serializable value) {
        var bytes = new ByteArrayOutputStream();
        try (var out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        } catch (IOException failure) {
            throw new IllegalStateException(value.getClass().getName() + " cannot be serialized.", failure);
        }
        return bytes.toByteArray();
    }

    /** Reads what {@link #of} wrote. A plugin's classes are on the thread's context class loader. */
    static <T> T read(byte[] bytes, Class<T> type) {
        try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes)) {
            @Override
            protected Class<?> resolveClass(ObjectStreamClass described) throws ClassNotFoundException {
                return Class.forName(
                        described.getName(), false, Thread.currentThread().getContextClassLoader());
            }
        }) {
            return type.cast(in.readObject());
        } catch (IOException | ClassNotFoundException failure) {
            throw new IllegalStateException(type.getName() + " cannot be read back.", failure);
        }
    }
}
