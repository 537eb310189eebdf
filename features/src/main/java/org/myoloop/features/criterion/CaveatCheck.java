package org.myoloop.features.criterion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.myoloop.features.measure.CohortReadings;
import org.myoloop.features.measure.Measure;
import org.myoloop.features.measure.MeasureAtSite;
import org.myoloop.features.measure.MeasureReading;
import org.myoloop.features.runner.CohortTrials;
import org.myoloop.features.runner.SubjectTrials;
import org.myoloop.features.verdict.Caveats;
import org.myoloop.features.verdict.ControlResult;
import org.myoloop.features.verdict.Limit;
import org.myoloop.features.verdict.Measurement;
import org.myoloop.features.verdict.Verdict;

/**
 * Finds what weakens a pass on accuracy: controls that would pass too, though they never read the
 * EMG, and classes that were not tested.
 */
final class CaveatCheck {
  /**
   * A control that meets the limit for none of this many subjects is not tried on the rest of a
   * large cohort.
   */
  private static final int SCREENED_SUBJECTS = 10;

  private CaveatCheck() {}

  /** Returns a criterion that has been judged, with its caveats. */
  static Measurement annotate(
      Measurement judged,
      MeasureAtSite measure,
      CohortClaim claim,
      CohortTrials cohort,
      List<Limit> limits) {
    if (!judged.verdict().equals(Optional.of(Verdict.PASSED))
        || !demandsAccuracy(measure.measure(), limits.get(0))) {
      return judged;
    }
    return judged.withCaveats(
        new Caveats(
            controlsMeeting(measure, claim, cohort, limits), untestedClasses(measure, cohort)));
  }

  /** A limit that names one class claims nothing of the others. */
  private static List<String> untestedClasses(MeasureAtSite measure, CohortTrials cohort) {
    if (measure.site().isPresent() || measure.measure().kind() != Measure.Kind.ACCURACY) {
      return List.of();
    }
    return cohort.subjects().stream()
        .filter(
            subject ->
                !subject.model().classes().isEmpty() || !subject.model().classNames().isEmpty())
        .flatMap(subject -> subject.estimation().confusion().untested().stream())
        .distinct()
        .toList();
  }

  private static List<ControlResult> controlsMeeting(
      MeasureAtSite measure, CohortClaim claim, CohortTrials cohort, List<Limit> limits) {
    List<ControlResult> meeting = new ArrayList<>();
    for (String control : controls(measure, cohort.first()).keySet()) {
      IntFunction<MeasureReading> best =
          subject -> best(measure, cohort.subjects().get(subject), control, limits.get(subject));
      if (IntStream.range(0, limits.size())
          .limit(SCREENED_SUBJECTS)
          .anyMatch(subject -> limits.get(subject).admits(best.apply(subject).value()))) {
        CohortReadings readings =
            new CohortReadings(
                measure.name(),
                cohort.plan().seeds(),
                IntStream.range(0, limits.size()).mapToObj(best).toList());
        Measurement ofControl = CohortVerdict.judge(claim, readings, limits);
        if (!ofControl.isUnmet()) {
          meeting.add(new ControlResult(control, ofControl.value(), ofControl.unit()));
        }
      }
    }
    return meeting;
  }

  private static Map<String, List<SubjectTrials>> controls(
      MeasureAtSite measure, SubjectTrials subject) {
    return measure.measure().kind() == Measure.Kind.STEERING
        ? subject.cursorControls()
        : subject.controls();
  }

  /** A limit such as "worse than before" asks for no accuracy, so it needs no control. */
  private static boolean demandsAccuracy(Measure measure, Limit limit) {
    return (measure.kind() == Measure.Kind.ACCURACY || measure.kind() == Measure.Kind.STEERING)
        && Double.isFinite(measure.better() == Measure.Better.HIGHER ? limit.low() : limit.high());
  }

  private static MeasureReading best(
      MeasureAtSite measure, SubjectTrials subject, String control, Limit limit) {
    return Objects.requireNonNull(controls(measure, subject).get(control)).stream()
        .map(measure::read)
        .max(
            Comparator.comparingDouble(
                reading ->
                    Double.isNaN(reading.value())
                        ? Double.NEGATIVE_INFINITY
                        : limit.margin(reading.value())))
        .orElseThrow();
  }
}
