package org.myoloop.simulator.body;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.myoloop.simulator.anatomy.Axis;
import org.myoloop.simulator.anatomy.LimbAnatomy;
import org.myoloop.simulator.protocol.Load;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.setup.Disturbance;
import org.myoloop.simulator.setup.Setup;

/** Finds the load of which a protocol's loads in per cent are shares. */
final class LoadCapacity {
  private static final int ANGLE_SEARCH_STEPS = 12;

  private LoadCapacity() {}

  /**
   * Returns the maximum load that the rested subject can hold at the weakest angle of the phases
   * that use it.
   */
  static double maxNm(Setup setup, Protocol protocol, int axisIndex, Load load, AxisMotion motion) {
    DoubleSummaryStatistics angleRange =
        protocol.phases().stream()
            .filter(phase -> phase.load().equals(load) && phase.working().axis() == axisIndex)
            .flatMapToDouble(phase -> DoubleStream.of(phase.working().from(), phase.working().to()))
            .summaryStatistics();
    LimbAnatomy limb = setup.limb();

    Musculature muscles = new Musculature(setup);
    LoadSharing sharing = new LoadSharing(setup, muscles, setup.randomStream());
    double postureRad = Disturbance.POSTURE.defaultValue(limb);
    double[] anglesRad =
        limb.allAxes().stream()
            .mapToDouble(
                axis -> axis.kind() == Axis.Kind.ROTATION ? postureRad : axis.referenceRad())
            .toArray();
    double minNm = Double.POSITIVE_INFINITY;
    for (int i = 0; i <= ANGLE_SEARCH_STEPS; i++) {
      double angleRad =
          angleRange.getMin()
              + (angleRange.getMax() - angleRange.getMin()) * i / ANGLE_SEARCH_STEPS;
      anglesRad[axisIndex] = angleRad;
      muscles.pose(anglesRad, postureRad);
      sharing.update(0, postureRad);
      double strengthNm =
          sharing.strengthNm(
              limb.direction(axisIndex, load.siSize()),
              muscles.isometricCapacitiesNm(limb.axes().size())[axisIndex]);
      boolean isHandWeight = load.kind() == Load.Kind.WEIGHT;
      double gravityFactor = Math.max(0.1, motion.gravityFactor(angleRad));
      minNm =
          Math.min(
              minNm,
              isHandWeight ? strengthNm / gravityFactor - motion.limbWeightNm() : strengthNm);
    }
    return Math.max(0, minNm);
  }
}
