package org.myoloop.features.verdict;

import java.util.List;
import java.util.Optional;
import org.myoloop.estimators.metrics.Confusion;

/**
 * What one scenario gathered.
 *
 * @param complete whether the last thing done was measured
 * @param notes anything that a reader should know about the data
 */
public record Evidence(
    Optional<String> estimator,
    Optional<RigUsed> rig,
    int subjects,
    List<Measurement> measurements,
    boolean complete,
    List<Plot> plots,
    Optional<Confusion> confusion,
    List<String> notes) {
  public static final Evidence NONE =
      new Evidence(
          Optional.empty(),
          Optional.empty(),
          0,
          List.of(),
          true,
          List.of(),
          Optional.empty(),
          List.of());

  /** A rig, as the report names it. */
  public record RigUsed(String name, String kind, String description, String identity) {}

  public Evidence {
    measurements = List.copyOf(measurements);
    plots = List.copyOf(plots);
    notes = List.copyOf(notes);
  }

  /** Returns the verdict of the criteria alone. With none, nothing has been shown. */
  public Verdict verdict() {
    if (measurements.stream().anyMatch(Measurement::failed)) {
      return Verdict.FAILED;
    }
    return hasCriterion() && complete ? Verdict.PASSED : Verdict.INCONCLUSIVE;
  }

  private boolean hasCriterion() {
    return measurements.stream().anyMatch(m -> m.limit().isPresent());
  }

  /** Returns a sentence on each thing that keeps the criteria from passing. */
  public List<String> complaints() {
    return verdict() == Verdict.INCONCLUSIVE
        ? List.of(
            hasCriterion()
                ? "Nothing judges the steps after the last criterion. Move them up, or add a criterion."
                : "The scenario has no criterion. Add one, such as: Then the R² is at least 0.8")
        : measurements.stream().filter(Measurement::failed).map(Measurement::complaint).toList();
  }
}
