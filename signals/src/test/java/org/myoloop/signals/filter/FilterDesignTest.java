package org.myoloop.signals.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilterDesignTest {
  private static final double RATE_HZ = 1000;

  /** The bilinear Butterworth has |H|² = 1 / (1 + (tan(πf/fs) / tan(πfc/fs))^2n). */
  @ParameterizedTest
  @CsvSource({"4,6,2", "4,6,6", "4,6,20", "3,100,150", "1,30,30", "8,200,250"})
  void gainsMatchTheClosedForm(int order, double cutoffHz, double toneHz) {
    double ratio =
        Math.pow(
            Math.tan(Math.PI * toneHz / RATE_HZ) / Math.tan(Math.PI * cutoffHz / RATE_HZ),
            2.0 * order);

    assertThat(gain(FilterDesign.butterworthLowPass(order, cutoffHz, RATE_HZ).causal(tone(toneHz))))
        .isCloseTo(Math.sqrt(1 / (1 + ratio)), within(1e-8));
    assertThat(
            gain(FilterDesign.butterworthHighPass(order, cutoffHz, RATE_HZ).causal(tone(toneHz))))
        .isCloseTo(Math.sqrt(ratio / (1 + ratio)), within(1e-8));
  }

  @Test
  void zeroLagHalvesAToneAtTheCutoffAndLeavesItsPhase() {
    double[] input = tone(6);
    double[] output = FilterDesign.butterworthLowPass(4, 6, RATE_HZ).zeroLag(input);

    for (int i = 3000; i < 5000; i++) {
      assertThat(output[i]).isCloseTo(input[i] / 2, within(1e-9));
    }
  }

  @Test
  void aSettledHighPassIgnoresAnOffset() {
    Filter filter = FilterDesign.butterworthHighPass(4, 30, RATE_HZ).start();
    filter.settleAt(5);

    assertThat(
            DoubleStream.generate(() -> filter.next(5))
                .limit(100)
                .map(Math::abs)
                .max()
                .orElseThrow())
        .isLessThan(1e-12);
  }

  @Test
  void aCutoffAboveHalfTheRateIsRefused() {
    assertThatThrownBy(() -> FilterDesign.butterworthHighPass(4, 30, 50))
        .hasMessageContaining("30 Hz cannot run on samples at 50 Hz");
  }

  private static double[] tone(double hertz) {
    return IntStream.range(0, 8000)
        .mapToDouble(n -> Math.sin(2 * Math.PI * hertz * n / RATE_HZ))
        .toArray();
  }

  private static double gain(double[] output) {
    return Math.sqrt(2 * StatUtils.sumSq(output, 7000, 1000) / 1000);
  }
}
