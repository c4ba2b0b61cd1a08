package dev.inventory.io.parquet;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One file of a table that Spark or the like wrote as a folder.
 *
 * @param partition the columns that its folders give, as in {@code store=7/part-0.parquet}
 */
public record ParquetPart(Path path, Map<String, String> partition) {
    private static final String NULL_PARTITION = "__HIVE_DEFAULT_PARTITION__";
    private static final int MOST_LEVELS = 16;

    /** Returns a folder's parts in order of name, which are none if it is not such a table. */
    public static List<ParquetPart> in(Path folder) throws IOException {
        List<ParquetPart> parts = new ArrayList<>();
        addParts(folder, Map.of(), 0, parts);
        if (!parts.isEmpty()
                && Stream.of("_delta_log", ".hoodie").map(folder::resolve).anyMatch(Files::exists)) {
            // Its files include rows that the log says were deleted.
            throw new UnsupportedOperationException("a transaction log");
        }
        return parts;
    }

    private static void addParts(Path folder, Map<String, String> partition, int level, List<ParquetPart> parts)
            throws IOException {
        List<Path> entries;
        try (Stream<Path> listing = Files.list(folder)) {
            entries = listing.sorted().toList();
        }
        for (Path entry : entries) {
            String name = String.valueOf(entry.getFileName());
            int split = name.indexOf('=');
            if (Files.isDirectory(entry)) {
                if (split > 0 && level < MOST_LEVELS) {
                    Map<String, String> deeper = new LinkedHashMap<>(partition);
                    deeper.put(unescaped(name.substring(0, split)), unescaped(name.substring(split + 1)));
                    addParts(entry, Collections.unmodifiableMap(deeper), level + 1, parts);
                }
            } else if (name.endsWith(".parquet") && !name.startsWith(".") && !name.startsWith("_")) {
                parts.add(new ParquetPart(entry, partition));
            }
        }
    }

    private static String unescaped(String text) {
        return text.equals(NULL_PARTITION) ? "" : URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8);
    }
}
