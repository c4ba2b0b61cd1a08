package dev.inventory.planning.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inventory.api.forecast.Forecast;
import dev.inventory.api.forecast.ForecastRequest;
import dev.inventory.api.forecast.History;
import dev.inventory.planning.forecast.correction.Correction;
import dev.inventory.planning.forecast.correction.CorrectionLearner;
import dev.inventory.planning.forecast.correction.HorizonForecast;
import dev.inventory.planning.forecast.fit.AutoFitter;
import dev.inventory.planning.forecast.series.DemandSeries;
import dev.inventory.planning.forecast.smoothing.Ensemble;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each value is worked by hand from the equations of docs/forecast.md. */
class BaselineForecastTest {
    /** After 10, 10 there is one error of zero, beside a prior of 10 + 3² that is worth 3 × 0.7² periods. */
    private static final double VARIANCE = 1.47 * 19 / 2.47;

    /** TSB's four constants average 0.085. The level's own variance is half a period's. */
    private static final double VARIANCE_OF_THREE =
            VARIANCE * 3 * (1 + 0.085 * 2 + 0.085 * 0.085 * 2 * 5 / 6) + VARIANCE / 2 * 9;

    @Test
    void featuresCountSalesAndErrors() {
        var features = new DemandFeatures();
        features.observe(10, 1, 0);
        features.observe(14, 1, 1);

        assertThat(features.variance()).isEqualTo(16);
        features.observe(0, 1, 1);
        assertThat(features.saleShare()).isEqualTo(2 / 3.0);
        assertThat(features.sinceSale()).isOne();
    }

    @Test
    void smoothersAreWeightedByTheirErrors() {
        // Croston-SBA misses a second 10 by 10α/2: 1.5, 0.5 and 0.15. The power is 0.8 × 1.995 / 2.
        double[] likelihoods = {Math.pow(0.0225 / 2.25, 0.798), Math.pow(0.0225 / 0.25, 0.798), 1};
        double sum = Arrays.stream(likelihoods).sum();

        assertThat(filtered(Ensemble.SBA, 10, 10).weights())
                .containsExactly(
                        Arrays.stream(likelihoods).map(each -> each / sum).toArray(), within(1e-9));
    }

    @Test
    void aTotalVariesMoreThanIndependentPeriods() {
        HorizonForecast total = new BaselineForecast(filtered(Ensemble.TSB, 10, 10), null, List.of()).total(3);

        assertThat(total.mean()).isCloseTo(30, within(1e-9));
        assertThat(total.cv()).isCloseTo(Math.sqrt(VARIANCE_OF_THREE) / 30, within(1e-9));
    }

    @Test
    void theVarianceFunctionPassesThroughBothHorizons() {
        Correction none = CorrectionLearner.learn(List.of(), false, 1);
        Forecast forecast = new PooledForecast(
                new BaselineForecast(filtered(Ensemble.TSB, 10, 10), null, List.of()),
                none,
                3,
                new AutoFitter(true),
                List.of());

        assertThat(forecast.total(3).variance()).isCloseTo(VARIANCE_OF_THREE, within(1e-9));
        assertThat(forecast.period(0).variance()).isCloseTo(1.5 * VARIANCE, within(1e-9));
    }

    @Test
    void aGroupsPriorIsTheGeometricMeanOfItsRates() {
        GroupPrior prior = GroupPrior.byGroup(Stream.of(2, 8)
                        .map(rate -> series(History.of(rate).withGroups(List.of("tea"))))
                        .toList())
                .get(List.of("tea"));
        double logVariance = (2 * Math.log(2) * Math.log(2) + 1) / 2;

        assertThat(prior.rate()).isCloseTo(4, within(1e-12));
        assertThat(prior.share(4, 1)).isCloseTo(0.5 / (1 + 4 * logVariance), within(1e-12));
    }

    @Test
    void aSampleIsTheDemandAfterItsOriginWeightedByAge() {
        // With three periods the main horizon is 1, and no total of the other, 3, follows any origin.
        List<IndexedSeries> items = indexed(2.5, 4.5, 8.5);
        var samples = RollingOriginSamples.of(items, Baselines.learn(Ensemble.TSB, items, 52), 1);

        assertThat(samples).isNotEmpty().allSatisfy(sample -> {
            assertThat(sample.demand()).isIn(4.5, 8.5);
            assertThat(sample.weight())
                    .isCloseTo(1 / Math.sqrt(0.1 + (sample.demand() == 4.5 ? 1 / 3.0 : 0)), within(1e-12));
        });
    }

    @ParameterizedTest
    @CsvSource({
        "true, 4, 0, constant",
        "true, 4, 4, poisson",
        "true, 4, 5, negative-binomial",
        "true, 20, 9, normal",
        "true, 2000, 90000, gamma",
        "false, 4, 0.1, normal",
        "false, 4, 1, gamma"
    })
    void theFamilySuitsTheMoments(boolean counted, double mean, double variance, String family) {
        assertThat(new AutoFitter(counted).fit(mean, variance).distribution()).isEqualTo(family);
    }

    private static EnsembleFilter filtered(Ensemble ensemble, double... sales) {
        var filter = new EnsembleFilter(indexed(sales).get(0), new Dormancy(0, 0, 0), ensemble);
        filter.advanceTo(sales.length);
        return filter;
    }

    private static DemandSeries series(History history) {
        return new DemandSeries(history, history.groups(), 0.9, history.length());
    }

    private static List<IndexedSeries> indexed(double... sales) {
        return Patterns.learn(List.of(ForecastRequest.of(History.of(sales), 1, 0.9)))
                .items();
    }
}
