package org.myoloop.signals.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Looks in one channel's samples for the marks of a faulty sensor: a dead spell, clipping and
 * spikes.
 */
public final class SensorFaults {
  private static final double MIN_DEAD_SECONDS = 1;
  private static final int MIN_DEAD_SAMPLES = 50;
  private static final int NEIGHBOURS = 10;
  private static final int MIN_CLIPPED_SAMPLES = 8;

  /**
   * Raw EMG leaves a rail within milliseconds, while an envelope rests on its floor for longer than
   * this.
   */
  private static final double MIN_REST_SECONDS = 0.05;

  private static final double MIN_SATURATED_SECONDS = 0.25;

  /** A spike stands this many times further from its neighbours than they spread. */
  private static final double SPIKE_PROMINENCE = 10;

  /**
   * No effort is as brief as two of these, so a median over five of them keeps the efforts alone.
   */
  private static final double COARSE_STEP_SECONDS = 0.1;

  /**
   * Consecutive samples that have one value. A slow sensor in a fast stream gives one for each
   * reading.
   */
  private record Run(double value, int samples) {}

  /** Stray readings: how many there were, and the value of the farthest. */
  public record Spikes(int count, double farthest) {}

  private final double[] values;
  private final double rateHz;
  private final List<Run> runs = new ArrayList<>();
  private final double min;
  private final double max;

  /** The smallest change between readings, which is one count of the converter. */
  private final double step;

  /** Lost samples are left out. */
  public SensorFaults(double[] samples, double rateHz) {
    this.values = Arrays.stream(samples).filter(Double::isFinite).toArray();
    this.rateHz = rateHz;
    this.min = StatUtils.min(values);
    this.max = StatUtils.max(values);
    for (int from = 0, to = 1; from < values.length; to++) {
      if (to == values.length || values[to] != values[from]) {
        runs.add(new Run(values[from], to - from));
        from = to;
      }
    }
    this.step =
        IntStream.range(1, runs.size())
            .mapToDouble(i -> Math.abs(reading(i) - reading(i - 1)))
            .min()
            .orElse(0);
  }

  private double reading(int index) {
    return runs.get(index).value();
  }

  public boolean isConstant() {
    return runs.size() == 1;
  }

  /** A switch or a trigger has few levels, and rightly stays at its extremes. */
  private boolean isDigital() {
    return runs.stream().mapToDouble(Run::value).distinct().limit(4).count() < 4;
  }

  /**
   * Returns the longest time for which EMG stood still, if that was long and cannot be a quiet
   * muscle.
   */
  public OptionalDouble deadSeconds() {
    return IntStream.range(0, runs.size())
        .filter(i -> runs.get(i).samples() >= Math.max(MIN_DEAD_SAMPLES, MIN_DEAD_SECONDS * rateHz))
        .filter(
            i ->
                !(isQuietBeside(i, -1) && isQuietBeside(i, 1))
                    && !(reading(i) == min && isEnvelope()))
        .mapToDouble(i -> runs.get(i).samples() / rateHz)
        .max();
  }

  /** Noise below one count also gives long runs, but it enters and leaves them by a few counts. */
  private boolean isQuietBeside(int run, int direction) {
    return IntStream.rangeClosed(1, 3)
        .map(i -> run + direction * i)
        .filter(i -> i >= 0 && i < runs.size())
        .allMatch(i -> Math.abs(reading(i) - reading(run)) < 3.5 * step);
  }

  /** An envelope changes little in 2 ms, and never jumps; raw EMG does both. */
  private boolean isEnvelope() {
    int lag = (int) Math.max(1, Math.round(0.002 * rateHz));
    double[] changes =
        IntStream.range(lag, values.length).mapToDouble(n -> values[n] - values[n - lag]).toArray();
    double[] active = Arrays.stream(values).filter(value -> value != min).toArray();
    return StatUtils.sumSq(changes) < 0.3 * active.length * StatUtils.populationVariance(active);
  }

  /**
   * Returns the share of EMG samples that are clipped. An unclipped signal has few samples near its
   * peaks, whereas a clipped one has more at an extreme than just inside it.
   */
  public double clippedShare() {
    if (isDigital()) {
      return 0;
    }
    return (double) (clippedAt(max) + (restsOnFloor() ? 0 : clippedAt(min))) / values.length;
  }

  private boolean restsOnFloor() {
    return runs.stream()
                .filter(run -> run.value() == min)
                .mapToInt(Run::samples)
                .average()
                .orElseThrow()
            >= Math.max(2, MIN_REST_SECONDS * rateHz)
        || isEnvelope();
  }

  /** An extreme of zero is the floor of a rectified signal. */
  private long clippedAt(double extreme) {
    double nearWidth = Math.max((max - min) / 50, 1.5 * step);
    long at = Arrays.stream(values).filter(value -> value == extreme).count();
    long near =
        Arrays.stream(values)
            .filter(value -> value != extreme && Math.abs(value - extreme) < nearWidth)
            .count();
    return extreme != 0 && at >= MIN_CLIPPED_SAMPLES && at > near ? at : 0;
  }

  /**
   * Returns the share of a torque's or a force's samples that stand at a ceiling. No effort is that
   * steady.
   */
  public double saturatedShare() {
    double peak = Math.max(max, -min);
    double longestOther =
        runs.stream()
            .filter(
                run -> Math.abs(run.value()) > peak / 4 && run.value() != max && run.value() != min)
            .mapToInt(Run::samples)
            .max()
            .orElse(Integer.MAX_VALUE);
    return isDigital()
        ? 0
        : runs.stream()
                .filter(
                    run ->
                        (run.value() == max && max > peak / 4)
                            || (run.value() == min && -min > peak / 4))
                .filter(
                    run ->
                        run.samples() >= Math.max(MIN_SATURATED_SECONDS * rateHz, 5 * longestOther))
                .mapToInt(Run::samples)
                .sum()
            / (double) values.length;
  }

  /**
   * Returns the single readings that stand far from their neighbours, and matter beside the whole
   * signal.
   */
  public Optional<Spikes> spikes() {
    double[] readings = runs.stream().mapToDouble(Run::value).toArray();
    if (readings.length <= 2 * NEIGHBOURS || isDigital()) {
      return Optional.empty();
    }
    double[] smooth = movingMedian(readings, 1);
    double minSize = (StatUtils.max(smooth) - StatUtils.min(smooth)) / 3;
    return summary(
        IntStream.range(1, readings.length - 1)
            .filter(i -> runs.get(i).samples() <= Math.max(1, 2 * COARSE_STEP_SECONDS * rateHz))
            .filter(
                i ->
                    Math.abs(readings[i] - smooth[i - 1])
                            > Math.max(minSize, SPIKE_PROMINENCE * step)
                        && standsOut(readings, i))
            .mapToDouble(i -> readings[i])
            .toArray());
  }

  private static boolean standsOut(double[] readings, int at) {
    DoubleSummaryStatistics near =
        IntStream.rangeClosed(
                Math.max(0, at - NEIGHBOURS), Math.min(readings.length - 1, at + NEIGHBOURS))
            .filter(i -> i != at)
            .mapToDouble(i -> readings[i])
            .summaryStatistics();
    return Math.max(readings[at] - near.getMax(), near.getMin() - readings[at])
        > SPIKE_PROMINENCE * (near.getMax() - near.getMin());
  }

  /**
   * Returns the spikes of a mechanical signal: brief excursions far beyond its range. This finds
   * them even after a slow sensor's readings have been joined by lines.
   */
  public Optional<Spikes> excursions() {
    int stride = (int) Math.max(1, Math.round(COARSE_STEP_SECONDS * rateHz));
    double[] coarse =
        IntStream.iterate(0, n -> n < values.length, n -> n + stride)
            .mapToDouble(n -> values[n])
            .toArray();
    if (coarse.length < NEIGHBOURS || isDigital()) {
      return Optional.empty();
    }
    double[] smooth = movingMedian(coarse, 2);
    double noise =
        StatUtils.percentile(
            IntStream.range(1, runs.size())
                .mapToDouble(i -> Math.abs(reading(i) - reading(i - 1)))
                .toArray(),
            50);
    double margin =
        Math.max(
            2 * (StatUtils.max(smooth) - StatUtils.min(smooth)),
            3
                * Math.max(
                    SPIKE_PROMINENCE * noise,
                    StatUtils.percentile(values, 95) - StatUtils.percentile(values, 5)));
    double low = StatUtils.min(smooth) - margin;
    double high = StatUtils.max(smooth) + margin;
    List<Double> peaks = new ArrayList<>();
    boolean wasOutside = false;
    for (double value : values) {
      boolean isOutside = value < low || value > high;
      if (isOutside && !wasOutside) {
        peaks.add(value);
      } else if (isOutside && Math.abs(value) > Math.abs(peaks.get(peaks.size() - 1))) {
        peaks.set(peaks.size() - 1, value);
      }
      wasOutside = isOutside;
    }
    return summary(peaks.stream().mapToDouble(Double::doubleValue).toArray());
  }

  private Optional<Spikes> summary(double[] peaks) {
    if (peaks.length == 0) {
      return Optional.empty();
    }
    double middle = StatUtils.percentile(values, 50);
    return Optional.of(
        new Spikes(
            peaks.length,
            StatUtils.max(peaks) - middle > middle - StatUtils.min(peaks)
                ? StatUtils.max(peaks)
                : StatUtils.min(peaks)));
  }

  /** Near an end the window keeps its width, so that a spike there is removed too. */
  private static double[] movingMedian(double[] series, int reach) {
    double[] window = new double[2 * reach + 1];
    double[] medians = new double[series.length];
    for (int i = 0; i < series.length; i++) {
      System.arraycopy(
          series,
          Math.max(0, Math.min(i - reach, series.length - window.length)),
          window,
          0,
          window.length);
      Arrays.sort(window);
      medians[i] = window[reach];
    }
    return medians;
  }
}
