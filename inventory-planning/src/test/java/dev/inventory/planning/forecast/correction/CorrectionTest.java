package dev.inventory.planning.forecast.correction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorrectionTest {
    @Test
    void adamsFirstStepIsATenthOfTheLearningRate() {
        double[] constant = {0};
        var adam = new AdamOptimizer(constant);
        adam.add(2, new double[] {1});
        adam.step(0.1, any -> 0);

        // The first moment is 0.1 × 2, and the corrected second is 2².
        assertThat(constant[0]).isCloseTo(-0.1 * 0.2 / 2, within(1e-9));
    }

    @Test
    void aGammaWithACvOfOneIsExponential() {
        assertThat(new GammaQuantiles(0.9).at(0)).isCloseTo(Math.log(10), within(1e-9));
    }

    @Test
    void aCorrectionIsBoundedAndNeverExtrapolated() {
        // Features of 0 and 2 have a mean of 1 and an sd of 1, so 2 becomes an input of a half. So does 9.
        List<TrainingSample> samples = Stream.of(0, 2)
                .map(x -> new TrainingSample(new HorizonForecast(10, 0.5, 0.4, new double[] {x}), 10, 0.9, 1, 1, 1))
                .toList();
        var correction = new Correction(new FeatureScale(samples, new double[] {0.5, 0.5}), 1);
        correction.hidden[0][0] = 3;
        System.arraycopy(new double[] {0.2, 0.1, 0.4}, 0, correction.meanWeights, 0, 3);
        correction.spreadWeights[0] = 5;
        Correction.Corrected corrected = correction.apply(new HorizonForecast(10, 0.5, 0.4, new double[] {9}));

        assertThat(corrected.meanFactor()).isCloseTo(Math.exp(0.4 * (0.2 * 0.5 + 0.1 + 0.4 * 1.5)), within(1e-12));
        assertThat(corrected.logCv()).isCloseTo(Math.log(0.5) + 2, within(1e-12));
    }

    /** Every forecast is exponential with a mean of 10, and the demands are the quantiles of one with another mean. */
    @ParameterizedTest
    @CsvSource({"10, 1", "13, 1.3"})
    void theLearnerFindsTheTrueMean(double mean, double factor) {
        var forecast = new HorizonForecast(10, 1, 1, new double[0]);
        int count = 30_000;
        List<TrainingSample> samples = IntStream.range(0, count)
                .mapToObj(i -> new TrainingSample(forecast, -mean * Math.log((i + 0.5) / count), 0.9, 1, 1, 1))
                .toList();
        Correction.Corrected learned = CorrectionLearner.learn(samples, true, 1).apply(forecast);

        // The ridge holds back a few hundredths of the move.
        assertThat(learned.meanFactor()).isCloseTo(factor, within(0.03));
        assertThat(learned.logCv()).isCloseTo(0, within(0.05));
    }
}
