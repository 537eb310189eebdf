package org.myoloop.features.verdict;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Unit;
import org.myoloop.signals.series.Samples;

/**
 * Curves over time, thinned to what a screen can show.
 *
 * @param curves by label, each with one value for each time
 * @param isStacked whether the curves are drawn one above another, and not over each other
 * @param classes the name of each value, if the curves are of classes
 */
public record TimePlot(
    String title,
    String unit,
    List<Double> seconds,
    Map<String, List<Double>> curves,
    boolean isStacked,
    List<String> classes) {
  private static final int BUCKETS = 800;

  /**
   * Keeps the minimum and maximum of each bucket of samples, in order, so that no spike is hidden.
   */
  public static TimePlot of(String title, Channel channel, Map<String, double[]> siCurves) {
    Map<String, Samples> series = new LinkedHashMap<>();
    siCurves.forEach((label, values) -> series.put(label, Samples.of(values)));
    return ofSeries(title, channel, series);
  }

  /** Does the same for curves that need not be in memory. */
  public static TimePlot ofSeries(String title, Channel channel, Map<String, Samples> siCurves) {
    int samples = siCurves.values().iterator().next().count();
    int width = Math.max(1, (samples + BUCKETS - 1) / BUCKETS);
    List<Integer> starts = IntStream.iterate(0, s -> s < samples, s -> s + width).boxed().toList();
    Unit unit = channel.displayUnit();
    Map<String, List<Double>> curves = new LinkedHashMap<>();
    siCurves.forEach(
        (label, values) ->
            curves.put(
                label,
                starts.stream()
                    .flatMap(s -> extremes(values, s, Math.min(samples, s + width)))
                    .map(unit::fromSi)
                    .toList()));
    List<Double> seconds =
        starts.stream()
            .flatMap(s -> Stream.of(s + 0.0, s + width / 2.0))
            .map(s -> s / channel.rateHz())
            .toList();
    return new TimePlot(title, unit.symbol(), seconds, curves, false, List.of());
  }

  public TimePlot stacked() {
    return new TimePlot(title, unit, seconds, curves, true, classes);
  }

  public TimePlot ofClasses(List<String> names) {
    return new TimePlot(title, unit, seconds, curves, isStacked, names);
  }

  private static Stream<Double> extremes(Samples values, int from, int to) {
    int min = from;
    int max = from;
    for (int i = from; i < to; i++) {
      min = values.get(i) < values.get(min) ? i : min;
      max = values.get(i) > values.get(max) ? i : max;
    }
    return Stream.of(values.get(Math.min(min, max)), values.get(Math.max(min, max)));
  }
}
