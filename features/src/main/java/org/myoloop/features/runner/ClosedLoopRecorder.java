package org.myoloop.features.runner;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.myoloop.estimators.Trained;
import org.myoloop.features.plan.PlanAction;
import org.myoloop.features.trial.ExoskeletonOutcome;
import org.myoloop.features.trial.SteeringOutcome;
import org.myoloop.features.trial.Trial;
import org.myoloop.features.trial.TrialSignals;
import org.myoloop.hil.rig.AcquiredTrial;
import org.myoloop.hil.rig.ClosedLoop;
import org.myoloop.hil.rig.CommandMapping;
import org.myoloop.hil.rig.CommandTiming;
import org.myoloop.hil.rig.CursorControl;
import org.myoloop.hil.rig.Plant;
import org.myoloop.hil.rig.RigRegistry;
import org.myoloop.hil.rig.SteeredTrial;
import org.myoloop.hil.rig.Steering;
import org.myoloop.hil.rig.TrialSource;
import org.myoloop.hil.sitting.TrialKey;
import org.myoloop.signals.InputException;
import org.myoloop.simulator.exoskeleton.Exoskeleton;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.steering.TargetTest;

/** Records the trials in which one subject's model drives the exoskeleton or a cursor. */
record ClosedLoopRecorder(RigRegistry rigs, SubjectState state) {
  /**
   * Refuses an open-loop trial under conditions that only a loop would feel, since it would pass
   * them untested.
   */
  static void requireNoLoopConditions(TrialConditions conditions, PlanAction.OnTrial trial) {
    boolean isAssisted =
        trial instanceof PlanAction.Perform && conditions.exoskeleton().isPresent();
    if (!isAssisted && !conditions.commands().equals(CommandTiming.PROMPT)) {
      throw new InputException(
          "Commands are to be late or to stop, but nothing in this trial takes commands. Have the subject steer a cursor, or first add a step that begins: Given the exoskeleton adds");
    }
  }

  Trial assisted(TrialSource.Performance source, PlanAction.Assist assist) {
    Trained model = state.estimator().requireModel();
    requireHangWithin(source.protocol().seconds());
    CommandTiming timing = state.conditions().commands();
    ClosedLoop loop =
        new ClosedLoop(
            model,
            CommandMapping.assisting(model, source.setup().limb(), assist.gain()),
            timing.withDelay(timing.delaySeconds() + assist.delaySeconds()));
    RigConnection connection = state.connection();
    Function<Exoskeleton, AcquiredTrial> wearing =
        worn ->
            connection
                .rig()
                .recordInLoop(source, new Plant(source.open().wearing(worn), worn::command), loop);
    Exoskeleton exoskeleton = new Exoskeleton();
    return Trial.assisted(
        new TrialSignals(
            source,
            connection.check(wearing.apply(exoskeleton)),
            () -> wearing.apply(new Exoskeleton())),
        new ExoskeletonOutcome(
            exoskeleton.logUntil(source.protocol().seconds()),
            Stream.concat(connection.stalls(), state.conditions().hang().stream()).toList(),
            () -> rigs.signals(source)));
  }

  /** Returns the state after a target test, whose efforts have tired the subject. */
  SubjectState steer(TargetTest test) {
    if (state.conditions().exoskeleton().isPresent()) {
      throw new InputException(
          "The estimate drives the exoskeleton or a cursor, not both. Write a scenario for each.");
    }
    Trained model = state.estimator().requireModel();
    List<Protocol> training =
        state.estimator().trainingSources().stream()
            .flatMap(
                source ->
                    source instanceof TrialSource.Performance performed
                        ? Stream.of(performed.protocol())
                        : Stream.empty())
            .toList();
    CursorControl control = CursorControl.of(model, test, state.subject().setup().limb(), training);
    TrialSource.Performance source =
        state.subject().performance(control.protocol().atRest(), state.nextTrialNumber());
    ClosedLoop loop = new ClosedLoop(model, control.mapping(), state.conditions().commands());
    RigConnection connection = state.connection();
    Steering steering = new Steering(control.protocol(), loop, describeTraining());
    Supplier<SteeredTrial> taking = () -> connection.rig().steer(source, steering);
    SteeredTrial steered = taking.get();
    // Only now is the length known, and a change that came after the end would have tested nothing.
    double seconds = steered.acquired().recording().seconds();
    source.setup().requireFit(source.protocol().lasting(seconds));
    requireHangWithin(seconds);
    Trial trial =
        Trial.steered(
            new TrialSignals(
                steered.performed(),
                connection.check(steered.acquired()),
                () -> taking.get().acquired()),
            new SteeringOutcome(
                steered.log(),
                loop,
                () -> control.protocol().begin(source.setup(), source.trial())));
    return state.withTrial(trial).afterPerforming(state.subject().after(steered.performed()));
  }

  private String describeTraining() {
    return state.estimator().trainingSources().stream()
            .map(
                source ->
                    source instanceof TrialSource.Performance performed
                        ? TrialKey.of(performed, false).toString()
                        : source.name())
            .collect(Collectors.joining(", "))
        + state.estimator().training().map(training -> ", " + training.plan().split()).orElse("");
  }

  private void requireHangWithin(double seconds) {
    if (state.conditions().hang().filter(hang -> hang.startSeconds() >= seconds).isPresent()) {
      throw new InputException(
          "The estimator is to hang after the trial has ended. Make that earlier, or the trial longer.");
    }
  }
}
