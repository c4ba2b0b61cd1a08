package dev.inventory.app.serve;

import com.google.common.base.Throwables;
import dev.inventory.api.diagnostic.SettingNames;
import dev.inventory.app.serve.api.ApiRoutes;
import dev.inventory.app.serve.http.ErrorResponses;
import dev.inventory.app.serve.http.ServerSettings;
import dev.inventory.app.serve.job.Scratch;
import dev.inventory.app.serve.job.Workers;
import dev.inventory.app.serve.workbench.Pages;
import dev.inventory.app.serve.workbench.WorkbenchRoutes;
import dev.inventory.io.UnusableException;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.http.HttpResponseException;
import io.javalin.util.JavalinException;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** The server's life: it starts, tidies up now and then, and leaves no job or file behind. */
public final class WebServer implements AutoCloseable {
    private final ServerSettings settings;
    private final AccessGuard guard;
    private final ErrorResponses failures;
    private final ApiRoutes api;
    private final WorkbenchRoutes workbench;
    private final Scratch scratch;
    private final List<Workers> workers;
    private final CountDownLatch stopped = new CountDownLatch(1);
    private final Javalin javalin;

    @Inject
    WebServer(
            ServerSettings settings,
            AccessGuard guard,
            ErrorResponses failures,
            ApiRoutes api,
            WorkbenchRoutes workbench,
            Scratch scratch,
            @Named(Workers.PROBLEMS) Workers problems,
            @Named(Workers.CATALOGUES) Workers catalogues) {
        this.settings = settings;
        this.guard = guard;
        this.failures = failures;
        this.api = api;
        this.workbench = workbench;
        this.scratch = scratch;
        workers = List.of(problems, catalogues);
        javalin = Javalin.create(this::configure);
    }

    /** Starts to listen, and returns the workbench's address. */
    String start() {
        try {
            javalin.start(settings.address().getHostAddress(), settings.port());
        } catch (JavalinException failure) {
            throw new UnusableException("Cannot listen on " + settings.host() + ":" + settings.port() + ": "
                    + Throwables.getRootCause(failure).getMessage() + ". Give another --port or --host.");
        }
        String host = settings.address().isAnyLocalAddress() ? "localhost" : settings.host();
        return "http://" + host + ":" + javalin.port() + "/";
    }

    /** Returns when the process is told to stop, or this thread is interrupted. */
    void awaitStop() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        try {
            while (!stopped.await(1, TimeUnit.MINUTES)) {
                workbench.dropExpiredJobs();
            }
        } catch (InterruptedException stop) {
            close();
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public synchronized void close() {
        if (stopped.getCount() > 0) {
            workers.forEach(Workers::cancelAll);
            javalin.stop();
            scratch.remove(scratch.root());
            stopped.countDown();
        }
    }

    private void configure(JavalinConfig config) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.prefer405over404 = true;
        config.http.compressionStrategy = CompressionStrategy.NONE;
        config.routes.before(guard::check);
        config.routes.exception(
                Exception.class, (failure, context) -> failures.send(failure, context, SettingNames.FLAGS));
        config.routes.exception(
                HttpResponseException.class, (failure, context) -> failures.send(failure, context, SettingNames.FLAGS));
        Pages.addTo(config.routes);
        api.addTo(config.routes);
        workbench.addTo(config.routes);
    }
}
