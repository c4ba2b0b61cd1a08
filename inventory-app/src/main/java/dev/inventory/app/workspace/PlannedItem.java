package dev.inventory.app.workspace;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** One item of a run on its way to the database, with a record for each table. */
public record PlannedItem(Index index, Plan plan, Detail detail) {
    /**
     * What is searched and sorted.
     *
     * @param name the key as one text
     * @param words all that a search looks in, in lower case
     * @param transfer whether its supplier is another location, so that its order costs nothing
     * @param weight what is at stake, which puts equally urgent items in order
     * @param minimum the least value of its supplier's order
     */
    public record Index(
            String name,
            String words,
            String supplier,
            boolean transfer,
            int urgency,
            double weight,
            @Nullable Double suggested,
            @Nullable Double unitCost,
            double minimum,
            String status,
            String action,
            @Nullable String runsOut,
            double excess,
            boolean adjusted,
            @Nullable Double available,
            @Nullable Double onOrder,
            @Nullable Double meanDemand,
            @Nullable Double reorderPoint,
            @Nullable Double orderUpTo) {
        /** The urgency of an item that has only an order, of one that a buyer should look at, and of one with no plan. */
        public static final int ORDER = 1;

        public static final int EXCEPTION = 2;
        public static final int ERROR = 3;
    }

    /** The rest of its row, and in {@code cells} its row of the plan's table as JSON. */
    public record Plan(
            List<String> key,
            String description,
            String warning,
            @Nullable Double leadTime,
            @Nullable Double fillRate,
            @Nullable Double packSize,
            @Nullable Double minOrder,
            @Nullable String arrives,
            Outlook outlook,
            String cells) {}

    /** Its charts and reasons, which are most of its size, and so are gzipped. */
    public static final class Detail {
        final byte[] bytes;

        public Detail(String json) {
            var packed = new ByteArrayOutputStream();
            try (var out = new GZIPOutputStream(packed)) {
                out.write(json.getBytes(StandardCharsets.UTF_8));
            } catch (IOException impossible) {
                throw new UncheckedIOException(impossible);
            }
            bytes = packed.toByteArray();
        }

        static String unpack(byte[] bytes) {
            try (var in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
                return new String(in.readAllBytes(), StandardCharsets.UTF_8);
            } catch (IOException damaged) {
                throw new UncheckedIOException(damaged);
            }
        }
    }
}
