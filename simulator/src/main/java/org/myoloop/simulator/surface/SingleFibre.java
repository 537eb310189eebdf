package org.myoloop.simulator.surface;

import java.util.List;
import java.util.stream.IntStream;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Range;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Role;
import org.myoloop.signals.Unit;
import org.myoloop.simulator.anatomy.Electrode;

/**
 * Simulates one fibre under planar fat and skin, recorded by a pair of point electrodes in line
 * with it. Reference outputs exist for this case.
 *
 * @param depthMm the fibre's depth below the surface of the muscle
 * @param fromEndPlateMm the distance from the end-plate to the middle of the pair
 */
public record SingleFibre(
    double fatMm,
    double skinMm,
    double depthMm,
    double sidewaysMm,
    double spacingMm,
    double fromEndPlateMm,
    double velocityMetresPerSecond) {
  private static final double HALF_LENGTH_MM = 60;

  /** A limb this thick is flat, to within a per cent. */
  private static final double FLAT_RADIUS_MM = 2000;

  public SingleFibre {
    Range layer = new Range(0, 20, Unit.MILLIMETRE);
    layer.check("The fat", fatMm / 1000);
    layer.check("The skin", skinMm / 1000);
    new Range(2, 60, Unit.MILLIMETRE).check("The depth", depthMm / 1000);
    new Range(-100, 100, Unit.MILLIMETRE).check("The sideways distance", sidewaysMm / 1000);
    new Range(-100, 100, Unit.MILLIMETRE)
        .check("The distance from the end-plate", fromEndPlateMm / 1000);
    Electrode.SPACINGS.check("The spacing", spacingMm / 1000);
    new Range(1, 10, Unit.METRE_PER_SECOND).check("The velocity", velocityMetresPerSecond);
  }

  /** Returns the bipolar potential, at one sample for each millimetre that it travels. */
  public Recording bipolar() {
    return potential(spacingMm / 2, -spacingMm / 2);
  }

  /** Returns the potential at the middle of the pair, against a distant reference. */
  public Recording monopolar() {
    return potential(0);
  }

  private Recording potential(double... polesMm) {
    FibrePotentials fibre = new FibrePotentials(HALF_LENGTH_MM, 0, 0);
    float[] row = new float[VolumeConductor.ROW_LENGTH];
    new VolumeConductor(new LayeredCylinder(FLAT_RADIUS_MM, fatMm, skinMm), 0, 0)
        .addRow(sidewaysMm / FLAT_RADIUS_MM, depthMm, 1, row, row.length);
    float[] w = new float[fibre.span()];
    for (int pole = 0; pole < polesMm.length; pole++) {
      fibre.addPole(row, polesMm[pole] - fromEndPlateMm, pole == 0 ? 1 : -1, w, 0);
    }
    float[] volts = fibre.potential(w);
    return Recording.of(
        List.of(Channel.of(Role.EMG, "fibre", 1000 * velocityMetresPerSecond)),
        List.of(IntStream.range(0, volts.length).mapToDouble(i -> volts[i]).toArray()));
  }
}
