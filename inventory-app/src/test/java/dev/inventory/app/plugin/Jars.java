package dev.inventory.app.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Builds plugin jars from source. */
final class Jars {
    static final String DISTRIBUTIONS = "META-INF/services/dev.inventory.api.demand.DemandDistribution";

    private Jars() {}

    /** Compiles a project's src/main, and returns its classes and resources by path. */
    static Map<String, byte[]> compile(Path main, Path scratch) throws IOException {
        Path classes = Files.createTempDirectory(scratch, "classes");
        Stream<String> sources = read(main.resolve("java")).keySet().stream()
                .map(name -> main.resolve("java").resolve(name).toString());
        Stream<String> options = Stream.of("-proc:none", "-encoding", "UTF-8", "-d", classes.toString());
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, Stream.concat(options, sources).toArray(String[]::new)))
                .isZero();
        Map<String, byte[]> entries = read(classes);
        entries.putAll(read(main.resolve("resources")));
        return entries;
    }

    /** Compiles one class, Sample, and registers it under a service file. */
    static Map<String, byte[]> compile(String service, String source, Path scratch) throws IOException {
        Path main = Files.createTempDirectory(scratch, "main");
        String imports = "import java.util.*; import dev.inventory.api.demand.*; import dev.inventory.api.forecast.*;"
                + "import dev.inventory.api.solver.*; import dev.inventory.api.simulation.*;";
        Files.writeString(Files.createDirectories(main.resolve("java")).resolve("Sample.java"), imports + source);
        Files.createDirectories(main.resolve("resources/META-INF/services"));
        Files.writeString(main.resolve("resources").resolve(service), "Sample");
        return compile(main, scratch);
    }

    static Path write(Path jar, Map<String, byte[]> entries) throws IOException {
        Files.createDirectories(jar.getParent());
        try (var out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (var entry : entries.entrySet()) {
                out.putNextEntry(new JarEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return jar;
    }

    private static Map<String, byte[]> read(Path folder) throws IOException {
        Map<String, byte[]> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(folder.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
            }
        }
        return contents;
    }
}
