package dev.inventory.planning.forecast.correction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorrectionTest {
    @Test
    void adamsFirstStepIsATenthOfTheLearningRate() {
        double[] constant = {0};
        var adam = new AdamOptimizer(constant);
        adam.add(2, new double[0], new double[0]);
        adam.step(0.1, 0);

        // The first moment is 0.1 × 2, and the corrected second is 2².
        assertThat(constant[0]).isCloseTo(-0.1 * 0.2 / 2, within(1e-9));
    }

    @Test
    void aGammaWithACvOfOneIsExponential() {
        assertThat(new GammaQuantiles(0.9).at(0)).isCloseTo(Math.log(10), within(1e-9));
    }

    @Test
    void aCorrectionIsLinearInTheCentredFeaturesAndBounded() {
        var correction = new Correction(1);
        correction.centre[0] = 1;
        correction.meanCoefficients[0] = 0.2;
        correction.meanCoefficients[1] = 0.1;
        correction.spreadCoefficients[0] = 5;
        var forecast = new HorizonForecast(10, 0.5, 0.4, new double[] {3});

        assertThat(correction.meanFactor(forecast)).isCloseTo(Math.exp(0.4 * (0.1 + 0.2 * 2)), within(1e-12));
        assertThat(correction.logCv(forecast)).isCloseTo(Math.log(0.5) + 2, within(1e-12));
    }

    /** Every forecast is exponential with a mean of 10, and the demands are the quantiles of one with another mean. */
    @ParameterizedTest
    @CsvSource({"10, 1", "13, 1.3"})
    void theLearnerFindsTheTrueMean(double mean, double factor) {
        var forecast = new HorizonForecast(10, 1, 1, new double[0]);
        int count = 30_000;
        List<TrainingSample> samples = IntStream.range(0, count)
                .mapToObj(i -> new TrainingSample(forecast, -mean * Math.log((i + 0.5) / count), 0.9, 1, 1))
                .toList();
        Correction learned = CorrectionLearner.learn(samples, 0, true);

        // The ridge holds back a few hundredths of the move.
        assertThat(learned.meanFactor(forecast)).isCloseTo(factor, within(0.03));
        assertThat(learned.logCv(forecast)).isCloseTo(0, within(0.05));
    }
}
