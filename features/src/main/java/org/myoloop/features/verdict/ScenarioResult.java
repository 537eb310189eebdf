package org.myoloop.features.verdict;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The outcome of one scenario.
 *
 * @param place the file and line where it is written
 * @param obstacle what stopped it, if a step could not be carried out
 */
public record ScenarioResult(
    String feature,
    String name,
    String place,
    List<String> tags,
    List<String> steps,
    Evidence evidence,
    Optional<Obstacle> obstacle,
    Duration duration) {
  /**
   * Why a step could not be carried out.
   *
   * @param isInput whether the scenario or its files are at fault, and not the rig or the estimator
   */
  public record Obstacle(String message, boolean isInput, Optional<Throwable> cause) {}

  public ScenarioResult {
    tags = List.copyOf(tags);
    steps = List.copyOf(steps);
  }

  public Verdict verdict() {
    return obstacle.isPresent() ? Verdict.INCONCLUSIVE : evidence.verdict();
  }

  /** Returns why the scenario did not pass; nothing if it did. */
  public List<String> complaints() {
    if (obstacle.isEmpty()) {
      return evidence.complaints();
    }
    Stream<String> failures =
        evidence.measurements().stream().filter(Measurement::failed).map(Measurement::complaint);
    return Stream.concat(failures, Stream.of(obstacle.get().message())).toList();
  }
}
