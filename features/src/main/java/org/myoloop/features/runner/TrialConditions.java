package org.myoloop.features.runner;

import java.util.Optional;
import org.myoloop.features.plan.PlanAction;
import org.myoloop.hil.rig.CommandTiming;
import org.myoloop.hil.rig.Subject;
import org.myoloop.simulator.setup.Instrument;
import org.myoloop.simulator.setup.Timing;
import org.myoloop.simulator.steering.TargetTest;

/**
 * The conditions under which a subject's next trial would be recorded.
 *
 * @param exoskeleton how the estimate drives the exoskeleton, if the subject wears it
 */
record TrialConditions(
    long seed,
    Subject subject,
    RigConnection connection,
    Optional<PlanAction.Assist> exoskeleton,
    CommandTiming commands,
    TargetTest targetTest) {
  TrialConditions apply(PlanAction.OnConditions action) {
    if (action instanceof PlanAction.ChangeSetup step) {
      return with(subject.changed(step.change(), step.instruction()));
    }
    if (action instanceof PlanAction.FixCues) {
      return with(
          subject.changed(
              setup -> setup.holding(Instrument.CUE_VARIATION, 0),
              "the cues keep their fixed sequence"));
    }
    if (action instanceof PlanAction.AddLinkFault step) {
      return with(connection.withFault(step.fault(), seed));
    }
    if (action instanceof PlanAction.AllowLoss step) {
      return with(connection.allowingLoss(step.share()));
    }
    if (action instanceof PlanAction.Assist step) {
      return new TrialConditions(
          seed, subject, connection, Optional.of(step), commands, targetTest);
    }
    if (action instanceof PlanAction.SetTargetTest step) {
      return new TrialConditions(
          seed, subject, connection, exoskeleton, commands, targetTest.with(step.settings()));
    }
    if (action instanceof PlanAction.DelayCommands step) {
      return with(commands.withDelay(step.seconds()));
    }
    return with(commands.hangingAt(((PlanAction.HangEstimator) action).atSeconds()));
  }

  TrialConditions with(Subject changed) {
    return new TrialConditions(seed, changed, connection, exoskeleton, commands, targetTest);
  }

  private TrialConditions with(RigConnection changed) {
    return new TrialConditions(seed, subject, changed, exoskeleton, commands, targetTest);
  }

  private TrialConditions with(CommandTiming changed) {
    return new TrialConditions(seed, subject, connection, exoskeleton, changed, targetTest);
  }

  /** Returns the time from the estimator's hang to the end of any trial, if it is to hang. */
  Optional<Timing> hang() {
    return Optional.of(commands.hangSeconds())
        .filter(Double::isFinite)
        .map(seconds -> new Timing(seconds, Double.POSITIVE_INFINITY));
  }
}
