package org.myoloop.simulator.body;

import org.myoloop.simulator.anatomy.Axis;
import org.myoloop.simulator.setup.Disturbance;
import org.myoloop.simulator.setup.Setup;

/** The disturbances that act on the body, at one moment. */
record BodyDisturbances(double postureRad, double flexionRad, double actuatorNm) {
  static BodyDisturbances at(Setup setup, double seconds) {
    return new BodyDisturbances(
        setup.valueAt(Disturbance.POSTURE, seconds),
        setup.valueAt(Disturbance.FLEXION, seconds),
        setup.valueAt(Disturbance.ACTUATOR, seconds));
  }

  /** Returns what is added to the protocol's angles about an axis, which has this index. */
  double offsetRad(int index, Axis axis) {
    return (index == 0 ? flexionRad : 0)
        + (axis.kind() == Axis.Kind.ROTATION ? postureRad - axis.referenceRad() : 0);
  }
}
