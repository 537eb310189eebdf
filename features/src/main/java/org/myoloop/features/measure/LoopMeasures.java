package org.myoloop.features.measure;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.myoloop.features.bench.Participant;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Unit;
import org.myoloop.simulator.exoskeleton.Wear;

/** The measures of a trial in which an estimator drives the exoskeleton. */
final class LoopMeasures {
  private LoopMeasures() {}

  static List<Measure> all() {
    return List.of(
        Measure.ofSite("drop in muscle activity", Unit.PERCENT, Participant::dropInActivity)
            .betterIf(Measure.Better.HIGHER),
        of("tracking error", Unit.PERCENT, Wear::trackingError),
        of("oscillation", Unit.PERCENT, Wear::oscillation),
        of("peak motor load", Unit.PERCENT, Wear::peakLoad),
        of("torque beyond the range", Unit.NEWTON_METRE, Wear::greatestOutwardNm),
        Measure.of("time until the motors are off", LoopMeasures::timeToOff)
            .betterIf(Measure.Better.LOWER));
  }

  private static Measure of(String name, Unit unit, ToDoubleFunction<Wear> figure) {
    return Measure.of(name, unit, participant -> figure.applyAsDouble(participant.outcome().wear()))
        .betterIf(Measure.Better.LOWER);
  }

  private static Reading timeToOff(Participant participant) {
    double seconds =
        participant.outages().stream()
            .mapToDouble(
                outage ->
                    participant
                        .outcome()
                        .wear()
                        .secondsToOff(outage.startSeconds(), outage.endSeconds()))
            .max()
            .orElseThrow(
                () ->
                    new InputException(
                        "Nothing went wrong to stop the motors. Before the trial, add: When the estimator hangs at 5 s"));
    return new Reading(
        seconds,
        Unit.MILLISECOND,
        Double.isNaN(seconds)
            ? "The motors were off already, or were still on when the outage or the trial ended."
            : "");
  }
}
