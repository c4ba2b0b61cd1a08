package dev.inventory.io.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inventory.api.Providers;
import dev.inventory.api.forecast.ForecastRequest;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.api.forecast.History;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.planning.Planner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LookAheadTest {
    private static final int WEEKS = 30;

    /** Notes what each forecast was given, which is all that an order can depend on. */
    private static final class Spy implements Forecaster {
        final List<List<Double>> seen = Collections.synchronizedList(new ArrayList<>());

        @Override
        public String name() {
            return "spy";
        }

        @Override
        public String description() {
            return "Notes its histories.";
        }

        @Override
        public Model learn(List<ForecastRequest> sample) {
            Model real = Providers.discover().forecaster("stationary").learn(sample);
            return (request, fitter) -> {
                History history = request.history();
                seen.add(IntStream.range(0, history.length())
                        .mapToObj(history::demand)
                        .toList());
                return real.forecast(request, fitter);
            };
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {-200, -3, 0, 5000})
    void noLaterCellChangesWhatAnEarlierOrderKnew(int lastCell, @TempDir Path folder) throws IOException {
        List<List<Double>> usual = historiesSeen(folder, 10);

        assertThat(usual).hasSizeGreaterThan(5).anyMatch(history -> history.contains(200.0));
        assertThat(historiesSeen(folder, lastCell)).isEqualTo(usual);
    }

    private static List<List<Double>> historiesSeen(Path folder, int lastCell) throws IOException {
        Path sales = Files.writeString(
                folder.resolve("sales.csv"),
                IntStream.range(0, WEEKS)
                        .mapToObj(week -> "a," + LocalDate.of(2024, 1, 1).plusWeeks(week) + ","
                                + (week == WEEKS - 1 ? lastCell : week == 5 ? 200 : 8 + week % 5) + "\n")
                        .collect(Collectors.joining("", "sku,date,qty\n", "")));
        var spy = new Spy();
        PlanRequest request = PlanRequest.of(sales)
                .with(Setting.HOLDING_COST, 1)
                .with(Setting.SHORTAGE_COST, 9)
                .with(Setting.FORECAST, "spy");
        try (var entries = Pipeline.standard(Providers.of(List.of(spy)))
                .open(request, share -> {})
                .catalogue()
                .entries()) {
            Planner planner = Planner.builder().forecaster(spy).build();
            var unused = planner.backtest(planner.sample(), 10)
                    .replay(entries.findFirst().orElseThrow().item().get());
        }
        return spy.seen.stream().filter(history -> history.size() < WEEKS).toList();
    }
}
