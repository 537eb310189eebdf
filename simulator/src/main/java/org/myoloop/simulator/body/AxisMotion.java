package org.myoloop.simulator.body;

import org.myoloop.simulator.anatomy.Axis;
import org.myoloop.simulator.anatomy.LimbAnatomy;
import org.myoloop.simulator.muscle.UpdatePeriods;

/**
 * Integrates the motion about one axis by semi-implicit Euler steps, or lets the rig hold it. Not
 * thread-safe.
 *
 * <p>I·α = τ_muscles + τ_outside − τ_load − τ_gravity − b·ω.
 */
final class AxisMotion {
  /** The time constant with which a load is applied, or the rig turns to a new angle. */
  private static final double TRANSITION_SECONDS = 0.2;

  /** The initial braking rate when the rig releases the joint. It then decays to zero. */
  private static final double BRAKING_PER_SECOND = 300;

  private static final double SETTLED_RAD = 1e-4;

  private final Axis axis;
  private final double levelRad;
  private final double limbWeightNm;
  private final double limbInertiaKgM2;
  private final double leverMetres;
  private LoadTorque load = LoadTorque.NONE;
  private boolean free;
  private boolean started;
  private double outsideNm;
  private double angleRad;
  private double velocityRadPerSecond;
  private double accelerationRadPerSecond2;
  private double brakingPerSecond = BRAKING_PER_SECOND;

  /**
   * Mass scales as the cube of size, so the limb's weight torque scales as the fourth power and its
   * inertia as the fifth.
   */
  AxisMotion(LimbAnatomy limb, Axis axis, double size) {
    this.axis = axis;
    this.levelRad = Math.toRadians(limb.levelAngleDeg());
    this.limbWeightNm = limb.gravityNm() * Math.pow(size, 4);
    this.limbInertiaKgM2 = axis.inertiaKgM2() * Math.pow(size, 5);
    this.leverMetres = size * axis.leverMm() / 1000;
  }

  /** Sets the load, and the torque of any actuator, for one control step. */
  void apply(LoadTorque targetLoad, double actuatorNm) {
    load = load.equals(targetLoad) ? load : load.towards(targetLoad, transitionFraction());
    outsideNm = actuatorNm;
  }

  /** Has the rig hold the axis for one control step, and turn it towards an angle. */
  void hold(double heldRad) {
    double gapRad = heldRad - angleRad;
    double turnRad = Math.abs(gapRad) < SETTLED_RAD ? gapRad : transitionFraction() * gapRad;
    angleRad = turnRad == gapRad ? heldRad : angleRad + turnRad;
    velocityRadPerSecond = started ? turnRad / UpdatePeriods.CONTROL_SECONDS : 0;
    accelerationRadPerSecond2 = 0;
    brakingPerSecond = BRAKING_PER_SECOND;
    free = false;
    started = true;
  }

  /**
   * Frees the axis for one control step. If the trial is only beginning, it starts from this angle.
   */
  void release(double startRad) {
    if (started) {
      brakingPerSecond *= 1 - transitionFraction();
    } else {
      hold(startRad);
    }
    free = true;
  }

  /** Turns the axis at once. */
  void turnBy(double turnRad) {
    angleRad += turnRad;
  }

  private double transitionFraction() {
    return started ? UpdatePeriods.CONTROL_SECONDS / TRANSITION_SECONDS : 1;
  }

  /** Advances a free axis by one tick, under the subject's net torque. */
  void move(double torqueNm) {
    accelerationRadPerSecond2 =
        (torqueNm - loadNm(angleRad) + outsideNm) / inertiaKgM2()
            - brakingPerSecond * velocityRadPerSecond;
    velocityRadPerSecond += accelerationRadPerSecond2 * UpdatePeriods.TICK_SECONDS;
    angleRad += velocityRadPerSecond * UpdatePeriods.TICK_SECONDS;
    double clampedRad =
        Math.max(
            Math.toRadians(axis.leastDeg()),
            Math.min(Math.toRadians(axis.greatestDeg()), angleRad));
    if (clampedRad != angleRad) {
      angleRad = clampedRad;
      velocityRadPerSecond = 0;
      accelerationRadPerSecond2 = 0;
    }
  }

  /** Returns the torque of the load and of gravity at an angle. */
  double loadNm(double atRad) {
    return load.steadyNm()
        + (load.weightNm() + load.upright() * limbWeightNm) * gravityFactor(atRad);
  }

  /** Returns the torque that the hand passes to the rig or its load, given the subject's own. */
  double handNm(double torqueNm) {
    return free
        ? load.steadyNm()
            + load.weightNm() * gravityFactor(angleRad)
            + load.inertiaKgM2() * accelerationRadPerSecond2
        : torqueNm + outsideNm;
  }

  /** Returns the cosine of the limb's angle from the horizontal, which scales weight torques. */
  double gravityFactor(double atRad) {
    return Math.cos(atRad - levelRad);
  }

  /** Returns the torque of the limb's weight when it is horizontal. */
  double limbWeightNm() {
    return limbWeightNm;
  }

  double inertiaKgM2() {
    return limbInertiaKgM2 + load.inertiaKgM2();
  }

  double dampingNmS() {
    return axis.dampingNmS();
  }

  double leverMetres() {
    return leverMetres;
  }

  boolean isFree() {
    return free;
  }

  double angleRad() {
    return angleRad;
  }

  double velocityRadPerSecond() {
    return velocityRadPerSecond;
  }

  double accelerationRadPerSecond2() {
    return accelerationRadPerSecond2;
  }
}
