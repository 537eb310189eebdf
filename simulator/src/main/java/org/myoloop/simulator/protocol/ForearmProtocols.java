package org.myoloop.simulator.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.myoloop.simulator.anatomy.AxisDirection;
import org.myoloop.simulator.anatomy.Joint;
import org.myoloop.simulator.anatomy.LimbAnatomy;

/** The phases of the forearm's built-in protocols. */
final class ForearmProtocols {
  private static final double GESTURE_SECONDS = 4;
  private static final double PAUSE_SECONDS = 2;

  private static final LimbAnatomy LIMB = Joint.FOREARM.limb();

  private ForearmProtocols() {}

  /** The gestures are made against the rig, so the hand and the wrist do not move. */
  static ProtocolBuilder gestures(
      double effort, boolean byFeel, int repetitions, List<String> gestures) {
    ProtocolBuilder builder = new ProtocolBuilder().fix(0).byFeel(byFeel).stay(PAUSE_SECONDS);
    for (int repetition = 0; repetition < repetitions; repetition++) {
      for (String gesture : gestures) {
        Gestures.add(builder.beginEffort(), LIMB, gesture, effort, GESTURE_SECONDS);
        Gestures.add(builder, LIMB, "", 0, PAUSE_SECONDS);
      }
    }
    return builder.endSeries(EffortRandomiser.Spread.ORDER_ONLY);
  }

  /** An effort about both axes has the same length, as a vector, as one about either. */
  static ProtocolBuilder twoAxes(
      double effort, int repetitions, Predicate<List<String>> isSelected) {
    List<AxisDirection> wrist = Joint.WRIST.limb().directions();
    List<List<AxisDirection>> efforts = new ArrayList<>();
    if (isSelected.test(List.of("apart"))) {
      wrist.forEach(direction -> efforts.add(List.of(direction)));
    }
    if (isSelected.test(List.of("together"))) {
      for (AxisDirection flexion : wrist.subList(0, 2)) {
        wrist.subList(2, 4).forEach(deviation -> efforts.add(List.of(flexion, deviation)));
      }
    }
    ProtocolBuilder builder = new ProtocolBuilder().fix(0).stay(1);
    for (int repetition = 0; repetition < repetitions; repetition++) {
      for (List<AxisDirection> directions : efforts) {
        builder
            .beginEffort()
            .ease(directions, effort / Math.sqrt(directions.size()), 1.5)
            .ease(directions, 0, 1.5)
            .stay(0.5);
      }
    }
    return builder.endSeries(EffortRandomiser.Spread.PUSHES);
  }

  static ProtocolBuilder grips(double effort) {
    AxisDirection close = LIMB.direction("close");
    ProtocolBuilder builder = new ProtocolBuilder().fix(0).push(close, 0, 1);
    for (double share : List.of(1.0, 0.75, 0.5, 0.25)) {
      builder.beginEffort().push(close, share * effort, 0.5).stay(4.5).relax(0.25).stay(2);
    }
    return builder.endSeries(EffortRandomiser.Spread.PUSHES);
  }
}
