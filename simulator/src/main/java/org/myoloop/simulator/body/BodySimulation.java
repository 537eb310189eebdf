package org.myoloop.simulator.body;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.myoloop.signals.InputException;
import org.myoloop.simulator.anatomy.Axis;
import org.myoloop.simulator.exoskeleton.Exoskeleton;
import org.myoloop.simulator.muscle.Discharges;
import org.myoloop.simulator.muscle.MotorUnitPool;
import org.myoloop.simulator.muscle.TwitchSummation;
import org.myoloop.simulator.muscle.UpdatePeriods;
import org.myoloop.simulator.protocol.LiveTargets;
import org.myoloop.simulator.protocol.Load;
import org.myoloop.simulator.protocol.Phase;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.protocol.ProtocolCursor;
import org.myoloop.simulator.random.OrnsteinUhlenbeckProcess;
import org.myoloop.simulator.random.RandomStream;
import org.myoloop.simulator.setup.Disturbance;
import org.myoloop.simulator.setup.Episode;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.setup.Trait;
import org.myoloop.simulator.setup.Variation;

/**
 * Simulates a subject through one trial, tick by tick, from motor command to joint motion. Not
 * thread-safe.
 */
public final class BodySimulation implements MuscleActivity {
  /**
   * The relative size of slow noise in the excitation that all units share. Such noise causes most
   * force fluctuation (Dideriksen et al. 2012); without it force would be unrealistically steady.
   */
  private static final double COMMON_NOISE = 0.02;

  private static final double COMMON_NOISE_CORRELATION_SECONDS = 0.06;

  private final Setup setup;
  private final Protocol protocol;
  private final int trialNumber;
  private final List<MotorUnitPool> pools;
  private final ProtocolCursor cursor;
  private final JointMechanics mechanics;
  private final LoadSharing loadSharing;
  private final EffortController effortController;
  private final TwitchSummation twitches;
  private final RandomStream intervalRandom;
  private final RandomStream synchronyRandom;
  private final double synchronousInputsPerStep;
  private final MuscleTone tone;
  private final OrnsteinUhlenbeckProcess commonNoise;
  private final double endurance;
  private final Map<AxisLoad, LoadTorque> loadTorques = new HashMap<>();
  private final Discharges[] discharges = new Discharges[UpdatePeriods.TICKS_PER_CONTROL];

  /** Delays an exoskeleton's torque by the reaction time, since the subject cannot predict it. */
  private final DelayLine[] assistanceDelays;

  // The torques of any actuator and exoskeleton, by axis.
  private final double[] outsideNm;
  private final double[] perceivedOutsideNm;

  private final double[] liveOffsets;
  private final double[] commands;
  private final double[] activations;
  private Optional<Exoskeleton> exoskeleton = Optional.empty();
  private Optional<LiveTargets> liveTargets = Optional.empty();
  private boolean isOver;

  /**
   * Whether the fatigue at the end of the protocol is still to be noted. A closed loop changes the
   * efforts, so it notes none.
   */
  private boolean leavesFatigue;

  private double targetNm;
  private BodyDisturbances disturbances;
  private long ticks;

  private record AxisLoad(int axis, Load load) {}

  private BodySimulation(
      Setup setup, Protocol protocol, int trialNumber, List<MotorUnitPool> pools) {
    RandomStream trialRandom = setup.randomStream().stream("trial " + trialNumber);
    this.setup = setup;
    this.protocol = protocol;
    this.trialNumber = trialNumber;
    this.pools = pools;
    Protocol cues = setup.cues(protocol, trialNumber);
    this.cursor = new ProtocolCursor(cues);
    this.tone = new MuscleTone(setup, trialRandom);
    this.mechanics = new JointMechanics(setup, tone.medians());
    this.loadSharing = new LoadSharing(setup, mechanics.muscles(), trialRandom);
    this.effortController = new EffortController(setup, cues, mechanics, loadSharing, trialRandom);
    this.twitches = new TwitchSummation(pools.size());
    this.intervalRandom = trialRandom.stream("intervals");
    this.synchronyRandom = trialRandom.stream("synchrony");
    this.synchronousInputsPerStep =
        setup.variation(Variation.SYNCHRONOUS_INPUTS_PER_SECOND) * UpdatePeriods.CONTROL_SECONDS;
    this.commonNoise =
        new OrnsteinUhlenbeckProcess(
            trialRandom.stream("drive"),
            COMMON_NOISE_CORRELATION_SECONDS,
            UpdatePeriods.CONTROL_SECONDS);
    this.assistanceDelays =
        setup.limb().axes().stream()
            .map(axis -> new DelayLine(setup.value(Trait.REACTION_TIME)))
            .toArray(DelayLine[]::new);
    this.outsideNm = new double[assistanceDelays.length];
    this.perceivedOutsideNm = new double[assistanceDelays.length];
    this.liveOffsets = new double[assistanceDelays.length];
    this.endurance = setup.value(Trait.ENDURANCE);
    this.commands = new double[pools.size()];
    this.activations = new double[pools.size()];
    this.disturbances = BodyDisturbances.at(setup, 0);
    int unitCount = pools.stream().mapToInt(pool -> pool.units().count()).sum();
    Arrays.setAll(discharges, tick -> new Discharges(unitCount));
    pools.forEach(pool -> pool.randomisePhases(intervalRandom));
  }

  /** Returns the subject at the start of a trial, with the fatigue that their history has left. */
  public static BodySimulation begin(Setup setup, Protocol protocol, int trialNumber) {
    Setup bodySetup = BodySetup.withoutSensorSettings(setup);
    BodySimulation body =
        new BodySimulation(
            bodySetup,
            protocol,
            trialNumber,
            FatigueHistory.pools(bodySetup, BodySimulation::exert));
    body.leavesFatigue = true;
    return body;
  }

  private static void exert(Episode.Exertion past, List<MotorUnitPool> pools) {
    BodySimulation earlier = new BodySimulation(past.setup(), past.protocol(), past.trial(), pools);
    while (earlier.seconds() < past.protocol().seconds()) {
      earlier.tick();
    }
  }

  /** Attaches an exoskeleton, which advances with the body from then on. */
  public void attach(Exoskeleton device) {
    if (!setup.limb().axes().stream()
        .map(Axis::name)
        .limit(Exoskeleton.AXES)
        .toList()
        .equals(List.of("flexion", "deviation"))) {
      throw new InputException(
          "The exoskeleton is for a wrist. Begin with: Given a wrist on the \"simulated\" rig");
    }
    exoskeleton = Optional.of(device);
    leavesFatigue = false;
  }

  /** Has the subject follow live targets from now on. */
  public void follow(LiveTargets targets) {
    liveTargets = Optional.of(targets);
    leavesFatigue = false;
  }

  /** Tells whether live targets have ended the trial. */
  public boolean isOver() {
    return isOver;
  }

  @Override
  public Discharges tick() {
    if (ticks % UpdatePeriods.TICKS_PER_SLOW == 0) {
      slowStep();
    }
    int withinControl = (int) (ticks % UpdatePeriods.TICKS_PER_CONTROL);
    if (withinControl == 0) {
      controlStep();
    }
    twitches.tick(discharges[withinControl], activations);
    mechanics.tick(activations);
    if (exoskeleton.isPresent()) {
      exoskeleton
          .get()
          .tick(
              mechanics::angleRad,
              mechanics.workingAxis(),
              targetNm,
              mechanics
                  .motion(mechanics.workingAxis())
                  .handNm(mechanics.torqueNm(mechanics.workingAxis())));
    }
    ticks++;
    if (leavesFatigue && seconds() >= protocol.seconds()) {
      leavesFatigue = false;
      FatigueHistory.remember(
          setup, new Episode.Exertion(setup.rested(), protocol, trialNumber), pools);
    }
    return discharges[withinControl];
  }

  private void slowStep() {
    disturbances = BodyDisturbances.at(setup, seconds());
    tone.advance();

    double fatigueRate = setup.valueAt(Disturbance.FATIGUE, seconds()) / endurance;
    for (MotorUnitPool pool : pools) {
      pool.advanceFatigue(UpdatePeriods.SLOW_SECONDS, fatigueRate);
    }
  }

  private void controlStep() {
    cursor.advanceTo(seconds());
    if (liveTargets.isPresent()) {
      isOver = !liveTargets.get().advance(liveOffsets);
      cursor.offsetBy(liveOffsets);
      effortController.offsetTargets(liveOffsets);
    }
    Phase phase = cursor.phase();
    int workingAxis = phase.working().axis();
    LoadTorque loadTorque =
        phase.load().isFixed()
            ? LoadTorque.NONE
            : loadTorques.computeIfAbsent(
                new AxisLoad(workingAxis, phase.load()), this::computeLoadTorque);
    for (int axis = 0; axis < outsideNm.length; axis++) {
      double actuatorNm = axis == workingAxis ? disturbances.actuatorNm() : 0;
      double assistNm =
          exoskeleton.isPresent() && axis < Exoskeleton.AXES ? exoskeleton.get().torqueNm(axis) : 0;
      outsideNm[axis] = actuatorNm + assistNm;
      perceivedOutsideNm[axis] = actuatorNm + assistanceDelays[axis].next(assistNm);
    }
    mechanics.configureRig(cursor, loadTorque, disturbances, outsideNm);
    if (ticks % UpdatePeriods.TICKS_PER_SLOW == 0) {
      loadSharing.update(seconds(), mechanics.postureRad());
    }
    effortController.command(seconds(), disturbances, perceivedOutsideNm, commands);
    targetNm =
        exoskeleton.isPresent() ? effortController.targetNm(cursor, workingAxis) : Double.NaN;
    for (Discharges tick : discharges) {
      tick.clear();
    }
    double drive = 1 + COMMON_NOISE * commonNoise.next();
    for (int m = 0; m < commands.length; m++) {
      MotorUnitPool pool = pools.get(m);
      pool.excite(drive * pool.units().excitationFor(commands[m] + tone.of(m)));
      pool.fire(
          m, intervalRandom, synchronyRandom.uniform(0, 1) < synchronousInputsPerStep, discharges);
    }
  }

  private LoadTorque computeLoadTorque(AxisLoad on) {
    return LoadTorque.of(
        on.load(),
        setup.limb().axes().get(on.axis()),
        mechanics.motion(on.axis()).leverMetres(),
        () ->
            LoadCapacity.maxNm(setup, protocol, on.axis(), on.load(), mechanics.motion(on.axis())));
  }

  /** Returns the time of the next tick. */
  public double seconds() {
    return UpdatePeriods.seconds(ticks);
  }

  @Override
  public FibreState fibres() {
    return new FibreState(mechanics, pools);
  }

  public List<MotorUnitPool> pools() {
    return pools;
  }

  public JointMechanics mechanics() {
    return mechanics;
  }

  public ProtocolCursor cursor() {
    return cursor;
  }

  public double activation(int muscle) {
    return activations[muscle];
  }

  /**
   * Returns the time of task failure: when a maximal effort first fell 10 % short of an isometric
   * target.
   */
  public OptionalDouble failureSeconds() {
    return effortController.failureSeconds();
  }
}
