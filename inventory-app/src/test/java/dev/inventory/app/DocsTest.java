package dev.inventory.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Keeps the manual true: its Java compiles and runs, and its links lead somewhere. */
class DocsTest {
    private static final Path ROOT = Path.of("..");
    private static final Pattern JAVA = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);
    private static final Pattern LINK = Pattern.compile("]\\((?!http|#)([^)#]+)");

    private static final Pattern FILE = Pattern.compile("Path\\.of\\(\"([^\"]+)\"\\)");
    private static final Pattern DECLARATION =
            Pattern.compile("(?m)^ +(?:[a-z ]+ )?DiagnosticType \\w+ =\\s*DiagnosticType\\.(\\w+)\\(\\s*\"([^\"]+)\"");
    private static final Pattern ROW = Pattern.compile("(?m)^\\| (note|warning|error) \\|([^|]+)\\|");
    private static final Pattern CODE = Pattern.compile("`([^`]+)`");

    @TestFactory
    List<DynamicTest> everySnippetRuns(@TempDir Path scratch) throws IOException {
        Map<String, String> pages = new LinkedHashMap<>();
        var source = new StringBuilder(imports()).append("public class Snippets {\n");
        for (Path page : pages()) {
            for (Matcher block = JAVA.matcher(Files.readString(page)); block.find(); ) {
                String method = "snippet" + pages.size();
                pages.put(method, page.getFileName().toString());
                // A block that declares a class is compiled as a local one.
                source.append("public static void %s() throws Exception {%n%s}%n"
                        .formatted(method, inScratch(block.group(1).replaceAll("(?m)^public ", ""), scratch)));
            }
        }
        Path file = Files.writeString(scratch.resolve("Snippets.java"), source + "}");
        var errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, null, errors, "-proc:none", "-encoding", "UTF-8", file.toString());
        assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
        assertThat(pages).isNotEmpty();
        return pages.entrySet().stream()
                .map(snippet -> DynamicTest.dynamicTest(snippet.getValue(), () -> {
                    try (var loader =
                            new URLClassLoader(new URL[] {scratch.toUri().toURL()})) {
                        loader.loadClass("Snippets").getMethod(snippet.getKey()).invoke(null);
                    }
                }))
                .toList();
    }

    @Test
    void everyLinkLeadsToAFile() throws IOException {
        for (Path page : pages()) {
            LINK.matcher(Files.readString(page))
                    .results()
                    .forEach(link -> assertThat(page.resolveSibling(link.group(1)))
                            .as("a link in %s", page)
                            .exists());
        }
    }

    @Test
    void theManualListsEveryDiagnosticCodeWithItsSeverityAndNoOther() throws IOException {
        Set<String> declared = new TreeSet<>();
        try (Stream<Path> files = Files.walk(ROOT)) {
            for (Path file : files.filter(each -> each.toString().matches(".*inventory-\\w+.src.main.*\\.java"))
                    .toList()) {
                DECLARATION
                        .matcher(Files.readString(file))
                        .results()
                        .forEach(found -> declared.add(found.group(1) + " " + found.group(2)));
            }
        }
        Set<String> listed = new TreeSet<>();
        ROW.matcher(Files.readString(ROOT.resolve("docs/diagnostics.md")))
                .results()
                .forEach(row -> CODE.matcher(row.group(2))
                        .results()
                        .forEach(code -> listed.add(row.group(1) + " " + code.group(1))));

        assertThat(listed).isNotEmpty().containsExactlyElementsOf(declared);
    }

    /** Points a snippet's examples at the project's, and its other files at a scratch folder. */
    private static String inScratch(String snippet, Path scratch) {
        return FILE.matcher(snippet).replaceAll(file -> {
            Path path = (file.group(1).startsWith("examples/") ? ROOT : scratch).resolve(file.group(1));
            return Matcher.quoteReplacement("Path.of(\"" + path.toString().replace('\\', '/') + "\")");
        });
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(ROOT.resolve("README.md"), ROOT.resolve("examples/README.md")),
                            docs.filter(page -> page.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    /** Imports only what the libraries export, so that a snippet cannot lean on a hidden class. */
    private static String imports() {
        Stream<String> exported = Stream.of("api", "testkit", "distributions", "policies", "echelon", "planning", "io")
                .flatMap(module ->
                        ModuleFinder.of(ROOT.resolve("inventory-" + module + "/target/classes")).findAll().stream())
                .flatMap(module -> module.descriptor().exports().stream())
                .filter(export -> !export.isQualified())
                .map(ModuleDescriptor.Exports::source);
        return Stream.concat(Stream.of("java.util", "java.util.function"), exported)
                        .map(name -> "import " + name + ".*;\n")
                        .collect(Collectors.joining())
                + "import java.nio.file.Path;\nimport java.time.LocalDate;\n";
    }
}
