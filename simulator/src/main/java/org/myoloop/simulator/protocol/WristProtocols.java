package org.myoloop.simulator.protocol;

import java.util.List;
import org.myoloop.simulator.anatomy.AxisDirection;
import org.myoloop.simulator.anatomy.Joint;

/** The phases of the wrist's built-in protocols. */
final class WristProtocols {
  private static final AxisDirection FLEXION = Joint.WRIST.limb().direction("flexion");
  private static final AxisDirection EXTENSION = Joint.WRIST.limb().direction("extension");

  private WristProtocols() {}

  static ProtocolBuilder ramps(double effort, boolean withMaximalEfforts) {
    ProtocolBuilder builder = new ProtocolBuilder().fix(0).stay(1);
    if (withMaximalEfforts) {
      for (AxisDirection direction : List.of(FLEXION, EXTENSION)) {
        builder.beginEffort().push(direction, 1, 0.75).stay(1).relax(0.5).stay(0.75);
      }
    }
    for (AxisDirection direction : List.of(FLEXION, EXTENSION)) {
      for (int i = 0; i < 3; i++) {
        builder.beginEffort().push(direction, effort, 1.25).relax(1.25).stay(0.25);
      }
    }
    for (int i = 0; i < 3; i++) {
      for (AxisDirection direction : List.of(FLEXION, EXTENSION)) {
        builder.beginEffort().push(direction, effort / 2, 0.75).relax(0.75).stay(0.25);
      }
    }
    return builder.endSeries(EffortRandomiser.Spread.PUSHES);
  }

  static ProtocolBuilder steps(
      double effort, int repetitions, double stepSeconds, double restSeconds) {
    ProtocolBuilder builder = new ProtocolBuilder().fix(0).stay(stepSeconds);
    for (AxisDirection direction : Joint.WRIST.limb().directions()) {
      int topStep = direction.axis() == 0 ? 5 : 4;
      for (int repetition = 0; repetition < repetitions; repetition++) {
        builder.beginSection();
        for (int step = 1; step < 2 * topStep; step++) {
          builder
              .beginEffort()
              .push(direction, effort / 5 * (topStep - Math.abs(topStep - step)), 0.5)
              .stay(stepSeconds - 0.5);
        }
        builder.endSeries(EffortRandomiser.Spread.STEPS).relax(0.5).stay(restSeconds - 0.5);
      }
    }
    return builder.endSections();
  }
}
