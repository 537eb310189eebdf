package org.myoloop.hil.physical;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.myoloop.estimators.Example;
import org.myoloop.estimators.Trained;
import org.myoloop.hil.device.Acquisition;
import org.myoloop.hil.latency.StreamLatency;
import org.myoloop.hil.link.RigException;
import org.myoloop.hil.rig.AcquiredTrial;
import org.myoloop.hil.rig.Rig;
import org.myoloop.hil.rig.RigRegistry;
import org.myoloop.hil.rig.Subject;
import org.myoloop.hil.rig.TrialSource;
import org.myoloop.hil.wiring.GapFillingAcquisition;
import org.myoloop.signals.Channel;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Quantity;
import org.myoloop.signals.Range;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Role;
import org.myoloop.signals.Unit;
import org.myoloop.simulator.setup.Disturbance;
import org.myoloop.simulator.setup.Setup;

/** A person at physical devices. Each trial takes its real time and cannot be repeated. */
final class PersonRig implements Rig {
  private static final int TRIALS_REMEMBERED = 8;

  private final RigPortOpener ports;
  private final Map<String, Quantity> strengths;
  private final OptionalDouble actuatorNm;
  private final HumanOperator operator;
  private final Deque<Example> recentTrials = new ArrayDeque<>();
  private final OperatorPrompts prompts;

  PersonRig(
      RigPortOpener ports,
      Map<String, Quantity> strengths,
      OptionalDouble actuatorNm,
      HumanOperator operator) {
    this.ports = ports;
    this.strengths = strengths;
    this.actuatorNm = actuatorNm;
    this.operator = operator;
    this.prompts = new OperatorPrompts(operator);
  }

  @Override
  public String name() {
    return RigRegistry.SERIAL;
  }

  @Override
  public Kind kind() {
    return Kind.OUTSIDE_PORT;
  }

  @Override
  public String description() {
    return "a person at " + ports.description();
  }

  @Override
  public boolean preservesSignals() {
    return false;
  }

  @Override
  public boolean isExclusive() {
    return true;
  }

  @Override
  public boolean isRepeatable() {
    return false;
  }

  @Override
  public void beginScenario() {
    prompts.undoChanges();
  }

  @Override
  public List<Subject> performers(List<Setup> setups) {
    if (setups.size() > 1) {
      throw new InputException(
          "A cohort is of virtual subjects, so it cannot go with a person. Remove one or the other.");
    }
    return List.of(new HumanSubject(setups.get(0), prompts, List.of()));
  }

  @Override
  public AcquiredTrial record(TrialSource trial) {
    if (trial instanceof TrialSource.Performance performance) {
      return run(performance, false);
    }
    throw new InputException(
        "A recording cannot be played through a person. Put it on the \"replay\" rig.");
  }

  @Override
  public AcquiredTrial recordToExhaustion(TrialSource.Performance trial) {
    prompts.requireArmed("A hold to exhaustion");
    return run(trial, true);
  }

  private AcquiredTrial run(TrialSource.Performance trial, boolean untilFailure) {
    DoubleUnaryOperator command = commands(trial.setup());
    trial.setup().requireFit(trial.protocol());
    prompts.requireBearable(trial.protocol());
    if (operator.isPresent()) {
      prompts.ask("Get the subject ready for " + trial.name());
    }
    Acquisition signals = ports.connectAll();
    CuedAcquisition cued;
    try {
      cued = new CuedAcquisition(signals, trial, strengths, command, untilFailure, operator);
    } catch (RuntimeException e) {
      signals.close();
      throw e;
    }
    AcquiredTrial acquired = AcquiredTrial.of(cued, Double.POSITIVE_INFINITY);
    cued.requireFollowed();
    requireNotRepeated(acquired.recording());
    return cued.ignoredCues() ? acquired.withCuesIgnored() : acquired;
  }

  /** Returns the actuator's share of its full torque against time; NaN if it is not in use. */
  private DoubleUnaryOperator commands(Setup setup) {
    if (setup.changes().stream().noneMatch(change -> change.setting() == Disturbance.ACTUATOR)) {
      return seconds -> Double.NaN;
    }
    prompts.requireArmed("An actuator");
    double limitNm =
        actuatorNm.orElseThrow(
            () ->
                new InputException(
                    "The rig file has no actuator. Give its greatest torque, as in actuator = \"4 Nm\"."));
    setup.changes().stream()
        .filter(change -> change.setting() == Disturbance.ACTUATOR)
        .forEach(
            change ->
                new Range(-limitNm, limitNm, Unit.NEWTON_METRE)
                    .check("The actuator's torque", change.value()));
    return seconds -> setup.valueAt(Disturbance.ACTUATOR, seconds) / limitNm;
  }

  /** Refuses a repeat of an earlier trial, which would test an estimator on its training data. */
  private void requireNotRepeated(Recording recording) {
    Channel strongest =
        Collections.max(
            recording.channels(Role.EMG),
            Comparator.comparingDouble(c -> StatUtils.variance(recording.samples(c.name()))));
    Recording emg = recording.select(List.of(strongest.name()));
    Example example = new Example(emg, emg, List.of());
    if (recentTrials.stream().anyMatch(example::repeats)) {
      throw new RigException(
          "This trial repeats an earlier one sample for sample, which no person does. If an emulator stands in, give it --fresh-trials.");
    }
    recentTrials.addFirst(example);
    if (recentTrials.size() > TRIALS_REMEMBERED) {
      recentTrials.removeLast();
    }
  }

  /**
   * Leaves out a second port that carries only the truth, since the estimator would not wait for
   * it.
   */
  @Override
  public StreamLatency measureLatency(TrialSource trial, Trained model) {
    Set<String> needed = model.inputs().stream().map(Channel::name).collect(Collectors.toSet());
    try (Acquisition first = new GapFillingAcquisition(ports.connect(ports.first()))) {
      if (first.channels().stream().map(Channel::name).toList().containsAll(needed)) {
        return StreamLatency.measure(first, model::start, TIMED_STREAM_SECONDS);
      }
    }
    try (Acquisition all = new GapFillingAcquisition(ports.connectAll())) {
      return StreamLatency.measure(all, model::start, TIMED_STREAM_SECONDS);
    }
  }
}
