package org.myoloop.features.measure;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.myoloop.features.trial.SteeringOutcome;
import org.myoloop.signals.Unit;
import org.myoloop.simulator.steering.SteeringLog;

/** The measures of a target test. */
final class SteeringMeasures {
  private SteeringMeasures() {}

  static List<Measure> all() {
    return List.of(
        of("throughput", Unit.BIT_PER_SECOND, SteeringLog::throughput, "")
            .ofSteering(Measure.Better.HIGHER),
        of("completion rate", Unit.PERCENT, SteeringLog::completionRate, "")
            .ofSteering(Measure.Better.HIGHER),
        of("completion time", Unit.SECOND, SteeringLog::completionSeconds, "")
            .ofSteering(Measure.Better.LOWER),
        of("path efficiency", Unit.PERCENT, SteeringLog::pathEfficiency, "")
            .ofSteering(Measure.Better.HIGHER),
        of("overshoot", Unit.PERCENT, SteeringLog::overshoot, "Most targets were missed.")
            .ofSteering(Measure.Better.LOWER),
        of(
                "Fitts R²",
                Unit.NONE,
                SteeringLog::fittsR2,
                "A line needs hits at three difficulties, and on half of the targets.")
            .ofSteering(Measure.Better.HIGHER));
  }

  private static Measure of(
      String name, Unit unit, ToDoubleFunction<SteeringLog> figure, String ifUndefined) {
    return Measure.of(
        name,
        trials -> {
          SteeringOutcome outcome = trials.trial().requireSteering();
          double value = figure.applyAsDouble(outcome.log());
          return new MeasureReading(
              value,
              unit,
              Stream.concat(
                      Stream.of(ifUndefined).filter(any -> Double.isNaN(value)),
                      outcome.reversals())
                  .collect(Collectors.joining(" ")));
        });
  }
}
