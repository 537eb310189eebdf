package org.myoloop.features.runner;

import java.util.function.Function;
import org.myoloop.features.plan.PlanAction;
import org.myoloop.features.plan.TrainingSplit;
import org.myoloop.features.trial.Trial;
import org.myoloop.features.trial.TrialSignals;
import org.myoloop.hil.rig.AcquiredTrial;
import org.myoloop.hil.rig.RigRegistry;
import org.myoloop.hil.rig.TrialSource;
import org.myoloop.signals.InputException;
import org.myoloop.simulator.protocol.Protocol;

/** Carries out the actions that record one subject's test trial. */
record TrialRecorder(RigRegistry rigs) {
  SubjectState apply(PlanAction.OnTrial action, SubjectState state) {
    if (action instanceof PlanAction.Steer step) {
      return new ClosedLoopRecorder(rigs, state)
          .steer(state.conditions().targetTest().withTargets(step.targets()));
    }
    ClosedLoopRecorder.requireNoLoopConditions(state.conditions(), action);
    if (action instanceof PlanAction.Perform step) {
      return perform(step.protocol().apply(state.subject()), state);
    }
    if (action instanceof PlanAction.PerformToExhaustion step) {
      return performToExhaustion(step.protocol(), state);
    }
    if (action instanceof PlanAction.Replay step) {
      return state.withTrial(
          Trial.of(record(step.recording(), state.connection(), state.connection().rig()::record)));
    }
    return state.withTrial(heldOutTrial(state));
  }

  private SubjectState perform(Protocol protocol, SubjectState state) {
    TrialSource.Performance source = nextPerformance(protocol, state);
    Trial trial =
        state
            .conditions()
            .exoskeleton()
            .map(assist -> new ClosedLoopRecorder(rigs, state).assisted(source, assist))
            .orElseGet(
                () ->
                    Trial.of(
                        record(
                            source,
                            state.connection(),
                            same ->
                                state.connection().rig().record(same, state.estimator().model()))));
    return state.withTrial(trial).afterPerforming(state.subject().after(source));
  }

  private static SubjectState performToExhaustion(Protocol protocol, SubjectState state) {
    if (protocol.phases().stream()
        .allMatch(phase -> phase.to() == 0 || Math.abs(phase.to()) == 1)) {
      throw new InputException(
          "No one fails at rest, and a maximal effort has no target to miss. Ask for an effort between 0 and 100 %.");
    }
    if (state.conditions().exoskeleton().isPresent()) {
      throw new InputException(
          "Exhaustion is worked out for a subject who is unaided. Give the assisted trial a length.");
    }
    TrialSource.Performance source =
        nextPerformance(state.subject().untilExhausted(protocol, state.nextTrialNumber()), state);
    Trial trial =
        Trial.of(record(source, state.connection(), state.connection().rig()::recordToExhaustion));
    return state.withTrial(trial).afterPerforming(state.subject().after(source));
  }

  private static TrialSource.Performance nextPerformance(Protocol protocol, SubjectState state) {
    return state.subject().performance(protocol, state.nextTrialNumber());
  }

  private static Trial heldOutTrial(SubjectState state) {
    EstimatorState.Training training = state.estimator().requireTraining();
    if (training.plan().split().equals(TrainingSplit.WHOLE) || training.sources().size() != 1) {
      throw new InputException(
          "There is no rest to test on. Train on a share of one trial, by putting '75 %' and 'of' before its name.");
    }
    TrialSource source = training.sources().get(0);
    RigConnection connection = state.connection();
    if (!connection.faults().isEmpty()
        || !training.plan().sources().apply(state.subject()).contains(source)) {
      throw new InputException(
          "The rest of the training trial was made before the conditions changed. Have the subject perform, or move the change above the training.");
    }

    return Trial.heldOut(
        record(source, connection, connection.rig()::record), training.plan().split());
  }

  /** A physical rig's samples are kept for good, since recording them again would be slow. */
  private static <S extends TrialSource> TrialSignals record(
      S source, RigConnection connection, Function<S, AcquiredTrial> recorder) {
    AcquiredTrial acquired = connection.check(recorder.apply(source));
    return new TrialSignals(
        source,
        acquired,
        connection.rig().isExclusive() ? () -> acquired : () -> recorder.apply(source));
  }
}
