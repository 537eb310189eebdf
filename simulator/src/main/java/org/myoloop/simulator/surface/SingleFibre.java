package org.myoloop.simulator.surface;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Range;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Role;
import org.myoloop.signals.Unit;
import org.myoloop.simulator.anatomy.Electrode;
import org.myoloop.simulator.setup.Setup;

/**
 * Simulates one fibre under fat and skin, recorded by a pair of point electrodes in line with it.
 * Reference outputs exist for this case.
 *
 * @param subject one whose limb and population give the radius and the source; if empty, the source
 *     is Rosenfalck's, and the layers are flat
 * @param depthMm the fibre's depth below the surface of the muscle
 * @param fromEndPlateMm the distance from the end-plate to the middle of the pair
 */
public record SingleFibre(
    Optional<Setup> subject,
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

  /** Makes a single fibre under flat layers. */
  public SingleFibre(
      double fatMm,
      double skinMm,
      double depthMm,
      double sidewaysMm,
      double spacingMm,
      double fromEndPlateMm,
      double velocityMetresPerSecond) {
    this(
        Optional.empty(),
        fatMm,
        skinMm,
        depthMm,
        sidewaysMm,
        spacingMm,
        fromEndPlateMm,
        velocityMetresPerSecond);
  }

  /**
   * Returns the mean fibre of a limb's motor unit whose fibres all lie at one depth, with a pair of
   * 20 mm that is 30 mm from their end-plates.
   */
  public static SingleFibre ofMotorUnit(
      Setup subject, double fatMm, double skinMm, double depthMm) {
    new Range(2, subject.limb().radiusMm(), Unit.MILLIMETRE)
        .check("The depth in the muscle", depthMm / 1000);
    return new SingleFibre(Optional.of(subject), fatMm, skinMm, depthMm, 0, 20, 30, 4);
  }

  /**
   * Returns the greatest negative peak at 0, 12, 24 and 36 mm from the end-plate, as Roeleveld et
   * al. 1997 took it.
   */
  public double largestMonopolarPeakVolts() {
    return DoubleStream.of(0, 12, 24, 36)
        .map(mm -> -StatUtils.min(potential(fromEndPlateMm - mm).samples(0)))
        .max()
        .orElseThrow();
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
    FibrePotentials fibre =
        subject
            .map(
                each ->
                    FibrePotentials.ofMotorUnit(2 * HALF_LENGTH_MM, each.limb(), each.population()))
            .orElseGet(() -> new FibrePotentials(HALF_LENGTH_MM, 0, 0, 1));
    double radiusMm = subject.map(each -> each.limb().radiusMm()).orElse(FLAT_RADIUS_MM);

    float[] row = new float[VolumeConductor.ROW_LENGTH];
    new VolumeConductor(new LayeredCylinder(radiusMm, fatMm, skinMm), 0, 0)
        .addRow(sidewaysMm / radiusMm, depthMm, 1, row, row.length);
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
