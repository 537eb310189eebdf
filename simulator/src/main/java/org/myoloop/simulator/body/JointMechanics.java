package org.myoloop.simulator.body;

import java.util.List;
import org.myoloop.simulator.anatomy.Axis;
import org.myoloop.simulator.anatomy.LimbAnatomy;
import org.myoloop.simulator.muscle.Muscle;
import org.myoloop.simulator.protocol.Phase;
import org.myoloop.simulator.protocol.ProtocolCursor;
import org.myoloop.simulator.setup.Disturbance;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.setup.Trait;

/**
 * Turns the muscles' activations into torques, and those into motion about each axis that the rig
 * leaves free. Only the muscles couple the axes. Not thread-safe.
 */
public final class JointMechanics {
  private final List<Axis> axes;
  private final Musculature muscles;
  private final AxisMotion[] motions;

  /** The index of the axis that turns the limb about its length; −1 if there is none. */
  private final int rotationAxis;

  private final double[] anglesRad;
  private final double[] freeVelocitiesRadPerSecond;
  private final double[] torquesNm;
  private final double[] tensionsNewtons;
  private final double[] restingActivations;
  private boolean fixed = true;
  private int workingAxis;
  private double postureRad;

  /** The resting activations are those at which a fixed rig's sensors were zeroed. */
  JointMechanics(Setup setup, double[] restingActivations) {
    this.restingActivations = restingActivations;
    LimbAnatomy limb = setup.limb();
    double size = setup.value(Trait.LIMB_SIZE);
    axes = limb.allAxes();
    muscles = new Musculature(setup);
    motions =
        axes.stream().map(axis -> new AxisMotion(limb, axis, size)).toArray(AxisMotion[]::new);
    rotationAxis = axes.stream().map(Axis::kind).toList().indexOf(Axis.Kind.ROTATION);
    anglesRad = new double[axes.size()];
    torquesNm = new double[limb.axes().size()];
    freeVelocitiesRadPerSecond = new double[torquesNm.length];
    tensionsNewtons = new double[muscles.count()];
    postureRad = setup.value(Disturbance.POSTURE);
    if (rotationAxis >= 0) {
      motions[rotationAxis].turnBy(postureRad);
    }
  }

  /**
   * Sets the rig for one control step.
   *
   * @param load the load on the working axis
   * @param outsideNm the torque of any actuator or exoskeleton, by axis
   */
  void configureRig(
      ProtocolCursor cursor, LoadTorque load, BodyDisturbances disturbances, double[] outsideNm) {
    Phase phase = cursor.phase();
    fixed = phase.load().isFixed();
    workingAxis = phase.working().axis();
    if (rotationAxis >= 0) {
      motions[rotationAxis].turnBy(disturbances.postureRad() - postureRad);
    }
    postureRad = disturbances.postureRad();
    for (int a = 0; a < motions.length; a++) {
      double offsetRad = disturbances.offsetRad(a, axes.get(a));
      boolean measured = a < torquesNm.length;
      boolean free = !fixed && measured && cursor.hasTarget(a);
      LoadTorque freeLoad = a == workingAxis ? load : LoadTorque.ofRigAlone(axes.get(a));
      motions[a].apply(free ? freeLoad : LoadTorque.NONE, measured ? outsideNm[a] : 0);
      if (free) {
        motions[a].release(cursor.target(a) + offsetRad);
      } else {
        motions[a].hold(
            (fixed && a == 0 ? phase.load().siSize() : axes.get(a).referenceRad()) + offsetRad);
      }
      anglesRad[a] = motions[a].angleRad();
    }
    muscles.pose(anglesRad, postureRad());
  }

  void tick(double[] activations) {
    boolean isMoving = false;
    for (int a = 0; a < torquesNm.length; a++) {
      torquesNm[a] = 0;
      freeVelocitiesRadPerSecond[a] = motions[a].isFree() ? motions[a].velocityRadPerSecond() : 0;
      isMoving |= freeVelocitiesRadPerSecond[a] != 0;
    }
    for (int m = 0; m < activations.length; m++) {
      Muscle muscle = muscles.get(m);
      double capacityNewtons =
          isMoving ? muscle.activeNewtons(freeVelocitiesRadPerSecond) : muscle.isometricNewtons();
      tensionsNewtons[m] = activations[m] * capacityNewtons + muscle.passiveNewtons();
      // A fixed rig's sensor is zeroed with the subject relaxed, so passive force and usual tone do
      // not show.
      double measuredNewtons =
          fixed ? (activations[m] - restingActivations[m]) * capacityNewtons : tensionsNewtons[m];
      for (int a = 0; a < torquesNm.length; a++) {
        torquesNm[a] += muscle.armMetres(a) * measuredNewtons;
      }
    }
    for (int a = 0; a < torquesNm.length; a++) {
      if (motions[a].isFree()) {
        torquesNm[a] -= motions[a].dampingNmS() * motions[a].velocityRadPerSecond();
        motions[a].move(torquesNm[a]);
      }
    }
  }

  Musculature muscles() {
    return muscles;
  }

  AxisMotion motion(int axis) {
    return motions[axis];
  }

  /**
   * Returns the forearm's rotation, which in a limb with no such axis is the posture that is set.
   */
  public double postureRad() {
    return rotationAxis < 0 ? postureRad : motions[rotationAxis].angleRad();
  }

  /** Returns the subject's net torque about an axis. */
  public double torqueNm(int axis) {
    return torquesNm[axis];
  }

  /** Returns the force between the hand and the rig or its load, for one axis. */
  public double handForceNewtons(int axis) {
    return motions[axis].handNm(torquesNm[axis]) / motions[axis].leverMetres();
  }

  public int workingAxis() {
    return workingAxis;
  }

  public double angleRad(int axis) {
    return motions[axis].angleRad();
  }

  public double velocityRadPerSecond(int axis) {
    return motions[axis].velocityRadPerSecond();
  }

  public double accelerationRadPerSecond2(int axis) {
    return motions[axis].accelerationRadPerSecond2();
  }

  public double tensionNewtons(int muscle) {
    return tensionsNewtons[muscle];
  }

  public double fibreLengthMetres(int muscle) {
    return muscles.get(muscle).fibreLengthMetres();
  }
}
