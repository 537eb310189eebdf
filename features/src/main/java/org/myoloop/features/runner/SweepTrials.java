package org.myoloop.features.runner;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.myoloop.features.plan.ScenarioSweep;
import org.myoloop.features.plan.SweepAxis;

/**
 * A cohort's trials at every level of one disturbance. Each is run when it is first measured. All
 * levels start from the same state and have the same noise, so they differ by the disturbance
 * alone.
 */
public final class SweepTrials {
  private final CohortTrials cohort;
  private final ScenarioSweep spec;
  private final Map<SubjectTrials, List<SubjectTrials>> levelsBySubject = new ConcurrentHashMap<>();

  public SweepTrials(CohortTrials cohort, ScenarioSweep spec) {
    this.cohort = cohort;
    this.spec = spec;
  }

  public SweepAxis axis() {
    return spec.axis();
  }

  /** Measures every subject at every level, and returns the results by level and then by seed. */
  public <T> List<List<T>> map(Function<SubjectTrials, T> measure) {
    List<List<T>> bySubject = cohort.map(subject -> measureLevels(subject, measure));
    return IntStream.range(0, axis().levels().size())
        .mapToObj(level -> bySubject.stream().map(results -> results.get(level)).toList())
        .toList();
  }

  /** Returns the cohort at the mildest level, once that has been measured. */
  public CohortTrials firstLevel() {
    return new CohortTrials(
        cohort.plan(),
        cohort.subjects().stream()
            .map(subject -> Objects.requireNonNull(levelsBySubject.get(subject)).get(0))
            .toList());
  }

  private <T> List<T> measureLevels(SubjectTrials start, Function<SubjectTrials, T> measure) {
    // This refuses a person, who cannot go back to the same state for each level.
    start.subject().virtualSetup();
    List<SubjectTrials> levels = levelsBySubject.computeIfAbsent(start, any -> new ArrayList<>());
    List<T> results = new ArrayList<>();
    for (SweepAxis.Level level : axis().levels()) {
      if (results.size() == levels.size()) {
        levels.add(start.after(level.change()).after(spec.trial()));
      }
      SubjectTrials trials = levels.get(results.size());
      results.add(measure.apply(trials));
      trials.trial().signals().release();
    }
    return results;
  }
}
