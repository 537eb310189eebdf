package org.myoloop.features.measure;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Names;

/** Finds a measure by its name or by a common synonym. */
public final class Measures {
  private static final List<Measure> ALL =
      Stream.of(
              EstimatorMeasures.all(),
              ClassMeasures.all(),
              ErrorComponentMeasures.all(),
              LatencyMeasures.all(),
              LinkMeasures.all(),
              ExoskeletonMeasures.all(),
              SteeringMeasures.all(),
              PhysiologyMeasures.all())
          .flatMap(List::stream)
          .toList();

  private static final Map<String, String> SYNONYMS =
      Map.ofEntries(
          Map.entry("coefficient of determination", "r2"),
          Map.entry("normalised rmse", "nrmse"),
          Map.entry("root mean square error", "rmse"),
          Map.entry("mean absolute error", "average absolute error"),
          Map.entry("mae", "average absolute error"),
          Map.entry("maximum error", "greatest error"),
          Map.entry("classification accuracy", "accuracy"),
          Map.entry("active error rate", "active error"),
          Map.entry("false activations at rest", "false activation rate"),
          Map.entry("success rate", "completion rate"),
          Map.entry("overshoots", "overshoot"),
          Map.entry("fitts's law r2", "fitts r2"),
          Map.entry("total latency", "end to end latency"),
          Map.entry("response time", "response latency"),
          Map.entry("mean response latency", "response latency"));

  /** The prefix that names a measure's rise since it was last taken. */
  public static final String CHANGE = "change in the ";

  private Measures() {}

  /**
   * Returns the measure behind the name of a figure, such as "change in the fit" or "amplitude of
   * FCR".
   */
  public static Optional<Measure> underlying(String figure) {
    String name = figure.startsWith(CHANGE) ? figure.substring(CHANGE.length()) : figure;
    return find(figure)
        .or(() -> find(name))
        .or(
            () ->
                ALL.stream()
                    .filter(
                        m -> m.site() != Measure.Site.NONE && name.startsWith(m.name() + " of "))
                    .findFirst());
  }

  public static List<String> names() {
    return ALL.stream().map(Measure::name).toList();
  }

  public static Optional<Measure> find(String words) {
    String wanted = SYNONYMS.getOrDefault(normalised(words), normalised(words));
    return ALL.stream().filter(measure -> normalised(measure.name()).equals(wanted)).findFirst();
  }

  public static Measure named(String words) {
    return find(words)
        .orElseThrow(
            () ->
                new InputException(
                    "No measure is named '%s'. Did you mean '%s'? See 'myoloop list measures'."
                        .formatted(words, Names.nearest(words, names()).orElseThrow())));
  }

  private static String normalised(String name) {
    return name.strip()
        .toLowerCase(Locale.ROOT)
        .replace('-', ' ')
        .replace("²", "2")
        .replace("^2", "2")
        .replace(" squared", "2")
        .replace("normalized", "normalised")
        .replace("neighbors", "neighbours")
        .replace("fiber", "fibre")
        .replaceFirst("^(link|compute) delay$", "$1 latency");
  }
}
