package dev.inventory.app.serve.workbench;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inventory.app.desk.ControlNames;
import dev.inventory.app.serve.desk.DeskRoutes;
import dev.inventory.app.serve.http.ErrorResponses;
import dev.inventory.app.serve.http.Mount;
import dev.inventory.app.serve.job.ProblemJobs;
import dev.inventory.app.solve.SolveService;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * What only the workbench's own pages call. None of it is API. A user's mistake is an ordinary answer here, with an
 * {@code error} and status 200, since a browser logs any other status as a fault of the page.
 */
public final class WorkbenchRoutes {
    private static final String ROOT = "/workbench";
    private static final long SIMULATED_PERIODS = 20_000;

    private final SolveService solver;
    private final ExplorerCharts charts;
    private final ProblemJobs problems;
    private final DeskRoutes desk;
    private final SetupRoutes setup;
    private final ItemRoutes items;
    private final JobRoutes jobs;
    private final ErrorResponses failures;
    private final ControlNames names = new ControlNames();

    @Inject
    WorkbenchRoutes(
            SolveService solver,
            ExplorerCharts charts,
            ProblemJobs problems,
            DeskRoutes desk,
            SetupRoutes setup,
            ItemRoutes items,
            JobRoutes jobs,
            ErrorResponses failures) {
        this.solver = solver;
        this.charts = charts;
        this.problems = problems;
        this.desk = desk;
        this.setup = setup;
        this.items = items;
        this.jobs = jobs;
        this.failures = failures;
    }

    public void addTo(RoutesConfig routes) {
        Mount mount = Mount.of(routes, ROOT, names, this::gently);
        mount.json(HandlerType.POST, "/solve", answering(solver::solve));
        mount.json(HandlerType.POST, "/curves", answering(charts::costCurves));
        mount.json(HandlerType.POST, "/simulate", answering(problem -> charts.simulation(problem, SIMULATED_PERIODS)));
        desk.addTo(mount);
        setup.addTo(mount);
        items.addTo(mount);
        jobs.addTo(mount);
    }

    public void dropExpiredJobs() {
        jobs.dropExpired();
    }

    private Function<Context, Object> answering(UnaryOperator<ObjectNode> work) {
        return context -> problems.answer(context, problem -> SolveService.answering(problem, work));
    }

    private Handler gently(Handler handler) {
        return context -> {
            try {
                handler.handle(context);
            } catch (RuntimeException | IOException failure) {
                failures.send(failure, context, names);
                context.status(200);
            }
        };
    }
}
