package org.myoloop.features.criterion;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.myoloop.features.measure.CohortReadings;
import org.myoloop.features.measure.MeasureAtSite;
import org.myoloop.features.runner.ScenarioTrials;
import org.myoloop.features.statistics.CohortSummary;
import org.myoloop.features.verdict.Limit;
import org.myoloop.features.verdict.Measurement;
import org.myoloop.features.verdict.SweepCurve;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Quantity;

/** Takes a measure at every level of a scenario's sweep, and finds how far a criterion holds. */
final class SweepCriterionEvaluator {
  private SweepCriterionEvaluator() {}

  static CriterionFindings report(MeasureAtSite measure, ScenarioTrials trials) {
    return curve(trials, readLevels(measure, trials), Optional.empty());
  }

  static CriterionFindings requireUpTo(
      Criterion criterion, Quantity level, ReferenceResolver references) {
    ScenarioTrials trials = references.trials();
    MeasureAtSite measure = MeasureAtSite.parse(criterion.measure());
    List<CohortReadings> levels = readLevels(measure, trials);
    CohortReadings first = levels.get(0);
    List<Limit> limits =
        criterion
            .limit()
            .resolveEach(
                measure.measure(),
                first,
                reference ->
                    references.readings(measure, requireBefore(reference)).requireUnitOf(first));
    BreakingPoint point =
        new BreakingPoint(
            trials.requireSweep().axis(),
            levels.stream()
                .map(readings -> CohortVerdict.judge(criterion.claim(), readings, limits))
                .toList());
    String forWhom =
        first.size() > 1 || !criterion.claim().equals(CohortClaim.EVERY)
            ? " " + criterion.claim().description()
            : "";
    Optional<Limit> sharedLimit =
        Optional.of(limits.get(0)).filter(limit -> limits.stream().allMatch(limit::equals));
    Measurement tolerated =
        point.requireUpTo(
            level, "%s is %s%s".formatted(measure.name(), criterion.limit().text(), forWhom));
    // A control does not read the EMG, so it scores much the same at every level.
    Measurement mildest =
        CaveatCheck.annotate(
            point.measurements().get(0),
            measure,
            criterion.claim(),
            trials.requireSweep().firstLevel(),
            limits);
    return CriterionFindings.of(tolerated.withCaveats(mildest.caveats()))
        .and(curve(trials, levels, sharedLimit));
  }

  /**
   * Another rig or estimator would have to be swept too, so a limit may refer only to an earlier
   * value.
   */
  private static ReferenceValue requireBefore(ReferenceValue reference) {
    if (reference.kind() != ReferenceValue.Kind.BEFORE) {
      throw new InputException(
          "A limit on a sweep can refer to 'before', but to no rig or estimator. Give it as a quantity.");
    }
    return reference;
  }

  private static List<CohortReadings> readLevels(MeasureAtSite measure, ScenarioTrials trials) {
    return trials.requireSweep().map(measure::read).stream()
        .map(
            readings ->
                new CohortReadings(measure.name(), trials.requireCohort().plan().seeds(), readings))
        .toList();
  }

  private static CriterionFindings curve(
      ScenarioTrials trials, List<CohortReadings> levels, Optional<Limit> limit) {
    SweepCurve curve =
        trials
            .requireSweep()
            .axis()
            .curve(
                levels.get(0).name(),
                levels.get(0).unit(),
                Map.of(
                    "",
                    levels.stream().map(readings -> CohortSummary.of(readings.values())).toList()),
                limit);
    return new CriterionFindings(List.of(), List.of(curve), List.of());
  }
}
