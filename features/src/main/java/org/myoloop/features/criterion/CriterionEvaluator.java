package org.myoloop.features.criterion;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.myoloop.features.measure.CohortReadings;
import org.myoloop.features.measure.Measure;
import org.myoloop.features.measure.MeasureAtSite;
import org.myoloop.features.measure.Measures;
import org.myoloop.features.runner.RunContext;
import org.myoloop.features.runner.ScenarioTrials;
import org.myoloop.features.runner.TrialRunner;
import org.myoloop.features.verdict.Limit;
import org.myoloop.features.verdict.Measurement;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Quantity;

/**
 * Takes the measure that a criterion names from a scenario's trials, and holds it against the
 * limit. There is one for each scenario, since a limit may refer to an earlier reading. Not
 * thread-safe.
 */
public final class CriterionEvaluator {
  private static final Pattern ANOVA =
      Pattern.compile("(?i)ANOVA P[ -]value of the (.+?)(?: among (\".+\"))?");

  private final RunContext run;
  private final TrialRunner runner;
  private final ReadingHistory history = new ReadingHistory();

  public CriterionEvaluator(RunContext run, TrialRunner runner) {
    this.run = run;
    this.runner = runner;
  }

  public CriterionFindings require(Criterion criterion, ScenarioTrials trials) {
    Optional<LimitExpression> limit = Optional.of(criterion.limit());
    if (trials.driver().filter(driver -> driver.plan().ignoresVirtualClock()).isPresent()
        && Measures.find(criterion.measure()).filter(Measure::dependsOnArrivalTimes).isPresent()) {
      return CriterionFindings.note(
              "Another program runs by the wall clock, so a limit on the %s that is meant for a virtual one is only reported."
                  .formatted(criterion.measure()))
          .and(report(criterion.measure(), limit, criterion.claim(), trials));
    }
    return evaluate(criterion.measure(), limit, criterion.claim(), trials);
  }

  /** Judges a measure that is not one of ours. The criterion gives only the limit and the claim. */
  public CriterionFindings require(Measure measure, Criterion criterion, ScenarioTrials trials) {
    return evaluate(
        new MeasureAtSite(measure, Optional.empty()),
        false,
        Optional.of(criterion.limit()),
        criterion.claim(),
        trials);
  }

  /** Judges the claim that a criterion holds at every level of the last sweep, up to this one. */
  public CriterionFindings requireUpTo(Criterion criterion, Quantity level, ScenarioTrials trials) {
    return SweepCriterionEvaluator.requireUpTo(criterion, level, references(trials));
  }

  /** Measures a figure that decides nothing, perhaps beside a published range. */
  public CriterionFindings report(
      String measure,
      Optional<LimitExpression> published,
      CohortClaim claim,
      ScenarioTrials trials) {
    if (trials.sweep().isPresent()) {
      return SweepCriterionEvaluator.report(MeasureAtSite.parse(measure), trials);
    }
    return evaluate(
            measure,
            published,
            claim.kind() == CohortClaim.Kind.EVERY ? CohortClaim.MEDIAN : claim,
            trials)
        .asReportOnly();
  }

  private CriterionFindings evaluate(
      String text, Optional<LimitExpression> limit, CohortClaim claim, ScenarioTrials trials) {
    Matcher anova = ANOVA.matcher(text);
    if (anova.matches()) {
      MeasureAtSite measure = MeasureAtSite.parse(anova.group(1));
      return CriterionFindings.of(
          AnovaCriterion.judge(
              measure.name(), anovaGroups(measure, anova.group(2), trials), limit, claim));
    }
    boolean isChange = text.startsWith(Measures.CHANGE);
    return evaluate(
        MeasureAtSite.parse(isChange ? text.substring(Measures.CHANGE.length()) : text),
        isChange,
        limit,
        claim,
        trials);
  }

  private CriterionFindings evaluate(
      MeasureAtSite measure,
      boolean isChange,
      Optional<LimitExpression> limit,
      CohortClaim claim,
      ScenarioTrials trials) {
    CohortReadings now = read(measure, trials);
    CohortReadings readings =
        isChange
            ? now.minus(
                history.latestBefore(measure.name(), trials).readings(),
                Measures.CHANGE + measure.name())
            : now;
    ReferenceResolver resolver = references(trials);
    Function<ReferenceValue, CohortReadings> resolve =
        reference ->
            (isChange ? resolver.change(measure, reference) : resolver.readings(measure, reference))
                .requireUnitOf(readings);
    Map<ReferenceValue, CohortReadings> compared = new LinkedHashMap<>();
    List<Limit> limits =
        limit
            .map(
                given ->
                    given.resolveEach(
                        measure.measure(),
                        readings,
                        reference -> compared.computeIfAbsent(reference, resolve)))
            .orElse(List.of());
    Measurement judged = CohortVerdict.judge(claim, readings, limits);
    if (!judged.isUnmet()
        && limit.isPresent()
        && compared.values().stream().anyMatch(other -> other.hostSeconds() > 0)) {
      List<Limit> unstalled =
          limit
              .get()
              .resolveEach(
                  measure.measure(),
                  readings,
                  reference -> compared.computeIfAbsent(reference, resolve).withoutHostStalls());
      judged =
          CohortVerdict.judge(claim, readings, unstalled).isUnmet()
              ? judged.inconclusiveBecause(
                  "The host stalled while the other value was timed, which could account for the pass.")
              : judged;
    }
    if (!isChange && trials.cohort().isPresent()) {
      judged = CaveatCheck.annotate(judged, measure, claim, trials.requireCohort(), limits);
    }
    CriterionFindings findings = withComparisons(judged, readings, compared);
    for (String part : measure.measure().parts()) {
      findings = findings.and(report(part, Optional.empty(), CohortClaim.MEDIAN, trials));
    }
    return findings;
  }

  private static CriterionFindings withComparisons(
      Measurement measurement,
      CohortReadings readings,
      Map<ReferenceValue, CohortReadings> compared) {
    String comparison =
        compared.entrySet().stream()
            .map(other -> readings.describeAgainst(other.getValue(), other.getKey().description()))
            .collect(Collectors.joining(" "));
    List<String> notes =
        compared.entrySet().stream()
            .filter(other -> other.getKey().kind() != ReferenceValue.Kind.RIG)
            .filter(other -> Arrays.equals(other.getValue().values(), readings.values()))
            .map(
                other ->
                    "The %s equals %s to the last digit, so it may have been compared with itself."
                        .formatted(readings.name(), other.getKey().description()))
            .toList();
    return new CriterionFindings(List.of(measurement.withComparison(comparison)), List.of(), notes);
  }

  /**
   * The groups are the named estimators or, if none is named, the times at which the measure was
   * taken.
   */
  private List<CohortReadings> anovaGroups(
      MeasureAtSite measure, @Nullable String estimators, ScenarioTrials trials) {
    requireNoSweep(trials);
    if (estimators != null) {
      return references(trials).ofEstimators(measure, estimators);
    }
    return Stream.concat(
            history.allBefore(measure.name(), trials).stream().map(ReadingHistory.Entry::readings),
            Stream.of(read(measure, trials)))
        .toList();
  }

  private CohortReadings read(MeasureAtSite measure, ScenarioTrials trials) {
    requireNoSweep(trials);
    CohortReadings readings = measure.read(trials, run.seed());
    history.add(readings, trials);
    return readings;
  }

  private static void requireNoSweep(ScenarioTrials trials) {
    if (trials.sweep().isPresent()) {
      throw new InputException(
          "After a sweep, a criterion says how far it holds. End it like: up to 6 mm");
    }
  }

  private ReferenceResolver references(ScenarioTrials trials) {
    return new ReferenceResolver(run, runner, history, trials);
  }
}
