package dev.inventory.app.serve.upload;

import com.google.common.base.Throwables;
import dev.inventory.app.serve.http.Exchange;
import dev.inventory.app.serve.http.Refusal;
import dev.inventory.app.serve.http.ServerSettings;
import dev.inventory.app.serve.job.Job;
import dev.inventory.app.serve.job.Scratch;
import dev.inventory.app.serve.job.Workers;
import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import io.javalin.http.Context;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/** Receives a catalogue's files and starts the job that uses them. The files last no longer than the job. */
public final class Uploads {
    private static final int MOST_FIELD_BYTES = 4096;
    private static final int LONGEST_NAME = 80;

    /** A job, and the folder for its results. Whoever started it discards it. */
    public record Started<T>(Job<T> job, Path folder) {}

    private final ServerSettings settings;
    private final Scratch scratch;
    private final Workers workers;

    @Inject
    Uploads(ServerSettings settings, Scratch scratch, @Named(Workers.CATALOGUES) Workers workers) {
        this.settings = settings;
        this.scratch = scratch;
        this.workers = workers;
    }

    /** Queues the work that {@code task} makes of the request's upload. */
    public <T> Started<T> start(Context context, Function<Upload, Workers.Work<T>> task) throws IOException {
        Exchange.allowQuery(context);
        return start(folder -> {
            Upload upload = receive(context, folder, Upload.FILES);
            Workers.Work<T> work = task.apply(upload);
            return progress -> run(work, upload, progress);
        });
    }

    /** Queues work that needs only a folder. */
    public <T> Started<T> start(Scratch.InFolder<Workers.Work<T>> task) throws IOException {
        try (Workers.Place place = workers.reserve()) {
            Path folder = scratch.newFolder();
            try {
                return new Started<>(place.start(task.apply(folder)), folder);
            } catch (IOException | RuntimeException failure) {
                scratch.remove(folder);
                throw failure;
            }
        }
    }

    /** Receives files of any kind, and uses them at once. */
    public <T> T withUnsorted(Context context, Function<List<Path>, T> use) throws IOException {
        Workers.Place place = workers.reserve();
        try (place) {
            return scratch.inFolder(folder -> {
                Upload upload = receive(context, folder, List.of(Upload.UNSORTED));
                return use.apply(upload.sent(Upload.UNSORTED));
            });
        }
    }

    /** Cancels a job, and removes its folder as soon as it has stopped. */
    public void discard(Started<?> started) {
        started.job().cancel();
        started.job().whenEnded(() -> scratch.remove(started.folder()));
    }

    private <T> T run(Workers.Work<T> work, Upload upload, DoubleConsumer progress) throws IOException {
        try {
            return work.run(progress);
        } catch (UnusableException unusable) {
            throw upload.refusal(unusable);
        } finally {
            Upload.FILES.forEach(name -> scratch.remove(upload.folder().resolve(name)));
        }
    }

    private Upload receive(Context context, Path folder, List<String> fileParts) throws IOException {
        Map<String, List<Path>> files = new LinkedHashMap<>();
        Map<String, List<String>> fields = new LinkedHashMap<>();
        for (Part part : parts(context, folder)) {
            String name = Objects.toString(part.getName(), "");
            if (!fileParts.contains(name)) {
                String text = text(name, part);
                if (!text.isEmpty()) {
                    fields.computeIfAbsent(name, unused -> new ArrayList<>()).add(text);
                }
            } else if ((files.containsKey(name)
                            && Setting.withKey(name)
                                    .filter(Setting::isRepeatable)
                                    .isEmpty()
                            && !name.equals(Upload.UNSORTED))
                    || part.getSubmittedFileName() == null) {
                throw Refusal.badRequest(name, "Send " + name + " as one file, as with curl -F " + name + "=@FILE.");
            } else {
                List<Path> same = files.computeIfAbsent(name, unused -> new ArrayList<>());
                same.add(save(part, folder.resolve(name).resolve(String.valueOf(same.size()))));
            }
        }

        return new Upload(folder, files, fields);
    }

    private Collection<Part> parts(Context context, Path folder) {
        long most = settings.uploadBytes();
        if (!context.isMultipartFormData()) {
            throw new Refusal(415, "", "Send the files as multipart/form-data, as with curl -F history=@sales.csv.");
        } else if (context.req().getContentLengthLong() > most) {
            throw tooLarge();
        }
        try {
            var limits = new MultipartConfigElement(folder.toString(), most, most, MOST_FIELD_BYTES);
            context.req().setAttribute("org.eclipse.jetty.multipartConfig", limits);
            return context.req().getParts();
        } catch (IOException | ServletException | RuntimeException failure) {
            // Jetty tells its limits from other failures only in words.
            if (String.valueOf(Throwables.getRootCause(failure).getMessage())
                    .matches("(?is).*(exceed|too many|too large).*")) {
                throw tooLarge();
            }

            throw Refusal.badRequest("", "The upload is cut short or is not multipart/form-data. Send it again.");
        }
    }

    private Refusal tooLarge() {
        return new Refusal(
                413,
                Setting.HISTORY.key(),
                "The upload is over the limit of " + settings.uploadMegabytes()
                        + " MB. Gzip the file, or start the server with a higher --max-upload.");
    }

    private static String text(String name, Part part) throws IOException {
        if (part.getSize() > MOST_FIELD_BYTES) {
            throw Refusal.badRequest(
                    name,
                    "\"" + name + "\" is too long for a field. Files go in " + String.join(", ", Upload.FILES) + ".");
        }
        try (InputStream in = part.getInputStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** Messages call a file by its name, so the harmless part of the client's name for it is kept. */
    private static Path save(Part part, Path folder) throws IOException {
        String name =
                part.getSubmittedFileName().replaceAll("(?s).*[/\\\\]", "").replaceAll("[^\\w .()-]", "_");
        name = name.substring(Math.max(0, name.length() - LONGEST_NAME)).replaceAll("^[. ]+|[. ]+$", "");
        Path file = Files.createDirectories(folder).resolve(name.isEmpty() ? "upload" : name);
        try (InputStream in = part.getInputStream()) {
            Files.copy(in, file);
        }
        part.delete();
        return file;
    }
}
