package org.myoloop.signals.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SteadyEmgTest {
  private static final double RATE_HZ = 1024;

  /** Takes pairs of a frequency and a peak. Each fits whole cycles into the 4 s. */
  private static SteadyEmg sines(double... hertzAndPeaks) {
    return new SteadyEmg(
        IntStream.range(0, 4096)
            .mapToDouble(
                n ->
                    7
                        + IntStream.range(0, hertzAndPeaks.length / 2)
                            .mapToDouble(
                                i ->
                                    hertzAndPeaks[2 * i + 1]
                                        * Math.sin(
                                            2 * Math.PI * hertzAndPeaks[2 * i] * n / RATE_HZ))
                            .sum())
            .toArray(),
        RATE_HZ);
  }

  @Test
  void aSineKeepsItsFiguresAmongHumAndDrift() {
    SteadyEmg emg = sines(80, 2, 5, 9, 50, 9, 180, 9, 470, 9);

    assertThat(emg.logRms()).isCloseTo(Math.log(Math.sqrt(2)), within(1e-9));
    assertThat(emg.medianFrequencyHz()).isCloseTo(80, within(0.01));
    assertThat(emg.kurtosis()).isCloseTo(1.5, within(0.01));
    assertThat(emg.blockVariance()).isLessThan(1e-5);
  }

  @Test
  void powerAndCorrelationSplitAsTheSquaresOfThePeaks() {
    assertThat(sines(80, 2, 320, 1).highBandShare()).isCloseTo(0.2, within(1e-9));
    assertThat(sines(80, 3, 320, 4).correlation(sines(80, -1))).isCloseTo(-0.6, within(1e-9));
  }
}
