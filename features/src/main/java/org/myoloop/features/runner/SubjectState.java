package org.myoloop.features.runner;

import java.util.Optional;
import org.myoloop.features.plan.ChannelSelection;
import org.myoloop.features.plan.PlanAction;
import org.myoloop.features.plan.TrainingPlan;
import org.myoloop.features.trial.Control;
import org.myoloop.features.trial.ModelOutputs;
import org.myoloop.features.trial.Trial;
import org.myoloop.hil.rig.CommandTiming;
import org.myoloop.hil.rig.Rig;
import org.myoloop.hil.rig.Subject;
import org.myoloop.signals.InputException;
import org.myoloop.simulator.steering.TargetTest;

/**
 * One subject, after some of a plan's actions.
 *
 * @param outputs runs the model
 * @param trial the latest test trial
 * @param trialIsCurrent whether that trial was recorded under these conditions
 * @param nextTrialNumber picks the noise of the next trial
 */
record SubjectState(
    ModelOutputs outputs,
    TrialConditions conditions,
    EstimatorState estimator,
    Optional<Trial> trial,
    boolean trialIsCurrent,
    int nextTrialNumber) {
  static SubjectState initial(ModelOutputs outputs, long seed, Subject subject, Rig rig) {
    return new SubjectState(
        outputs,
        new TrialConditions(
            seed,
            subject,
            RigConnection.to(rig),
            Optional.empty(),
            CommandTiming.PROMPT,
            TargetTest.DEFAULT),
        EstimatorState.UNTRAINED,
        Optional.empty(),
        true,
        TrainingPlan.TRIAL_NUMBER + 1);
  }

  Subject subject() {
    return conditions.subject();
  }

  RigConnection connection() {
    return conditions.connection();
  }

  SubjectState apply(PlanAction.OnConditions action) {
    // What a trial may lose is a rule for judging it, so it does not outdate the last one.
    boolean current = trialIsCurrent && action instanceof PlanAction.AllowLoss;
    return new SubjectState(
        outputs, conditions.apply(action), estimator, trial, current, nextTrialNumber);
  }

  SubjectState selecting(ChannelSelection channels) {
    return new SubjectState(
        outputs, conditions, estimator.selecting(channels), trial, trialIsCurrent, nextTrialNumber);
  }

  /** Returns the state with another model, which takes over the latest trial if that is fair. */
  SubjectState withModel(EstimatorState changed) {
    Optional<Trial> rescored =
        trial
            .filter(Trial::suitsAnyModel)
            .map(last -> last.estimatedBy(changed.requireModel(), outputs));
    return new SubjectState(
        outputs, conditions, changed, rescored, trialIsCurrent, nextTrialNumber);
  }

  SubjectState withTrial(Trial latest) {
    return new SubjectState(
        outputs,
        conditions,
        estimator,
        Optional.of(
            estimator.model().map(model -> latest.estimatedBy(model, outputs)).orElse(latest)),
        true,
        nextTrialNumber);
  }

  /** Returns the state with a control's outputs in place of the model's. */
  SubjectState scoring(Control control) {
    return new SubjectState(
            control.outputs(), conditions, estimator, trial, trialIsCurrent, nextTrialNumber)
        .withTrial(requireTrial());
  }

  /** Returns the state after the subject has used up a trial's number. */
  SubjectState afterPerforming(Subject after) {
    return new SubjectState(
        outputs, conditions.with(after), estimator, trial, trialIsCurrent, nextTrialNumber + 1);
  }

  /** Returns the latest trial, provided that it was recorded under the present conditions. */
  Trial requireTrial() {
    return trial
        .filter(any -> trialIsCurrent)
        .orElseThrow(
            () ->
                new InputException(
                    "%s. First add: %s"
                        .formatted(
                            trial.isEmpty()
                                ? "There is no trial to measure"
                                : "The conditions have changed since the last trial",
                            subject().trialStepExample())));
  }
}
