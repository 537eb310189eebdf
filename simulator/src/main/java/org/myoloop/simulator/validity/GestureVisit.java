package org.myoloop.simulator.validity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Role;
import org.myoloop.signals.analysis.SteadyEmg;

/**
 * The steady parts of the gestures in one recording, and the figures that are measured on them.
 *
 * @param rests for each repetition of rest, its channels
 * @param efforts the same for each other gesture
 */
public record GestureVisit(List<List<SteadyEmg>> rests, List<List<List<SteadyEmg>>> efforts) {
  // The steady part of a gesture, from its cue.
  private static final double STEADY_FROM_SECONDS = 1;
  private static final double STEADY_TO_SECONDS = 3.8;

  private static final double MIN_STEADY_SECONDS = 0.8;

  // A recording without labels is searched for stretches of this many blocks.
  private static final double SEARCH_BLOCK_SECONDS = 0.4;
  private static final int SEARCH_BLOCKS = 5;

  /** Unless its effort has this many times the power, the quietest stretch is no rest. */
  private static final double MIN_POWER_OVER_REST = 4;

  /**
   * The standard deviations of ln RMS over some holds.
   *
   * @param common that of the mean over channels
   * @param pattern that of what is left, pooled over channels
   */
  record Spread(double common, double pattern) {}

  /**
   * Cuts a recording's EMG into gestures, given each frame's label. A hold that is too short is
   * left out.
   */
  public static GestureVisit of(Recording recording, List<String> labels) {
    Map<String, List<List<SteadyEmg>>> holds = new TreeMap<>();
    List<double[]> emg = emg(recording);
    int start = 0;
    for (int end = 1; end <= labels.size(); end++) {
      if (end == labels.size() || !labels.get(end).equals(labels.get(start))) {
        int from = start + recording.framesIn(STEADY_FROM_SECONDS);
        int to = Math.min(end, start + recording.framesIn(STEADY_TO_SECONDS));
        if (!labels.get(start).isEmpty() && to - from >= recording.framesIn(MIN_STEADY_SECONDS)) {
          holds
              .computeIfAbsent(
                  labels.get(start).toLowerCase(Locale.ROOT), name -> new ArrayList<>())
              .add(hold(emg, from, to, recording.rateHz()));
        }
        start = end;
      }
    }
    List<List<SteadyEmg>> rests = Objects.requireNonNullElse(holds.remove("rest"), List.of());
    return new GestureVisit(rests, List.copyOf(holds.values()));
  }

  /**
   * Takes a recording's quietest stretch of 2 s as its rest, and its steadiest loud one as its
   * effort.
   */
  public static GestureVisit ofUnlabelled(Recording recording) {
    List<double[]> emg = emg(recording);
    int block = recording.framesIn(SEARCH_BLOCK_SECONDS);
    double[] powers =
        IntStream.range(0, block < 2 ? 0 : recording.frames() / block)
            .mapToDouble(
                b ->
                    emg.stream()
                        .mapToDouble(samples -> StatUtils.variance(samples, b * block, block))
                        .sum())
            .toArray();
    List<Integer> starts = IntStream.rangeClosed(0, powers.length - SEARCH_BLOCKS).boxed().toList();
    if (starts.isEmpty()) {
      return new GestureVisit(List.of(), List.of());
    }
    int quiet =
        Collections.min(
            starts, Comparator.comparingDouble(b -> StatUtils.max(powers, b, SEARCH_BLOCKS)));
    int loud =
        Collections.max(
            starts, Comparator.comparingDouble(b -> StatUtils.min(powers, b, SEARCH_BLOCKS)));
    IntFunction<List<List<SteadyEmg>>> stretch =
        b -> List.of(hold(emg, b * block, (b + SEARCH_BLOCKS) * block, recording.rateHz()));
    boolean hasRest =
        StatUtils.min(powers, loud, SEARCH_BLOCKS)
            > MIN_POWER_OVER_REST * StatUtils.max(powers, quiet, SEARCH_BLOCKS);
    return new GestureVisit(
        hasRest ? stretch.apply(quiet) : List.of(), List.of(stretch.apply(loud)));
  }

  private static List<double[]> emg(Recording recording) {
    return recording.channels(Role.EMG).stream()
        .map(channel -> recording.samples(channel.name()))
        .toList();
  }

  private static List<SteadyEmg> hold(List<double[]> emg, int from, int to, double rateHz) {
    return emg.stream()
        .map(samples -> new SteadyEmg(Arrays.copyOfRange(samples, from, to), rateHz))
        .toList();
  }

  /** Returns the mean over holds of a figure of each gesture's strongest channel. */
  double inEffort(ToDoubleFunction<SteadyEmg> figure) {
    return mean(
        efforts.stream()
            .flatMapToDouble(
                holds ->
                    holds.stream().map(hold -> hold.get(strongest(holds))).mapToDouble(figure)));
  }

  /** Returns the mean over rests of a figure's median over channels. */
  double atRest(ToDoubleFunction<SteadyEmg> figure) {
    return mean(
        rests.stream()
            .mapToDouble(
                hold -> StatUtils.percentile(hold.stream().mapToDouble(figure).toArray(), 50)));
  }

  /** Returns the geometric mean of each gesture's strongest RMS over that channel's at rest. */
  double effortOverRest() {
    return rests.isEmpty()
        ? Double.NaN
        : Math.exp(
            mean(
                efforts.stream()
                    .mapToDouble(
                        holds ->
                            meanLogRms(holds)[strongest(holds)]
                                - meanLogRms(rests)[strongest(holds)])));
  }

  /** Returns the mean size of the correlation between each channel and the next, round a ring. */
  double neighbourCorrelation() {
    return mean(
        efforts.stream()
            .flatMap(List::stream)
            .filter(hold -> hold.size() > 1)
            .flatMapToDouble(
                hold ->
                    IntStream.range(0, hold.size())
                        .mapToDouble(
                            c ->
                                Math.abs(
                                    hold.get(c).correlation(hold.get((c + 1) % hold.size()))))));
  }

  /** Returns the spread among the repetitions of a gesture. */
  Spread repetitionSpread() {
    List<Spread> each =
        efforts.stream()
            .filter(holds -> holds.size() > 1)
            .map(holds -> spread(logRms(holds)))
            .toList();
    return pooled(
        part -> mean(each.stream().mapToDouble(spread -> Math.pow(part.applyAsDouble(spread), 2))));
  }

  /**
   * Returns the spread between this visit's means and another's, less what repetitions alone would
   * give.
   */
  Spread changeTo(GestureVisit other) {
    List<Spread> changes =
        IntStream.range(0, efforts.size())
            .mapToObj(
                g -> spread(List.of(meanLogRms(efforts.get(g)), meanLogRms(other.efforts.get(g)))))
            .toList();
    return pooled(
        part ->
            Math.max(
                0,
                mean(
                        changes.stream()
                            .mapToDouble(spread -> Math.pow(part.applyAsDouble(spread), 2)))
                    - mean(
                        Stream.concat(efforts.stream(), other.efforts.stream())
                            .mapToDouble(
                                holds ->
                                    Math.pow(part.applyAsDouble(spread(logRms(holds))), 2)
                                        / holds.size()))));
  }

  /**
   * Returns the spread whose variances a function gives, when told which part of a spread to pool.
   */
  private static Spread pooled(ToDoubleFunction<ToDoubleFunction<Spread>> variance) {
    return new Spread(
        Math.sqrt(variance.applyAsDouble(Spread::common)),
        Math.sqrt(variance.applyAsDouble(Spread::pattern)));
  }

  private static Spread spread(List<double[]> rows) {
    double common = StatUtils.variance(rows.stream().mapToDouble(StatUtils::mean).toArray());
    double pattern =
        mean(
            IntStream.range(0, rows.get(0).length)
                .mapToDouble(
                    c ->
                        StatUtils.variance(
                            rows.stream()
                                .mapToDouble(row -> row[c] - StatUtils.mean(row))
                                .toArray())));
    return new Spread(Math.sqrt(common), Math.sqrt(pattern));
  }

  private static List<double[]> logRms(List<List<SteadyEmg>> holds) {
    return holds.stream()
        .map(hold -> hold.stream().mapToDouble(SteadyEmg::logRms).toArray())
        .toList();
  }

  private static double[] meanLogRms(List<List<SteadyEmg>> holds) {
    return MathArrays.scale(
        1.0 / holds.size(), logRms(holds).stream().reduce(MathArrays::ebeAdd).orElseThrow());
  }

  private static int strongest(List<List<SteadyEmg>> holds) {
    return new ArrayRealVector(meanLogRms(holds)).getMaxIndex();
  }

  private static double mean(DoubleStream values) {
    return values.average().orElse(Double.NaN);
  }
}
