package org.myoloop.simulator.body;

import java.util.List;
import org.myoloop.simulator.anatomy.Axis;
import org.myoloop.simulator.anatomy.LimbAnatomy;
import org.myoloop.simulator.protocol.ProtocolCursor;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.setup.Trait;

/**
 * Computes the torques that track target angles, by inverse dynamics. The intended movement is the
 * target's plus a correction of the delayed angle and velocity errors. Not thread-safe.
 */
final class MovementController {
  private static final double REFLEX_SECONDS = 0.05;
  private static final double ANGLE_CORRECTION_PER_SECOND = 3;
  private static final double VELOCITY_CORRECTION_PER_SECOND = 4;

  /** A tracking error of 100 % is this many radians. */
  private static final double ERROR_SCALE_RAD = Math.PI / 2;

  /**
   * The tonic activation of the muscles at a free joint, divided by the subject's co-contraction.
   */
  private static final double TONE_OVER_CO_CONTRACTION = 0.25;

  private final List<Axis> axes;
  private final JointMechanics mechanics;
  private final double leadSeconds;
  private final double[] tones;

  /** The muscles as the subject expects them to be when a command takes effect. */
  private final Musculature expected;

  private final double[] expectedRad;
  private final double[] intendedVelocities;
  private final DelayLine[] angleErrorDelays;
  private final DelayLine[] velocityErrorDelays;

  MovementController(Setup setup, JointMechanics mechanics, double leadSeconds) {
    LimbAnatomy limb = setup.limb();
    double tone = TONE_OVER_CO_CONTRACTION * setup.value(Trait.CO_CONTRACTION);
    this.axes = limb.axes();
    this.mechanics = mechanics;
    this.leadSeconds = leadSeconds;
    this.tones =
        limb.muscles().stream().mapToDouble(muscle -> muscle.crossesAny(axes) ? tone : 0).toArray();
    this.expected = new Musculature(setup);
    this.expectedRad = new double[limb.allAxes().size()];
    this.intendedVelocities = new double[axes.size()];
    this.angleErrorDelays =
        axes.stream().map(axis -> new DelayLine(REFLEX_SECONDS)).toArray(DelayLine[]::new);
    this.velocityErrorDelays =
        axes.stream().map(axis -> new DelayLine(REFLEX_SECONDS)).toArray(DelayLine[]::new);
  }

  /**
   * Writes the torque to command about each axis in addition to that of the muscle tone, and each
   * muscle's torque at full activation. Every array is by axis.
   */
  void command(
      ProtocolCursor lookAhead,
      double[] trackingErrors,
      BodyDisturbances disturbances,
      double[] commandsNm,
      double[][] capacitiesNm) {
    for (int a = 0; a < expectedRad.length; a++) {
      expectedRad[a] = mechanics.angleRad(a);
    }
    double postureRad = mechanics.postureRad();
    for (int a = 0; a < axes.size(); a++) {
      intendedVelocities[a] = 0;
      commandsNm[a] = 0;
      if (lookAhead.hasTarget(a)) {
        double targetRad =
            lookAhead.target(a)
                + disturbances.offsetRad(a, axes.get(a))
                + trackingErrors[a] * ERROR_SCALE_RAD;
        commandsNm[a] = plan(a, targetRad, lookAhead.slope(a), lookAhead.curvature(a));
      }
    }
    expected.pose(expectedRad, postureRad);
    expected.capacitiesNm(intendedVelocities, capacitiesNm);
    for (int a = 0; a < axes.size(); a++) {
      if (lookAhead.hasTarget(a)) {
        commandsNm[a] -= expected.passiveNm(a) + toneNm(capacitiesNm[a]);
      }
    }
  }

  /**
   * Sets the axis's intended velocity and expected angle, and returns the torque that the motion
   * and the load take.
   */
  private double plan(int axis, double targetRad, double slope, double curvature) {
    AxisMotion motion = mechanics.motion(axis);
    double dueVelocity = slope - curvature * leadSeconds;
    double dueRad = targetRad - (slope + dueVelocity) / 2 * leadSeconds;
    double angleError = angleErrorDelays[axis].next(dueRad - motion.angleRad());
    double velocityError =
        velocityErrorDelays[axis].next(dueVelocity - motion.velocityRadPerSecond());
    double correctiveVelocity = ANGLE_CORRECTION_PER_SECOND * angleError;
    double acceleration =
        curvature + VELOCITY_CORRECTION_PER_SECOND * (velocityError + correctiveVelocity);
    intendedVelocities[axis] = slope + correctiveVelocity;
    expectedRad[axis] += motion.velocityRadPerSecond() * leadSeconds;
    return motion.inertiaKgM2() * acceleration
        + motion.dampingNmS() * intendedVelocities[axis]
        + motion.loadNm(expectedRad[axis]);
  }

  /**
   * Returns the uncommanded part of the torque about an axis: passive force, muscle tone and
   * damping.
   */
  double uncommandedNm(int axis, double[] capacitiesNm) {
    AxisMotion motion = mechanics.motion(axis);
    return mechanics.muscles().passiveNm(axis)
        + toneNm(capacitiesNm)
        - motion.dampingNmS() * motion.velocityRadPerSecond();
  }

  private double toneNm(double[] capacitiesNm) {
    return TorqueBalance.torqueNm(capacitiesNm, tones);
  }

  /** Adds the tonic activation that stabilises a free joint. */
  void addTone(double[] activations) {
    for (int m = 0; m < activations.length; m++) {
      activations[m] += tones[m];
    }
  }
}
