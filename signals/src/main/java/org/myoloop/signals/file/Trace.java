package org.myoloop.signals.file;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Numbers;

/**
 * One channel as its file holds it: in its own unit, at its own times, with its gaps. Immutable.
 */
public final class Trace {
  /** An interval this many times the usual one has lost at least one sample. */
  private static final double GAP_FACTOR = 1.5;

  private final Channel channel;
  private final double[] timesSeconds;
  private final double[] values;

  /** Keeps the arrays, which nobody may change afterwards. Times must not decrease. */
  Trace(Channel channel, double[] timesSeconds, double[] values) {
    this.channel = channel;
    this.timesSeconds = timesSeconds;
    this.values = values;
  }

  /**
   * Returns the rate from the mean of the intervals near the median one, which neither gaps nor
   * rounded time stamps disturb; NaN if most samples share their time with a neighbour.
   */
  static double rateHz(double[] timesSeconds) {
    double[] intervals = new double[timesSeconds.length - 1];
    Arrays.setAll(intervals, i -> timesSeconds[i + 1] - timesSeconds[i]);
    double median = StatUtils.percentile(intervals, 50);
    double mean =
        Arrays.stream(intervals)
            .filter(interval -> interval < GAP_FACTOR * median)
            .average()
            .orElse(Double.NaN);
    return mean > 0 ? Double.parseDouble(Numbers.significant(1 / mean, 7)) : Double.NaN;
  }

  public Channel channel() {
    return channel;
  }

  public int samples() {
    return values.length;
  }

  /** Returns a copy of the values, in the channel's unit. */
  public double[] values() {
    return values.clone();
  }

  /** Returns a copy of the samples' times. */
  public double[] timesSeconds() {
    return timesSeconds.clone();
  }

  double startSeconds() {
    return timesSeconds[0];
  }

  double endSeconds() {
    return timesSeconds[timesSeconds.length - 1];
  }

  public double seconds() {
    return endSeconds() - startSeconds() + 1 / channel.rateHz();
  }

  /** Counts the places where samples were dropped. */
  public int gaps() {
    return (int) gapIntervals().count();
  }

  /** Returns the longest time between samples across a gap; zero if there is no gap. */
  public double longestGapSeconds() {
    return gapIntervals().max().orElse(0);
  }

  /** Returns the share of the trace's time for which samples are missing. */
  public double missingShare() {
    return gapIntervals().map(interval -> interval - 1 / channel.rateHz()).sum() / seconds();
  }

  private DoubleStream gapIntervals() {
    return IntStream.range(1, timesSeconds.length)
        .mapToDouble(i -> timesSeconds[i] - timesSeconds[i - 1])
        .filter(interval -> interval * channel.rateHz() >= GAP_FACTOR);
  }

  /** Returns SI values at evenly spaced times, by linear interpolation between neighbours. */
  double[] onGrid(double startSeconds, double rateHz, int frames) {
    double[] result = new double[frames];
    // Rounded time stamps must not blur samples that already lie on the grid.
    double snapSeconds = 0.01 / channel.rateHz();
    int left = 0;
    for (int frame = 0; frame < frames; frame++) {
      double time = startSeconds + frame / rateHz;
      while (left + 1 < values.length && timesSeconds[left + 1] <= time + snapSeconds) {
        left++;
      }
      double value = values[left];
      double past = time - timesSeconds[left];
      if (past > snapSeconds && left + 1 < values.length) {
        value += (values[left + 1] - value) * past / (timesSeconds[left + 1] - timesSeconds[left]);
      }
      result[frame] = channel.unit().toSi(value);
    }
    return result;
  }
}
