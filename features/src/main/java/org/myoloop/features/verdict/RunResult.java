package org.myoloop.features.verdict;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** The outcome of a run. */
public record RunResult(long seed, Instant started, List<ScenarioResult> scenarios) {
  public RunResult {
    scenarios = List.copyOf(scenarios);
  }

  public long count(Verdict verdict) {
    return scenarios.stream().filter(scenario -> scenario.verdict() == verdict).count();
  }

  public Verdict verdict() {
    return Verdict.ofAll(scenarios.stream().map(ScenarioResult::verdict).toList());
  }

  public boolean hasWrongInput() {
    return scenarios.stream()
        .anyMatch(s -> s.obstacle().filter(ScenarioResult.Obstacle::isInput).isPresent());
  }

  /** Returns text such as "3 passed, 1 failed". */
  public String tally() {
    return Arrays.stream(Verdict.values())
        .filter(v -> count(v) > 0)
        .map(v -> count(v) + " " + v.label())
        .collect(Collectors.joining(", "));
  }
}
