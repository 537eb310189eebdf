package org.myoloop.hil.physical;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.myoloop.hil.rig.Subject;
import org.myoloop.hil.rig.TrialCondition;
import org.myoloop.hil.rig.TrialSource;
import org.myoloop.hil.sitting.TrialKey;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Numbers;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.setup.Disturbance;
import org.myoloop.simulator.setup.Episode;
import org.myoloop.simulator.setup.Instrument;
import org.myoloop.simulator.setup.Setup;

/**
 * A person in a physical rig. A step only adds to their conditions; the operator brings those about
 * when a trial has to be performed.
 *
 * @param setup what the scenario has asked for, which only the operator can vouch for
 */
record HumanSubject(Setup setup, List<TrialCondition> conditions) implements Subject {
  /** The rig ends the trial sooner, when the person fails. */
  private static final double MAX_HOLD_SECONDS = 3600;

  @Override
  public Setup virtualSetup() {
    throw new InputException(
        "This step needs a virtual subject, and the rig has a person. Leave it out, or use the \"simulated\" rig.");
  }

  @Override
  public Subject changed(UnaryOperator<Setup> change, String instruction) {
    Setup changed = change.apply(setup);
    if (changed.value(Instrument.CUE_VARIATION) != setup.value(Instrument.CUE_VARIATION)) {
      // The rig gives the cues itself, and they tell one trial from another.
      return new HumanSubject(changed, conditions);
    }
    if (actuatorChanges(changed) > actuatorChanges(setup)) {
      return with(changed, new TrialCondition(TrialCondition.Kind.AUTOMATIC, instruction, false));
    }
    List<Protocol> exertions =
        changed.history().stream()
            .skip(setup.history().size())
            .filter(Episode.Exertion.class::isInstance)
            .map(episode -> ((Episode.Exertion) episode).protocol())
            .toList();
    return with(
        changed,
        new TrialCondition(
            kindOf(changed),
            instruction + describeElectrodes(changed, instruction),
            exertions.stream().anyMatch(OperatorPrompts::isExhausting)));
  }

  private TrialCondition.Kind kindOf(Setup changed) {
    if (!changed.history().equals(setup.history())
        || changed.value(Disturbance.AFTER) != setup.value(Disturbance.AFTER)) {
      return TrialCondition.Kind.EVENT;
    }
    return changed.equals(changed.withoutTimedChanges())
        ? TrialCondition.Kind.CHANGE
        : TrialCondition.Kind.TIMED_CHANGE;
  }

  /** A step's words do not say what its table or its file holds, and the operator must be told. */
  private String describeElectrodes(Setup changed, String instruction) {
    if (changed.layout().equals(setup.layout()) || changed.electrodes().isEmpty()) {
      return "";
    }
    return changed.electrodes().stream()
        .map(
            pair ->
                "%s over %s, %s mm across, %s mm along, %s mm apart, turned %s°"
                    .formatted(
                        pair.name(),
                        pair.muscle(),
                        Numbers.brief(pair.acrossMm()),
                        Numbers.brief(pair.alongMm()),
                        Numbers.brief(pair.spacingMm()),
                        Numbers.brief(pair.rotationDeg())))
        .collect(Collectors.joining("; ", instruction.endsWith(":") ? " " : ": ", ""));
  }

  private HumanSubject with(Setup changed, TrialCondition condition) {
    return new HumanSubject(changed, and(condition));
  }

  private List<TrialCondition> and(TrialCondition condition) {
    return Stream.concat(conditions.stream(), Stream.of(condition)).toList();
  }

  private static long actuatorChanges(Setup setup) {
    return setup.changes().stream()
        .filter(change -> change.setting() == Disturbance.ACTUATOR)
        .count();
  }

  @Override
  public TrialSource.Performance performance(Protocol protocol, int trialNumber) {
    return new TrialSource.Performance(setup, protocol, trialNumber, conditions);
  }

  /** A protocol that is named twice is performed twice. */
  @Override
  public List<TrialSource> training(List<Protocol> protocols, int trialNumber) {
    List<TrialSource> trials = new ArrayList<>();
    for (Protocol protocol : protocols) {
      int earlier = Collections.frequency(protocols.subList(0, trials.size()), protocol);
      trials.add(
          new TrialSource.Performance(
              setup.withoutTimedChanges(),
              protocol,
              trialNumber,
              earlier == 0
                  ? conditions
                  : and(
                      new TrialCondition(
                          TrialCondition.Kind.AUTOMATIC, "repetition " + (earlier + 1), false))));
    }
    return trials;
  }

  @Override
  public Subject after(TrialSource.Performance trial) {
    return with(setup.afterPerforming(trial.protocol(), trial.trial()), asEarlierTrial(trial));
  }

  static TrialCondition asEarlierTrial(TrialSource.Performance trial) {
    return new TrialCondition(
        TrialCondition.Kind.EARLIER_TRIAL,
        "%s (cues %s)".formatted(trial.name(), TrialKey.digestOf(trial.cues())),
        OperatorPrompts.isExhausting(trial.protocol()));
  }

  @Override
  public Protocol untilExhausted(Protocol protocol, int trialNumber) {
    return protocol.lasting(MAX_HOLD_SECONDS);
  }
}
