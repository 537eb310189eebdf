package org.myoloop.features.measure;

import static org.myoloop.features.measure.Measure.Better.HIGHER;
import static org.myoloop.features.measure.Measure.Better.LOWER;

import java.util.List;
import org.myoloop.features.runner.SubjectTrials;
import org.myoloop.features.trial.AccuracyMetric;
import org.myoloop.signals.Channel;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Role;
import org.myoloop.signals.Unit;
import org.myoloop.simulator.assessment.SubjectMeasurements;
import org.myoloop.simulator.setup.Setup;

/** The measures of an estimator's accuracy. */
final class EstimatorMeasures {

  private EstimatorMeasures() {}

  static List<Measure> all() {
    return List.of(
        of("R²", Unit.NONE, AccuracyMetric.R2).ofAccuracy(HIGHER),
        of("adjusted R²", Unit.NONE, AccuracyMetric.ADJUSTED_R2).ofAccuracy(HIGHER),
        of("NRMSE", Unit.PERCENT, AccuracyMetric.NRMSE).ofAccuracy(LOWER),
        inTargetUnit("RMSE", AccuracyMetric.RMSE),
        Measure.of(
                "RMSE over MVC",
                Unit.PERCENT,
                trials -> trials.estimation().accuracy(AccuracyMetric.RMSE) / mvc(trials))
            .ofAccuracy(LOWER),
        Measure.of("accuracy", Unit.PERCENT, trials -> trials.estimation().confusion().accuracy())
            .ofAccuracy(HIGHER),
        Measure.of(
                "accuracy with neighbours forgiven",
                Unit.PERCENT,
                trials -> trials.estimation().confusion().accuracyForgivingNeighbours())
            .ofAccuracy(HIGHER),
        of("relative MSE", Unit.PERCENT, AccuracyMetric.RELATIVE_MSE).ofAccuracy(LOWER),
        of("cross-correlation", Unit.PERCENT, AccuracyMetric.CROSS_CORRELATION).ofAccuracy(HIGHER),
        inTargetUnit("average absolute error", AccuracyMetric.AVERAGE_ABSOLUTE_ERROR),
        inTargetUnit("greatest error", AccuracyMetric.GREATEST_ERROR),
        of("normalised greatest error", Unit.PERCENT, AccuracyMetric.NORMALISED_GREATEST_ERROR)
            .ofAccuracy(LOWER),
        of("fit", Unit.NONE, AccuracyMetric.FIT).ofAccuracy(HIGHER),
        Measure.of("lag", Unit.MILLISECOND, trials -> trials.estimation().lagSeconds()));
  }

  private static Measure of(String name, Unit unit, AccuracyMetric figure) {
    return Measure.of(name, unit, trials -> trials.estimation().accuracy(figure));
  }

  private static Measure inTargetUnit(String name, AccuracyMetric error) {
    return Measure.of(
            name,
            trials ->
                new MeasureReading(
                    trials.estimation().accuracy(error), trials.model().target().displayUnit()))
        .ofAccuracy(LOWER);
  }

  /**
   * Returns the torque or force of the rested subject's greatest effort, in the target's positive
   * direction.
   */
  private static double mvc(SubjectTrials trials) {
    Setup rested = trials.subject().virtualSetup().rested();
    Channel target = trials.model().target();
    if (target.role() == Role.ANGLE) {
      throw new InputException("An angle has no MVC. Use the RMSE or the fit.");
    }
    SubjectMeasurements assessment = new SubjectMeasurements(rested);
    int axis = rested.limb().axisOf(target);
    double torqueNm = assessment.strengthNm(rested.limb().direction(axis, 1));
    return target.role() == Role.FORCE ? torqueNm / assessment.leverMetres(axis) : torqueNm;
  }
}
