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
        of("R²", Unit.NONE, AccuracyMetric.R2, HIGHER),
        of("adjusted R²", Unit.NONE, AccuracyMetric.ADJUSTED_R2, HIGHER),
        of("NRMSE", Unit.PERCENT, AccuracyMetric.NRMSE, LOWER),
        inTargetUnit("RMSE", AccuracyMetric.RMSE),
        Measure.ofTargets(
                "RMSE over MVC",
                LOWER,
                (trials, output) ->
                    new MeasureReading(
                        output.metric(AccuracyMetric.RMSE) / mvc(trials, output.target()),
                        Unit.PERCENT))
            .ofAccuracy(LOWER),
        of("relative MSE", Unit.PERCENT, AccuracyMetric.RELATIVE_MSE, LOWER),
        of("cross-correlation", Unit.PERCENT, AccuracyMetric.CROSS_CORRELATION, HIGHER),
        inTargetUnit("average absolute error", AccuracyMetric.AVERAGE_ABSOLUTE_ERROR),
        inTargetUnit("greatest error", AccuracyMetric.GREATEST_ERROR),
        of(
            "normalised greatest error",
            Unit.PERCENT,
            AccuracyMetric.NORMALISED_GREATEST_ERROR,
            LOWER),
        of("fit", Unit.NONE, AccuracyMetric.FIT, HIGHER),
        Measure.ofTargets(
                "lag",
                Measure.Better.NEITHER,
                (trials, output) -> new MeasureReading(output.lagSeconds(), Unit.MILLISECOND))
            .withIdealValue(0),
        Measure.ofTargets(
            "unintended movement",
            LOWER,
            (trials, output) ->
                MeasureReading.explained(
                    output.unintendedMovement(),
                    Unit.PERCENT,
                    "The trial must work another target while this one is still.")));
  }

  private static Measure of(String name, Unit unit, AccuracyMetric figure, Measure.Better better) {
    return Measure.ofTargets(
            name, better, (trials, output) -> new MeasureReading(output.metric(figure), unit))
        .ofAccuracy(better);
  }

  private static Measure inTargetUnit(String name, AccuracyMetric error) {
    return Measure.ofTargets(
            name,
            LOWER,
            (trials, output) ->
                new MeasureReading(output.metric(error), output.target().displayUnit()))
        .ofAccuracy(LOWER);
  }

  /**
   * Returns the torque or force of the rested subject's greatest effort, in the target's positive
   * direction.
   */
  private static double mvc(SubjectTrials trials, Channel target) {
    Setup rested = trials.subject().virtualSetup().rested();

    if (target.role() == Role.ANGLE) {
      throw new InputException("An angle has no MVC. Use the RMSE or the fit.");
    }
    SubjectMeasurements assessment = new SubjectMeasurements(rested);
    int axis = rested.limb().axisOf(target);
    double torqueNm = assessment.strengthNm(rested.limb().direction(axis, 1));
    return target.role() == Role.FORCE ? torqueNm / assessment.leverMetres(axis) : torqueNm;
  }
}
