package org.myoloop.simulator.muscle;

import java.util.Arrays;
import java.util.List;
import org.myoloop.simulator.anatomy.Axis;
import org.myoloop.simulator.anatomy.MomentArm;
import org.myoloop.simulator.anatomy.MuscleAnatomy;

/**
 * A Hill-type muscle with a rigid tendon, after De Groote et al. 2016. Not thread-safe.
 *
 * <p>Force is F₀·(a·f_L·f_V + f_P)·cos α, where F₀ is the peak isometric force, a the activation
 * and α the pennation angle; f_L, f_V and f_P are the {@link HillCurves}. The belly keeps its
 * thickness, so l·sin α is constant for fibre length l, and the projected length l·cos α shortens
 * by the tendon's excursion.
 */
public final class Muscle {
  /**
   * The shortest projected fibre length, in optimal lengths, at which the force curves are valid.
   */
  private static final double MIN_PROJECTED_LENGTH = 0.3;

  private final MuscleAnatomy anatomy;
  private final double peakForceNewtons;
  private final double optimalMetres;
  private final double thickness;
  private final MomentArm[] arms;
  private final double[] armsMetres;

  /** The fibre length, in optimal lengths. */
  private double length;

  private double cosPennation;
  private double activeNewtons;
  private double passiveNewtons;

  /**
   * Creates a muscle; call {@link #pose} before use. Strength and size are factors on the average
   * subject's.
   */
  public Muscle(MuscleAnatomy anatomy, List<Axis> axes, double strength, double size) {
    this.anatomy = anatomy;
    this.peakForceNewtons = strength * anatomy.peakForceNewtons();
    this.optimalMetres = size * anatomy.optimalLengthMm() / 1000;
    this.thickness = Math.sin(Math.toRadians(anatomy.pennationDeg()));
    this.arms = new MomentArm[axes.size()];
    this.armsMetres = new double[axes.size()];
    Arrays.setAll(arms, axis -> anatomy.momentArm(axes.get(axis), size));
  }

  /** Sets the joint's angles and the forearm's rotation. */
  public void pose(double[] anglesRad, double postureRad) {
    double projectedLength =
        Math.sqrt(Math.pow(anatomy.referenceLength(), 2) - thickness * thickness);
    for (int axis = 0; axis < arms.length; axis++) {
      double factor = axis == 0 ? anatomy.rotation().armFactor(postureRad) : 1;
      armsMetres[axis] = factor * arms[axis].metres(anglesRad[axis]);
      projectedLength -= factor * arms[axis].excursionMetres(anglesRad[axis]) / optimalMetres;
    }
    projectedLength = Math.max(MIN_PROJECTED_LENGTH, projectedLength);
    length = Math.sqrt(projectedLength * projectedLength + thickness * thickness);
    cosPennation = projectedLength / length;
    activeNewtons = peakForceNewtons * cosPennation * HillCurves.activeForceLength(length);
    passiveNewtons = peakForceNewtons * cosPennation * HillCurves.passiveForceLength(length);
  }

  public double armMetres(int axis) {
    return armsMetres[axis];
  }

  public double fibreLengthMetres() {
    return length * optimalMetres;
  }

  /**
   * Returns the force at full activation while the joint turns, given the velocities of its first
   * axes.
   */
  public double activeNewtons(double[] velocitiesRadPerSecond) {
    double shortening = 0;
    for (int axis = 0; axis < velocitiesRadPerSecond.length; axis++) {
      shortening += armsMetres[axis] * velocitiesRadPerSecond[axis];
    }
    return shortening == 0
        ? activeNewtons
        : activeNewtons
            * HillCurves.forceVelocity(-shortening * cosPennation / (10 * optimalMetres));
  }

  /** Returns the force at full activation while the joint is still. */
  public double isometricNewtons() {
    return activeNewtons;
  }

  public double passiveNewtons() {
    return passiveNewtons;
  }
}
