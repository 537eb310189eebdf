package org.myoloop.features.verdict;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The outcome of one scenario.
 *
 * @param location the file and line where it is written
 * @param error what stopped it, if a step could not be carried out
 * @param baselineChanges how its figures have changed since a baseline, if the run had one
 */
public record ScenarioResult(
    String feature,
    String name,
    String location,
    List<String> tags,
    List<String> steps,
    ScenarioEvidence evidence,
    Optional<StepError> error,
    Duration duration,
    List<BaselineChange> baselineChanges) {
  /**
   * Why a step could not be carried out.
   *
   * @param isInputError whether the scenario or its files are at fault, and not the rig or the
   *     estimator
   */
  public record StepError(String message, boolean isInputError, Optional<Throwable> cause) {}

  public ScenarioResult {
    tags = List.copyOf(tags);
    steps = List.copyOf(steps);
    baselineChanges = List.copyOf(baselineChanges);
  }

  public ScenarioResult withBaselineChanges(List<BaselineChange> changes) {
    return new ScenarioResult(
        feature, name, location, tags, steps, evidence, error, duration, changes);
  }

  ScenarioResult judgedStrictly() {
    return new ScenarioResult(
        feature,
        name,
        location,
        tags,
        steps,
        evidence.judgedStrictly(),
        error,
        duration,
        baselineChanges);
  }

  /** Returns the scenario as one that was stopped before it began, and so has no evidence. */
  public ScenarioResult notRun(StepError reason) {
    return new ScenarioResult(
        feature,
        name,
        location,
        tags,
        steps,
        ScenarioEvidence.NONE,
        Optional.of(reason),
        Duration.ZERO,
        List.of());
  }

  /** Returns the scenario as stopped by wrong input, unless it already has an error. */
  public ScenarioResult withInputError(String message) {
    return new ScenarioResult(
        feature,
        name,
        location,
        tags,
        steps,
        evidence,
        error.or(() -> Optional.of(new StepError(message, true, Optional.empty()))),
        duration,
        baselineChanges);
  }

  /**
   * Tells whether the scenario's limits only guard today's behaviour, so that its pass is no mark
   * of quality.
   */
  public boolean isGuard() {
    return tags.contains("@guard");
  }

  public Verdict verdict() {
    if (error.isPresent()) {
      return Verdict.INCONCLUSIVE;
    }
    return regressions().findAny().isPresent() ? Verdict.FAILED : evidence.verdict();
  }

  /**
   * Returns the figure that sums the scenario up: the first unmet criterion, or else the last
   * criterion on the first measure.
   */
  public Optional<Measurement> headline() {
    return error.isPresent()
        ? Optional.empty()
        : evidence
            .criteria()
            .filter(Measurement::isUnmet)
            .findFirst()
            .or(
                () ->
                    evidence
                        .criteria()
                        .reduce((kept, next) -> next.name().equals(kept.name()) ? next : kept));
  }

  private Stream<BaselineChange> regressions() {
    return baselineChanges.stream().filter(change -> change.kind() == BaselineChange.Kind.WORSE);
  }

  /** Returns why the scenario did not pass; nothing if it did. */
  public List<String> reasons() {
    Stream<String> own =
        error.isEmpty()
            ? evidence.reasons().stream()
            : Stream.concat(
                evidence.criteria().filter(Measurement::isUnmet).map(Measurement::describeFailure),
                Stream.of(error.get().message()));
    return Stream.concat(
            own, regressions().map(change -> "Worse than the baseline: " + change.describe()))
        .toList();
  }
}
