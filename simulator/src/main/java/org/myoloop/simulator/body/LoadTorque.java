package org.myoloop.simulator.body;

import java.util.function.DoubleSupplier;
import org.myoloop.simulator.anatomy.Axis;
import org.myoloop.simulator.protocol.Load;

/**
 * The torque of a load about the joint: τ = steady + weight·cos(θ − θ_level) + inertia·α.
 *
 * @param weightNm the torque of the hand weight when the limb is horizontal
 * @param upright 1 if the limb's own weight acts too, 0 if the limb moves in a horizontal plane
 */
record LoadTorque(double steadyNm, double weightNm, double inertiaKgM2, double upright) {
  static final LoadTorque NONE = new LoadTorque(0, 0, 0, 0);

  private static final double GRAVITY_METRES_PER_SECOND2 = 9.80665;
  private static final double WINDER_RADIUS_OVER_LEVER = 0.25;
  private static final double RIG_INERTIA_OVER_LIMB = 0.3;

  /**
   * Converts a protocol's load to torques for one subject.
   *
   * @param maxLoadNm supplies the torque that a load of 100 % stands for
   */
  static LoadTorque of(Load load, Axis axis, double leverMetres, DoubleSupplier maxLoadNm) {
    if (load.isFixed()) {
      return NONE;
    }
    double radiusMetres =
        load.kind() == Load.Kind.WINDER ? WINDER_RADIUS_OVER_LEVER * leverMetres : leverMetres;
    double torqueNm =
        load.siSize()
            * switch (load.size().unit().dimension()) {
              case RATIO -> maxLoadNm.getAsDouble();
              case FORCE -> radiusMetres;
              case MASS -> radiusMetres * GRAVITY_METRES_PER_SECOND2;
              default -> 1;
            };
    double massInertiaKgM2 = torqueNm * radiusMetres / GRAVITY_METRES_PER_SECOND2;
    double rigInertiaKgM2 = RIG_INERTIA_OVER_LIMB * axis.inertiaKgM2();
    return switch (load.kind()) {
      case WEIGHT -> new LoadTorque(0, torqueNm, rigInertiaKgM2 + massInertiaKgM2, 1);
      case WINDER -> new LoadTorque(torqueNm, 0, rigInertiaKgM2 + massInertiaKgM2, 0);
      case CONSTANT, FIXED -> new LoadTorque(torqueNm, 0, rigInertiaKgM2, 0);
    };
  }

  /** Returns the load on an axis that turns freely: the inertia of the rig. */
  static LoadTorque ofRigAlone(Axis axis) {
    return new LoadTorque(0, 0, RIG_INERTIA_OVER_LIMB * axis.inertiaKgM2(), 0);
  }

  /** Interpolates linearly from this load to another. */
  LoadTorque towards(LoadTorque other, double fraction) {
    return new LoadTorque(
        steadyNm + fraction * (other.steadyNm - steadyNm),
        weightNm + fraction * (other.weightNm - weightNm),
        inertiaKgM2 + fraction * (other.inertiaKgM2 - inertiaKgM2),
        upright + fraction * (other.upright - upright));
  }
}
