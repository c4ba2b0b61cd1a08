package dev.inventory.io.plan;

import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.io.SqlQuery;
import dev.inventory.io.UnusableException;
import dev.inventory.io.file.Failures;
import dev.inventory.io.file.OutputFile;
import dev.inventory.io.table.Encodings;
import dev.inventory.io.table.InputFile;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.representer.Representer;
import org.yaml.snakeyaml.resolver.Resolver;

/**
 * A request in YAML: a {@code version}, and the {@linkplain Setting#key key} of each setting. Paths in it are relative
 * to the file. Each method throws {@link UnusableException} for a file that cannot be used.
 */
public final class SettingsFile {
    static final String VERSION_KEY = "version";

    /** The format that is written. Every earlier one must keep opening. */
    static final int VERSION = 1;

    private SettingsFile() {}

    /** Reads a settings file. */
    public static PlanRequest read(Path file) {
        try {
            InputFile input = InputFile.of(file, System.in);
            try (Reader text = Encodings.read(input)) {
                Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
                return withPaths(
                        new SettingsParser(input.place()).parse(text),
                        path -> folder.resolve(path).toString());
            }
        } catch (IOException failure) {
            throw Failures.of("read", file, failure);
        }
    }

    /** Writes a settings file, whole or not at all. It may not replace any file that the request names. */
    public static void write(PlanRequest request, Path file) {
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        try {
            OutputFile.requireDistinct(
                    file,
                    Stream.concat(
                                    request.inputs().stream(),
                                    request.settings().stream()
                                            .filter(SettingsFile::isFile)
                                            .flatMap(setting -> request.values(setting).stream())
                                            .map(Path::of))
                            .toList());
            Path realFolder = folder.toRealPath();
            try (var draft = new OutputFile(file)) {
                draft.stream()
                        .write(yaml(withPaths(request, path -> relative(path, realFolder)))
                                .getBytes(StandardCharsets.UTF_8));
                draft.commit();
            }
        } catch (IOException failure) {
            throw Failures.of("write", file, failure);
        }
    }

    private static PlanRequest withPaths(PlanRequest request, Function<Path, String> move) {
        PlanRequest moved = request;
        for (Setting setting : request.settings()) {
            if (isFile(setting)) {
                moved = moved.with(setting, List.of());
                for (String name : request.values(setting)) {
                    SqlQuery query = request.queries().get(name);
                    if (query == null) {
                        List<String> names = new ArrayList<>(moved.values(setting));
                        names.add(name.equals("-") ? name : move.apply(Path.of(name)));
                        moved = moved.with(setting, names);
                    } else {
                        moved = moved.withQuery(
                                setting,
                                query.file().map(move).map(query::withFile).orElse(query));
                    }
                }
            }
        }
        return moved;
    }

    private static boolean isFile(Setting setting) {
        return setting.form() == Setting.Form.FILE;
    }

    /** Follows links in the folders, as ".." will, but not in the file's own name, which may be pointed elsewhere next week. */
    private static String relative(Path path, Path realFolder) {
        Path target = path.toAbsolutePath();
        try {
            target = Objects.requireNonNullElse(target.getParent(), target)
                    .toRealPath()
                    .resolve(String.valueOf(target.getFileName()));
        } catch (IOException noSuchFolder) {
            target = target.normalize();
        }
        boolean sameDrive = Objects.equals(target.getRoot(), realFolder.getRoot());
        return (sameDrive ? realFolder.relativize(target) : target).toString().replace(File.separatorChar, '/');
    }

    private static String yaml(PlanRequest request) {
        Map<String, Object> document = new LinkedHashMap<>(Map.of(VERSION_KEY, String.valueOf(VERSION)));
        request.queries().values().stream()
                .findFirst()
                .ifPresent(query -> document.put(QueryYaml.DATABASE, QueryYaml.databaseOf(query)));
        for (Setting setting : request.settings()) {
            List<Object> values = new ArrayList<>();
            for (String value : request.values(setting)) {
                SqlQuery query = isFile(setting) ? request.queries().get(value) : null;
                values.add(query == null ? value : QueryYaml.write(query, document.get(QueryYaml.DATABASE)));
            }
            document.put(
                    setting.key(),
                    setting.form() == Setting.Form.PAIRS
                            ? request.pairs(setting)
                            : setting.isRepeatable() ? values : values.get(0));
        }
        var layout = new DumperOptions();
        layout.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
        layout.setSplitLines(false);
        return new Yaml(new SafeConstructor(new LoaderOptions()), new Representer(layout), layout, new OnlyText())
                .dump(document);
    }

    /** Every value is read back as text, so none needs quotes to keep it from being a number or a date. */
    private static final class OnlyText extends Resolver {
        @Override
        protected void addImplicitResolvers() {
            addImplicitResolver(Tag.NULL, EMPTY, null);
        }
    }
}
