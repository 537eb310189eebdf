package org.myoloop.features.plan;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.myoloop.estimators.Trained;
import org.myoloop.hil.emulation.LinkFault;
import org.myoloop.hil.rig.Subject;
import org.myoloop.hil.rig.TrialSource;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.setup.Setup;

/** One thing that a scenario does to each of its subjects. */
public sealed interface PlanAction {
  /** An action that changes the conditions of later trials. */
  sealed interface OnConditions extends PlanAction {}

  /** An action that makes or adjusts the model. */
  sealed interface OnEstimator extends PlanAction {}

  /** An action that records the trial which later criteria measure. */
  sealed interface OnTrial extends PlanAction {}

  /**
   * Changes the subject, the electrodes or the instrument.
   *
   * @param instruction the change in words, for an operator who must make it by hand
   */
  record ChangeSetup(UnaryOperator<Setup> change, String instruction) implements OnConditions {}

  /** Gives every later trial the fixed sequence of its protocol. */
  record FixCues() implements OnConditions {}

  record AddLinkFault(LinkFault fault) implements OnConditions {}

  /** Sets the share of its samples that a trial may lose and still count. */
  record AllowLoss(double share) implements OnConditions {}

  /** Has the exoskeleton add a multiple of the estimate to the subject's own torque. */
  record Assist(double gain, double delaySeconds) implements OnConditions {}

  /** Changes settings of later target tests, each by its name. */
  record SetTargetTest(Map<String, String> settings) implements OnConditions {}

  /** Delays every command of a closed loop. */
  record DelayCommands(double seconds) implements OnConditions {}

  /** Stops the commands of a closed loop, this long into each trial. */
  record HangEstimator(double atSeconds) implements OnConditions {}

  /** Names the EMG channels of the next training. An empty list means all of them. */
  record SelectEmg(List<String> channels) implements OnEstimator {}

  record SelectTargets(List<String> channels) implements OnEstimator {}

  record Train(TrainingPlan plan) implements OnEstimator {}

  /**
   * Trains again, on the last training's trials and on more that are made under the present
   * conditions.
   */
  record AlsoTrain(Function<Subject, List<TrialSource>> sources) implements OnEstimator {}

  /** Repeats the last training under the present conditions. */
  record Retrain() implements OnEstimator {}

  record LoadModel(Trained model) implements OnEstimator {}

  /** Records a hold of this torque each way, as the reference for the EMG's gain. */
  record Normalise(double torqueNm) implements OnEstimator {}

  /** Repeats the reference hold, and scales the EMG to read as it did the first time. */
  record Recalibrate() implements OnEstimator {}

  /** Has the subject perform a protocol, which may depend on their strength. */
  record Perform(Function<Subject, Protocol> protocol) implements OnTrial {
    public static Perform of(Protocol protocol) {
      return new Perform(subject -> protocol);
    }
  }

  record PerformToExhaustion(Protocol protocol) implements OnTrial {}

  /** Has the subject take the target test. */
  record Steer(int targets) implements OnTrial {}

  record Replay(TrialSource recording) implements OnTrial {}

  /** Tests on the part of the training trial that was held out. */
  record TestOnHeldOut() implements OnTrial {}
}
