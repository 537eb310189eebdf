package org.myoloop.simulator.body;

import org.myoloop.simulator.setup.Disturbance;
import org.myoloop.simulator.setup.Setup;

/** The disturbances that act on the body, at one moment. */
record Surroundings(double postureRad, double flexionRad, double actuatorNm) {
  Surroundings assistedBy(double torqueNm) {
    return new Surroundings(postureRad, flexionRad, actuatorNm + torqueNm);
  }

  static Surroundings at(Setup setup, double seconds) {
    return new Surroundings(
        setup.valueAt(Disturbance.POSTURE, seconds),
        setup.valueAt(Disturbance.FLEXION, seconds),
        setup.valueAt(Disturbance.ACTUATOR, seconds));
  }
}
