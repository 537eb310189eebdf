package org.myoloop.signals.analysis;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * A steady stretch of one channel's EMG, from 20 to 450 Hz and without mains hum. Its figures are
 * those by which virtual subjects are compared with people. Immutable.
 */
public final class SteadyEmg {
  private static final double LOW_HZ = 20;
  private static final double HIGH_HZ = 450;
  private static final double HUM_HALF_WIDTH_HZ = 2;
  private static final double HIGH_BAND_FROM_HZ = 250;
  private static final double BLOCK_SECONDS = 0.4;

  /** At this rate or below, the hum's harmonics are aliased, so none is removed. */
  private static final double ALIASED_RATE_HZ = 200;

  private final double[] samples;
  private final double rateHz;

  /** Filters by zeroing the bins of a Fourier transform. Hum is removed for both 50 and 60 Hz. */
  public SteadyEmg(double[] emg, double rateHz) {
    double mean = StatUtils.mean(emg);
    int size = 2 * Integer.highestOneBit(emg.length - 1);
    double[][] parts = {
      Arrays.copyOf(Arrays.stream(emg).map(value -> value - mean).toArray(), size), new double[size]
    };
    FastFourierTransformer.transformInPlace(
        parts, DftNormalization.STANDARD, TransformType.FORWARD);
    for (int bin = 0; bin < size; bin++) {
      double hertz = Math.min(bin, size - bin) * rateHz / size;
      if (hertz < LOW_HZ
          || hertz > HIGH_HZ
          || (rateHz > ALIASED_RATE_HZ && (isHum(hertz, 50) || isHum(hertz, 60)))) {
        parts[0][bin] = 0;
        parts[1][bin] = 0;
      }
    }
    FastFourierTransformer.transformInPlace(
        parts, DftNormalization.STANDARD, TransformType.INVERSE);
    this.samples = Arrays.copyOf(parts[0], emg.length);
    this.rateHz = rateHz;
  }

  private static boolean isHum(double hertz, double mainsHz) {
    return Math.abs(Math.IEEEremainder(hertz, mainsHz)) <= HUM_HALF_WIDTH_HZ;
  }

  public double logRms() {
    return logRms(samples);
  }

  private static double logRms(double[] values) {
    return Math.log(StatUtils.populationVariance(values)) / 2;
  }

  public double medianFrequencyHz() {
    return Spectrum.ofPulse(samples, rateHz).medianHz();
  }

  /**
   * Returns the fraction of the power that lies above 250 Hz; NaN if the rate is too low to show
   * any.
   */
  public double highBandShare() {
    Spectrum spectrum = Spectrum.ofPulse(samples, rateHz);
    return rateHz > 2 * HIGH_BAND_FROM_HZ
        ? spectrum.band(HIGH_BAND_FROM_HZ, rateHz).power() / spectrum.power()
        : Double.NaN;
  }

  /** Returns the median kurtosis of blocks of 0.4 s, which is 3 for Gaussian noise. */
  public double kurtosis() {
    return StatUtils.percentile(
        blocks()
            .mapToDouble(
                block ->
                    block.length
                        * Arrays.stream(block).map(x -> x * x * x * x).sum()
                        / Math.pow(StatUtils.sumSq(block), 2))
            .toArray(),
        50);
  }

  /** Returns the variance of ln RMS among blocks of 0.4 s. */
  public double blockVariance() {
    return StatUtils.variance(blocks().mapToDouble(SteadyEmg::logRms).toArray());
  }

  /** Returns the correlation, at no lag, with another channel of the same stretch. */
  public double correlation(SteadyEmg other) {
    return CrossCorrelationLag.correlation(samples, other.samples, 0);
  }

  private Stream<double[]> blocks() {
    int length = (int) Math.round(BLOCK_SECONDS * rateHz);
    return IntStream.range(0, samples.length / length)
        .mapToObj(i -> Arrays.copyOfRange(samples, i * length, (i + 1) * length));
  }
}
