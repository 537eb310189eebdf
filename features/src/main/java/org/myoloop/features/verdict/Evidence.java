package org.myoloop.features.verdict;

import java.util.List;
import java.util.Optional;

/**
 * What one scenario gathered.
 *
 * @param notes anything that a reader should know about the data
 */
public record Evidence(
    Optional<String> estimator,
    Optional<RigUsed> rig,
    int subjects,
    List<Measurement> measurements,
    List<Plot> plots,
    List<String> notes) {
  public static final Evidence NONE =
      new Evidence(Optional.empty(), Optional.empty(), 0, List.of(), List.of(), List.of());

  /** A rig, as the report names it. */
  public record RigUsed(String name, String kind, String description) {}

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
    return measurements.stream().anyMatch(m -> m.limit().isPresent())
        ? Verdict.PASSED
        : Verdict.INCONCLUSIVE;
  }

  /** Returns a sentence on each thing that keeps the criteria from passing. */
  public List<String> complaints() {
    return verdict() == Verdict.INCONCLUSIVE
        ? List.of("The scenario has no criterion. Add one, such as: Then the R² is at least 0.8")
        : measurements.stream().filter(Measurement::failed).map(Measurement::complaint).toList();
  }
}
