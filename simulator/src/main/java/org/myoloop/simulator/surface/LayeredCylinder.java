package org.myoloop.simulator.surface;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.setup.Trait;
import org.myoloop.simulator.setup.Variation;

/**
 * An endless cylinder of anisotropic muscle, under fat, skin and air: the volume conductor of
 * Roeleveld et al. 1997 and Farina et al. 2004, without bone.
 *
 * <p>For the harmonic n round the limb and the wavenumber k along it, the potential in a layer is
 * u(r) = α·Iₙ(κ·r) + β·Kₙ(κ·r). In fat and skin κ = k. In muscle κ = k·√(σ_z/σ_r), and β = 0. Both
 * u and the admittance Y = σ·r·u′/u are continuous between layers. By reciprocity, a unit current
 * at radius r₀ gives the skin, at radius c, the potential G = u(r₀)/(u(c)·Y(c)). This form is
 * derived from the boundary conditions, not quoted from the papers.
 */
record LayeredCylinder(double muscleRadiusMm, double fatMm, double skinMm) {
  // The conductivities of Farina et al. 2004. The skin's is an effective value that
  // Roeleveld et al. 1997 fitted to recorded potentials; measured values are far lower.
  private static final double MUSCLE_ACROSS_S_PER_MM = 0.1e-3;
  private static final double FAT_S_PER_MM = 0.05e-3;
  private static final double SKIN_S_PER_MM = 1e-3;

  /** √(σ_z/σ_r) of muscle. */
  static final double AXIAL_SCALE = Math.sqrt(5);

  private static final double SKIN_THICKNESS_MM = 1;

  /** Returns a subject's limb, with the fat that it has all round. */
  static LayeredCylinder of(Setup setup) {
    return new LayeredCylinder(
        setup.value(Trait.LIMB_SIZE) * setup.limb().radiusMm(),
        1000 * setup.value(Trait.FAT) * (1 - setup.variation(Variation.FAT_UNEVENNESS)),
        SKIN_THICKNESS_MM);
  }

  /**
   * Returns the rest of a subject's fat at an angle round the limb. It is thickest on a side of
   * their own.
   */
  static double extraFatMm(Setup setup, double aroundRad) {
    double thickestRad = setup.randomStream().stream("side of the fat").uniform(0, 2 * Math.PI);
    return 1000
        * setup.value(Trait.FAT)
        * setup.variation(Variation.FAT_UNEVENNESS)
        * (1 + Math.cos(aroundRad - thickestRad));
  }

  double skinRadiusMm() {
    return muscleRadiusMm + fatMm + skinMm;
  }

  /** Returns the Bessel functions that describe the muscle at a depth below its surface. */
  ModifiedBessel inMuscle(double kPerMm, double depthMm, int harmonics) {
    return new ModifiedBessel(
        AXIAL_SCALE * kPerMm * Math.max(0, muscleRadiusMm - depthMm), harmonics);
  }

  /** Returns G by harmonic, in Ω·mm, for a current at the surface of the muscle. */
  double[] surfaceTransfer(double kPerMm, int harmonics) {
    ModifiedBessel muscle = inMuscle(kPerMm, 0, harmonics);
    double[] admittances = new double[harmonics];
    double[] transfer = new double[harmonics];
    Arrays.setAll(admittances, n -> MUSCLE_ACROSS_S_PER_MM * muscle.slopeOfI(n));
    Arrays.fill(transfer, 1);

    ModifiedBessel fat = new ModifiedBessel(kPerMm * (muscleRadiusMm + fatMm), harmonics);
    crossLayer(
        new ModifiedBessel(kPerMm * muscleRadiusMm, harmonics),
        fat,
        FAT_S_PER_MM,
        admittances,
        transfer);
    crossLayer(
        fat,
        new ModifiedBessel(kPerMm * skinRadiusMm(), harmonics),
        SKIN_S_PER_MM,
        admittances,
        transfer);
    return MathArrays.ebeDivide(transfer, admittances);
  }

  /**
   * Carries Y outwards through an isotropic layer, and multiplies the transfer by
   * u(inner)/u(outer).
   */
  private static void crossLayer(
      ModifiedBessel inner,
      ModifiedBessel outer,
      double siemensPerMm,
      double[] admittances,
      double[] transfer) {
    double[] innerK = inner.slopesOfK();
    double[] outerK = outer.slopesOfK();
    double[] decay = inner.overI(outer);
    for (int n = 0; n < transfer.length; n++) {
      double innerGap = inner.slopeOfI(n) - innerK[n];
      double growing = (admittances[n] / siemensPerMm - innerK[n]) / innerGap;
      // The Wronskian gives the ratio of the Kₙ from that of the Iₙ.
      double decaying =
          (1 - growing) * decay[n] * decay[n] * innerGap / (outer.slopeOfI(n) - outerK[n]);
      admittances[n] =
          siemensPerMm
              * (growing * outer.slopeOfI(n) + decaying * outerK[n])
              / (growing + decaying);
      transfer[n] *= decay[n] / (growing + decaying);
    }
  }
}
