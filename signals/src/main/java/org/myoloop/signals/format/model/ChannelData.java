package org.myoloop.signals.format.model;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.myoloop.signals.Unit;
import org.myoloop.signals.series.Samples;

/**
 * One channel's heading, sample times and values, in the file's own unit. Missing samples are
 * absent, and show as gaps in the times. Immutable.
 */
public final class ChannelData {
  private final ChannelHeading heading;
  private final SampleTimes times;
  private final Samples values;

  public ChannelData(ChannelHeading heading, SampleTimes times, Samples values) {
    this.heading = heading;
    this.times = times;
    this.values = values;
  }

  public ChannelHeading heading() {
    return heading;
  }

  public SampleTimes times() {
    return times;
  }

  public double value(int sample) {
    return values.get(sample);
  }

  /** Returns the unit in ASCII, or as the file spells it if it is not a known unit. */
  public String unitText() {
    return heading.unit() == Unit.NONE ? heading.unitText() : heading.unit().ascii();
  }

  public int samples() {
    return values.count();
  }

  /** Returns a copy of the values, in the channel's unit. */
  public double[] values() {
    return values.toArray();
  }

  Samples series() {
    return values;
  }

  /** Returns the least and the greatest value, among other figures. */
  public DoubleSummaryStatistics summary() {
    return values.stream().summaryStatistics();
  }

  public double startSeconds() {
    return times.secondsAt(0);
  }

  public double endSeconds() {
    return times.secondsAt(values.count() - 1);
  }

  public double seconds() {
    return endSeconds() - startSeconds() + 1 / times.rateHz();
  }

  /** Counts the places where samples were dropped. */
  public int gaps() {
    return (int) times.samplesAfterGaps().count();
  }

  /** Returns the longest time between samples across a gap; zero if there is no gap. */
  public double longestGapSeconds() {
    return gapIntervals().max().orElse(0);
  }

  /** Returns the fraction of the channel's duration for which samples are missing. */
  public double missingFraction() {
    return gapIntervals().map(interval -> interval - 1 / times.rateHz()).sum() / seconds();
  }

  private DoubleStream gapIntervals() {
    return times.samplesAfterGaps().mapToDouble(i -> times.secondsAt(i) - times.secondsAt(i - 1));
  }

  /** Returns values at evenly spaced times, by linear interpolation between neighbours. */
  public double[] interpolateOnGrid(double startSeconds, double rateHz, int frames) {
    return interpolateOnGrid(startSeconds, rateHz, 0, frames);
  }

  /** Returns one stretch of that grid, from a frame up to, but not including, another. */
  public double[] interpolateOnGrid(double startSeconds, double rateHz, int from, int to) {
    return onGrid(
        startSeconds,
        rateHz,
        from,
        to,
        (left, sinceLeftSeconds) ->
            sinceLeftSeconds > 0 && left + 1 < values.count()
                ? values.get(left)
                    + (values.get(left + 1) - values.get(left))
                        * sinceLeftSeconds
                        / (times.secondsAt(left + 1) - times.secondsAt(left))
                : values.get(left));
  }

  /**
   * Returns values at evenly spaced times, by zero-order hold. The value is NaN before the first
   * sample, and wherever the latest sample is more than 1.5 periods old.
   */
  public double[] holdOnGrid(double startSeconds, double rateHz, int frames) {
    return onGrid(
        startSeconds,
        rateHz,
        0,
        frames,
        (left, sinceLeftSeconds) ->
            sinceLeftSeconds < 0 || sinceLeftSeconds * times.rateHz() > 1.5
                ? Double.NaN
                : values.get(left));
  }

  private interface Interpolation {
    double value(int left, double sinceLeftSeconds);
  }

  private double[] onGrid(
      double startSeconds, double rateHz, int from, int to, Interpolation interpolation) {
    double[] result = new double[to - from];
    // A sample this close to a grid time counts as on it, so that rounded timestamps cause
    // no interpolation.
    double snapSeconds = 0.01 / Math.max(rateHz, times.rateHz());
    int left = times.lastSampleBefore(startSeconds + from / rateHz);
    for (int frame = from; frame < to; frame++) {
      double time = startSeconds + frame / rateHz;
      while (left + 1 < values.count() && times.secondsAt(left + 1) <= time + snapSeconds) {
        left++;
      }
      double sinceLeftSeconds = time - times.secondsAt(left);
      result[frame - from] =
          interpolation.value(
              left, Math.abs(sinceLeftSeconds) <= snapSeconds ? 0 : sinceLeftSeconds);
    }
    return result;
  }
}
