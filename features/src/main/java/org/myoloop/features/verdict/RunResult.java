package org.myoloop.features.verdict;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The outcome of a run.
 *
 * @param features the files that its scenarios came from
 * @param tagsLeftOut each tag of each scenario of those files that was not selected
 * @param requirements the text of each that was listed, by its name
 * @param notes anything that a reader should know about the run as a whole
 * @param strict whether an uncovered requirement, or a criterion that has a caveat, is inconclusive
 */
public record RunResult(
    long seed,
    Instant started,
    List<ScenarioResult> scenarios,
    List<FileDigest> features,
    List<String> tagsLeftOut,
    RunProvenance provenance,
    Map<String, String> requirements,
    List<String> notes,
    boolean strict) {
  public RunResult {
    scenarios = List.copyOf(scenarios);
  }

  /** Returns a run by the current user, with no requirements and no baseline. */
  public static RunResult of(
      long seed,
      Instant started,
      List<ScenarioResult> scenarios,
      List<FileDigest> features,
      List<String> tagsLeftOut) {
    return new RunResult(
        seed,
        started,
        scenarios,
        features,
        tagsLeftOut,
        RunProvenance.here(Optional.empty(), List.of("run"), List.of(), List.of()),
        Map.of(),
        List.of(),
        false);
  }

  public RunResult withProvenance(RunProvenance origin, Map<String, String> listed) {
    return new RunResult(
        seed, started, scenarios, features, tagsLeftOut, origin, listed, notes, strict);
  }

  public RunResult withBaselineComparison(
      List<ScenarioResult> compared, List<String> comparisonNotes) {
    return new RunResult(
        seed,
        started,
        compared,
        features,
        tagsLeftOut,
        provenance,
        requirements,
        comparisonNotes,
        strict);
  }

  public RunResult judgedStrictly() {
    return new RunResult(
        seed,
        started,
        scenarios.stream().map(ScenarioResult::judgedStrictly).toList(),
        features,
        tagsLeftOut,
        provenance,
        requirements,
        notes,
        true);
  }

  /** Returns the names of the listed requirements that no scenario of the run covers. */
  public List<String> uncoveredRequirements() {
    return coverage().stream()
        .filter(each -> each.scenarios().isEmpty())
        .map(RequirementCoverage::id)
        .toList();
  }

  /** Returns the scenarios with a criterion that a control meets too. */
  public List<ScenarioResult> metByControls() {
    return scenarios.stream()
        .filter(
            scenario ->
                scenario
                    .evidence()
                    .criteria()
                    .anyMatch(criterion -> !criterion.controls().isEmpty()))
        .toList();
  }

  public long count(Verdict verdict) {
    return scenarios.stream().filter(scenario -> scenario.verdict() == verdict).count();
  }

  public Verdict verdict() {
    Stream<Verdict> ofRequirements =
        strict ? coverage().stream().map(RequirementCoverage::verdict) : Stream.empty();
    return Verdict.ofAll(
        Stream.concat(scenarios.stream().map(ScenarioResult::verdict), ofRequirements).toList());
  }

  public boolean hasWrongInput() {
    return scenarios.stream()
        .anyMatch(s -> s.error().filter(ScenarioResult.StepError::isInputError).isPresent());
  }

  public String tally() {
    return tally(scenarios);
  }

  /**
   * Returns a sentence on the passes that only guard today's behaviour, or nothing if there are
   * none.
   */
  public String describeGuards() {
    long guards =
        scenarios.stream()
            .filter(scenario -> scenario.isGuard() && scenario.verdict() == Verdict.PASSED)
            .count();
    return guards == 0
        ? ""
        : "%d of the passes only guard today's behaviour. They do not show that an estimator is robust or quick."
            .formatted(guards);
  }

  /** Returns text such as "3 passed, 1 failed". */
  public static String tally(List<ScenarioResult> scenarios) {
    return scenarios.stream()
        .collect(
            Collectors.groupingBy(ScenarioResult::verdict, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .map(count -> count.getValue() + " " + count.getKey().label())
        .collect(Collectors.joining(", "));
  }

  public List<RequirementCoverage> coverage() {
    return RequirementCoverage.of(requirements, scenarios, tagsLeftOut);
  }

  /** Returns every file that the run read. */
  public List<FileDigest> files() {
    return Stream.of(
            features.stream(),
            provenance.files().stream(),
            scenarios.stream().flatMap(s -> s.evidence().files().stream()))
        .flatMap(some -> some)
        .distinct()
        .toList();
  }
}
