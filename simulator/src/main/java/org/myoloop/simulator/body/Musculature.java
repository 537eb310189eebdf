package org.myoloop.simulator.body;

import java.util.Arrays;
import java.util.List;
import org.myoloop.simulator.anatomy.Axis;
import org.myoloop.simulator.muscle.Muscle;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.setup.Trait;

/** All the muscles of one limb, in one pose. Not thread-safe. */
final class Musculature {
  private final Muscle[] muscles;
  private final double[] anglesRad;
  private double postureRad = Double.NaN;

  /** Creates the muscles at the reference angles, in a neutral posture. */
  Musculature(Setup setup) {
    List<Axis> axes = setup.limb().allAxes();
    double strength = setup.value(Trait.STRENGTH);
    double size = setup.value(Trait.LIMB_SIZE);
    muscles =
        setup.muscles().stream()
            .map(m -> new Muscle(m, axes, strength, size))
            .toArray(Muscle[]::new);
    anglesRad = axes.stream().mapToDouble(Axis::referenceRad).toArray();
    pose(anglesRad, 0);
  }

  int count() {
    return muscles.length;
  }

  Muscle get(int muscle) {
    return muscles[muscle];
  }

  void pose(double[] newAnglesRad, double newPostureRad) {
    if (newPostureRad != postureRad || !Arrays.equals(newAnglesRad, anglesRad)) {
      System.arraycopy(newAnglesRad, 0, anglesRad, 0, anglesRad.length);
      postureRad = newPostureRad;
      for (Muscle muscle : muscles) {
        muscle.pose(anglesRad, postureRad);
      }
    }
  }

  /**
   * Writes the torque that each muscle would give at full activation, by axis and then muscle.
   *
   * @param velocitiesRadPerSecond one for each axis that is written
   */
  void capacitiesNm(double[] velocitiesRadPerSecond, double[][] into) {
    for (int m = 0; m < muscles.length; m++) {
      double newtons = muscles[m].activeNewtons(velocitiesRadPerSecond);
      for (int axis = 0; axis < into.length; axis++) {
        into[axis][m] = muscles[m].armMetres(axis) * newtons;
      }
    }
  }

  /** Returns the same for the first axes of a joint that is still. */
  double[][] isometricCapacitiesNm(int axes) {
    double[][] capacitiesNm = new double[axes][muscles.length];
    capacitiesNm(new double[axes], capacitiesNm);
    return capacitiesNm;
  }

  double passiveNm(int axis) {
    double sum = 0;
    for (Muscle muscle : muscles) {
      sum += muscle.armMetres(axis) * muscle.passiveNewtons();
    }
    return sum;
  }
}
