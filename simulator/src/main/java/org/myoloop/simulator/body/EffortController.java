package org.myoloop.simulator.body;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.myoloop.simulator.anatomy.AxisDirection;
import org.myoloop.simulator.anatomy.LimbAnatomy;
import org.myoloop.simulator.muscle.UpdatePeriods;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.protocol.ProtocolCursor;
import org.myoloop.simulator.random.OrnsteinUhlenbeckProcess;
import org.myoloop.simulator.random.RandomStream;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.setup.Trait;

/**
 * Converts the protocol's targets into muscle commands, one control step at a time. Not
 * thread-safe.
 *
 * <p>The subject reads the targets slightly ahead, and commands the torque that each should need.
 * The activations for the efforts about the several axes add up.
 */
final class EffortController {
  /** The look-ahead: about the lag of the muscles, which people learn to compensate. */
  private static final double LEAD_SECONDS = 0.1;

  private static final double TRACKING_CORRELATION_SECONDS = 1;
  private static final double FAILURE_FRACTION = 0.9;
  private static final double FAILURE_SMOOTHING_SECONDS = 0.5;

  private final LimbAnatomy limb;
  private final JointMechanics mechanics;
  private final LoadSharing loadSharing;
  private final MovementController movementController;
  private final ProtocolCursor lookAhead;
  private final double trackingError;

  // These are by axis.
  private final OrnsteinUhlenbeckProcess[] trackingNoises;
  private final EffortGain[] gains;
  private final EffortAim[] aims;
  private final double[] commandSigns;
  private final double[] still;
  private final double[] trackingErrors;
  private final double[] commandsNm;
  private final double[][] capacitiesNm;

  private double attainedFraction = 1;
  private OptionalDouble failureSeconds = OptionalDouble.empty();

  EffortController(
      Setup setup,
      Protocol protocol,
      JointMechanics mechanics,
      LoadSharing loadSharing,
      RandomStream trialRandom) {
    this.limb = setup.limb();
    this.mechanics = mechanics;
    this.loadSharing = loadSharing;
    this.movementController = new MovementController(setup, mechanics, LEAD_SECONDS);
    this.lookAhead = new ProtocolCursor(protocol);
    this.trackingError = setup.value(Trait.TRACKING_ERROR);
    this.trackingNoises =
        limb.axes().stream()
            .map(
                axis ->
                    new OrnsteinUhlenbeckProcess(
                        trialRandom.stream("misreading of " + axis.name()),
                        TRACKING_CORRELATION_SECONDS,
                        UpdatePeriods.CONTROL_SECONDS))
            .toArray(OrnsteinUhlenbeckProcess[]::new);
    this.gains =
        limb.axes().stream()
            .map(
                axis ->
                    new EffortGain(
                        setup, trialRandom.stream("intent in " + axis.name()), LEAD_SECONDS))
            .toArray(EffortGain[]::new);
    this.aims =
        limb.axes().stream()
            .map(axis -> new EffortAim(setup, trialRandom.stream("aim in " + axis.name())))
            .toArray(EffortAim[]::new);
    this.commandSigns = new double[gains.length];
    this.still = new double[gains.length];
    this.trackingErrors = new double[gains.length];
    this.commandsNm = new double[gains.length];
    this.capacitiesNm = new double[gains.length][mechanics.muscles().count()];
  }

  void offsetTargets(double[] offsets) {
    lookAhead.offsetBy(offsets);
  }

  /**
   * Writes the activation that the subject commands from each muscle.
   *
   * @param outsideNm the torque of any actuator or exoskeleton as the subject perceives it, by axis
   */
  void command(
      double seconds, BodyDisturbances disturbances, double[] outsideNm, double[] activations) {
    lookAhead.advanceTo(seconds + LEAD_SECONDS);
    boolean fixed = lookAhead.phase().load().isFixed();
    Arrays.setAll(trackingErrors, axis -> trackingError * trackingNoises[axis].next());
    Arrays.fill(activations, 0);
    if (fixed) {
      mechanics.muscles().capacitiesNm(still, capacitiesNm);
      Arrays.setAll(commandsNm, axis -> targetNm(lookAhead, axis) * (1 + trackingErrors[axis]));
    } else {
      movementController.command(lookAhead, trackingErrors, disturbances, commandsNm, capacitiesNm);
      movementController.addTone(activations);
    }
    double attained = 1;
    for (int axis = 0; axis < gains.length; axis++) {
      noticeContraction(axis);
      double aimedNm = fixed ? aims[axis].next() * commandsNm[axis] : commandsNm[axis];
      // A subject at rest does not resist an actuator.
      double commandNm = aimedNm == 0 ? 0 : aimedNm - outsideNm[axis];
      attained = Math.min(attained, exert(axis, commandNm, fixed, activations));
    }
    detectFailure(seconds, attained);
  }

  /**
   * Adds the activations for the torque about one axis. Returns the fraction of an isometric target
   * that is attained if the subject can give no more, and otherwise 1.
   */
  private double exert(int axis, double commandNm, boolean fixed, double[] activations) {
    AxisDirection direction = limb.direction(axis, commandNm);
    double strengthNm = loadSharing.strengthNm(direction, capacitiesNm[axis]);
    boolean maximal = fixed && Math.abs(lookAhead.target(axis)) == 1;
    double judged = gains[axis].effort(commandNm, strengthNm);
    double effort = maximal ? 1 : judged;
    loadSharing.addActivations(direction, effort, activations);

    double producedNm =
        mechanics.torqueNm(axis)
            - (fixed ? 0 : movementController.uncommandedNm(axis, capacitiesNm[axis]));
    double shortfall =
        gains[axis].correct(
            commandNm, producedNm, strengthNm, effort == 1 ? 0 : 1, !lookAhead.phase().byFeel());
    return fixed && !maximal && effort == 1 ? 1 - shortfall : 1;
  }

  /** Returns the target torque at the hand about an axis; NaN if the target is a movement. */
  double targetNm(ProtocolCursor cursor, int axis) {
    double target = cursor.target(axis);
    if (!cursor.phase().load().isFixed()) {
      return Double.NaN;
    }
    return target == 0
        ? 0
        : target * loadSharing.strengthNm(limb.direction(axis, target), capacitiesNm[axis]);
  }

  /** A contraction begins when the command about an axis leaves zero or changes its sign. */
  private void noticeContraction(int axis) {
    double sign = Math.signum(commandsNm[axis]);
    if (sign != 0 && sign != commandSigns[axis]) {
      aims[axis].beginContraction(lookAhead.phase().byFeel());
      loadSharing.beginContraction(limb.direction(axis, sign));
    }
    commandSigns[axis] = sign;
  }

  private void detectFailure(double seconds, double fractionOfTarget) {
    attainedFraction +=
        (fractionOfTarget - attainedFraction)
            * UpdatePeriods.CONTROL_SECONDS
            / FAILURE_SMOOTHING_SECONDS;
    if (attainedFraction < FAILURE_FRACTION && failureSeconds.isEmpty()) {
      failureSeconds = OptionalDouble.of(seconds);
    }
  }

  OptionalDouble failureSeconds() {
    return failureSeconds;
  }
}
