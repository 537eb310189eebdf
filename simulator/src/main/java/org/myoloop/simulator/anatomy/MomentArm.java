package org.myoloop.simulator.anatomy;

import java.util.List;

/**
 * A moment arm about one axis, interpolated linearly between tabulated angles and constant beyond
 * them.
 */
public final class MomentArm {
  private final double[] anglesRad;
  private final double[] armsMetres;
  private final double referenceRad;

  MomentArm(Axis axis, List<Double> armsMm, double size) {
    anglesRad = axis.armAnglesDeg().stream().mapToDouble(Math::toRadians).toArray();
    armsMetres = armsMm.stream().mapToDouble(mm -> size * mm / 1000).toArray();
    referenceRad = axis.referenceRad();
  }

  public double metres(double angleRad) {
    if (angleRad <= anglesRad[0]) {
      return armsMetres[0];
    }
    for (int i = 1; i < anglesRad.length; i++) {
      if (angleRad <= anglesRad[i]) {
        double fraction = (angleRad - anglesRad[i - 1]) / (anglesRad[i] - anglesRad[i - 1]);
        return armsMetres[i - 1] + fraction * (armsMetres[i] - armsMetres[i - 1]);
      }
    }
    return armsMetres[armsMetres.length - 1];
  }

  /** Returns the tendon excursion from the reference angle: ∫r dθ, by Simpson's rule. */
  public double excursionMetres(double angleRad) {
    double middleMetres = metres((angleRad + referenceRad) / 2);
    return (angleRad - referenceRad)
        * (metres(referenceRad) + 4 * middleMetres + metres(angleRad))
        / 6;
  }
}
