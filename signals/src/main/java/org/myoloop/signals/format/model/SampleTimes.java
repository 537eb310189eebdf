package org.myoloop.signals.format.model;

import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.myoloop.signals.Numbers;
import org.myoloop.signals.series.Samples;

/** The time of each sample of a channel, in seconds from the start of its file. Immutable. */
public final class SampleTimes {
  /** An interval of this many sample periods or more has lost at least one sample. */
  private static final double GAP_FACTOR = 1.5;

  /** This many outlying intervals, evenly spread, are due to rounding or bursts, not to loss. */
  private static final int MIN_OUTLIER_INTERVALS = 20;

  private static final double RATE_TOLERANCE = 0.01;

  private final IntToDoubleFunction seconds;
  private final int count;
  private final double rateHz;

  private SampleTimes(IntToDoubleFunction seconds, int count, double rateHz) {
    this.seconds = seconds;
    this.count = count;
    this.rateHz = rateHz;
  }

  public static SampleTimes regular(double startSeconds, double rateHz, int count) {
    return new SampleTimes(i -> startSeconds + i / rateHz, count, rateHz);
  }

  /** Takes the time of each sample from a function, whose values must not decrease. */
  public static SampleTimes fromFunction(IntToDoubleFunction seconds, int count, double rateHz) {
    return new SampleTimes(seconds, count, rateHz);
  }

  /**
   * Derives the times and the rate from timestamps.
   *
   * <p>The rate comes from the mean of the intervals near the median, so gaps do not bias it.
   * Timestamps that were rounded, or taken in bursts, are replaced by a regular grid. If bursts fit
   * no grid, the rate is NaN.
   */
  public static SampleTimes fromTimestamps(Samples timestamps) {
    int intervals = timestamps.count() - 1;
    RankedIntervals sorted = new RankedIntervals(timestamps);
    double median = (sorted.at((intervals - 1) / 2) + sorted.at(intervals / 2)) / 2;
    double periodSeconds = (timestamps.get(intervals) - timestamps.get(0)) / intervals;
    if (intervals > 2 * MIN_OUTLIER_INTERVALS) {
      double longestRecurring = sorted.at(intervals - MIN_OUTLIER_INTERVALS);
      double longest = sorted.at(intervals - 1);
      boolean bursty =
          sorted.at(intervals / 10) < periodSeconds / 4 && longestRecurring > periodSeconds;
      boolean rounded =
          longestRecurring > GAP_FACTOR * sorted.at(MIN_OUTLIER_INTERVALS)
              && longest < 2.01 * periodSeconds + sorted.at(0);
      double toleranceSeconds =
          bursty ? 1.5 * longestRecurring : 0.9 * Math.max(median, periodSeconds);
      if ((bursty || rounded) && fitsRegularGrid(timestamps, periodSeconds, toleranceSeconds)) {
        double roundestHz =
            DoubleStream.of(100, 10, 1)
                .map(step -> step * Math.rint(1 / periodSeconds / step))
                .filter(hz -> hz > 0 && fitsRegularGrid(timestamps, 1 / hz, toleranceSeconds))
                .findFirst()
                .orElse(roundRate(1 / periodSeconds));
        return regular(timestamps.get(0), roundestHz, timestamps.count());
      }
      if (bursty) {
        return new SampleTimes(timestamps::get, timestamps.count(), Double.NaN);
      }
    }
    double mean =
        IntStream.range(0, intervals)
            .mapToDouble(i -> timestamps.get(i + 1) - timestamps.get(i))
            .filter(interval -> interval < GAP_FACTOR * median)
            .average()
            .orElse(Double.NaN);
    return new SampleTimes(
        timestamps::get, timestamps.count(), mean > 0 ? roundRate(1 / mean) : Double.NaN);
  }

  private static boolean fitsRegularGrid(
      Samples timestamps, double periodSeconds, double toleranceSeconds) {
    return IntStream.range(0, timestamps.count())
        .allMatch(
            i ->
                Math.abs(timestamps.get(i) - timestamps.get(0) - i * periodSeconds)
                    < toleranceSeconds);
  }

  /** Returns whether two rates differ by less than 1 %. */
  public static boolean ratesAgree(double rateHz, double otherHz) {
    return Math.abs(rateHz / otherHz - 1) < RATE_TOLERANCE;
  }

  /** Rounds a computed rate to seven significant digits, which removes floating-point noise. */
  public static double roundRate(double rateHz) {
    return Double.parseDouble(Numbers.significant(rateHz, 7));
  }

  /** Returns the times of some of the samples, at the rate that their own spacing shows. */
  SampleTimes subset(Samples kept) {
    long neighbours =
        IntStream.range(1, kept.count()).filter(i -> kept.get(i) - kept.get(i - 1) == 1).count();
    Samples keptSeconds = kept.map(sample -> secondsAt((int) sample));
    SampleTimes observed = fromTimestamps(keptSeconds);
    // Timestamps alone cannot distinguish rounding from regular loss, but here the lost rows
    // are known.
    return neighbours > (kept.count() - 1) / 2
            && Math.abs(observed.rateHz / rateHz - 1) > 1e-6
            && observed.samplesAfterGaps().findAny().isEmpty()
        ? new SampleTimes(keptSeconds::get, kept.count(), rateHz)
        : observed;
  }

  public double secondsAt(int sample) {
    return seconds.applyAsDouble(sample);
  }

  /** Returns the last sample before a time, or the first sample if there is none. */
  int lastSampleBefore(double timeSeconds) {
    int low = 0;
    for (int high = count; high - low > 1; ) {
      int middle = (low + high) >>> 1;
      if (secondsAt(middle) < timeSeconds) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  public int count() {
    return count;
  }

  public double rateHz() {
    return rateHz;
  }

  /** Returns the index of each sample that follows a gap. */
  public IntStream samplesAfterGaps() {
    return IntStream.range(1, count)
        .filter(i -> (secondsAt(i) - secondsAt(i - 1)) * rateHz >= GAP_FACTOR);
  }
}
