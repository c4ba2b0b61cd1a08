package dev.inventory.io.run;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.history.Timeline;
import dev.inventory.io.output.TableOutput;
import dev.inventory.planning.ItemAnalysis;
import java.io.Closeable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Each item's forecast by period on its way to a file, in a shape that can be read back as adjustments. */
public final class ForecastOutput implements PlanSink, Closeable {
    private static final DiagnosticType NOT_FORECAST =
            DiagnosticType.error("not-forecast", "Not forecast: {item}: {reason}", "");

    private static final List<String> COLUMNS =
            List.of("period", "start", "end", "mean", "sd", "p10", "p50", "p90", "p95");
    private static final double[] QUANTILES = {0.1, 0.5, 0.9, 0.95};

    private final TableOutput table;
    private final Timeline timeline;
    private final int periods;
    private final List<Diagnostic> failures = new ArrayList<>();

    ForecastOutput(TableOutput table, Timeline timeline, int periods) {
        this.table = table;
        this.timeline = timeline;
        this.periods = periods;
    }

    /** A key that is headed like one of the other columns keeps its heading, so that the file joins as the history does. */
    static List<String> header(List<String> keyNames) {
        return Stream.concat(keyNames.stream(), COLUMNS.stream()).toList();
    }

    @Override
    public Runnable prepare(ItemAnalysis analysis) {
        List<String> key = analysis.plan().key();
        List<Diagnostic> said = analysis.plan().diagnostics();
        if (analysis.forecast().isEmpty()) {
            // A location that only supplies others has no sales to forecast.
            return analysis.plan().advice() != null ? () -> {} : failed(key, said.get(said.size() - 1));
        }
        try {
            // A replaced item's demand is in its successor's rows.
            boolean replaced =
                    analysis.item().filter(item -> !item.replacedBy().isEmpty()).isPresent();
            List<List<Object>> rows = IntStream.range(0, replaced ? 0 : periods)
                    .mapToObj(ahead ->
                            row(key, ahead, analysis.forecast().orElseThrow().period(ahead)))
                    .toList();
            return () -> rows.forEach(table::row);
        } catch (InvalidInputException tooFar) {
            return failed(key, tooFar.diagnostic());
        }
    }

    @Override
    public List<Diagnostic> finish() {
        return failures;
    }

    /** Makes the whole table appear. */
    public void commit() {
        table.commit();
    }

    @Override
    public void close() {
        table.close();
    }

    private Runnable failed(List<String> key, Diagnostic reason) {
        return () -> failures.add(NOT_FORECAST.of(String.join(" ", key), reason).forItem(key));
    }

    private List<Object> row(List<String> key, int ahead, Demand demand) {
        List<Object> cells = new ArrayList<>(key);
        cells.add(ahead + 1);
        cells.add(timeline.orderPeriodStart(ahead)
                .<Object>map(day -> day)
                .orElseGet(() -> timeline.orderPeriodLabel(ahead)));
        cells.add(timeline.orderPeriodStart(ahead + 1)
                .<Object>map(day -> day.minusDays(1))
                .orElseGet(() -> timeline.orderPeriodLabel(ahead)));
        cells.addAll(List.of(demand.mean(), demand.sd()));
        Arrays.stream(QUANTILES).forEach(share -> cells.add(Math.max(0, demand.quantile(share))));
        return cells;
    }
}
