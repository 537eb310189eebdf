package org.myoloop.simulator.surface;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.MathArrays;
import org.myoloop.simulator.anatomy.LimbAnatomy;
import org.myoloop.simulator.setup.Population;
import org.myoloop.simulator.setup.Variation;

/**
 * Computes the surface potential of muscle fibres, as line sources that run both ways from an
 * end-plate. Immutable.
 *
 * <p>With s the distance from the end-plate z₀, and u = v·t the distance travelled,
 *
 * <pre>
 * φ(u) = σ_i·π·a² ∫ V′(u − s)·w(s) ds,   w(s) = g′(z₀ + s − z_e) − g′(z₀ − s − z_e),   0 ≤ s ≤ L
 * </pre>
 *
 * where V(u) = 96·u³·exp(−u) mV is the intracellular potential of Rosenfalck 1969, above rest. Here
 * g is the {@link VolumeConductor}'s field, z_e the pole's position, a the fibre's radius, L its
 * half-length and σ_i the intracellular conductivity. Cutting w off at 0 and L gives the end-plate
 * and end-of-fibre components. Time enters only as v·t, so one shape serves every conduction
 * velocity. All grids step by 1 mm.
 */
final class FibrePotentials {
  static final double RADIUS_MM = 0.025;

  /** σ_i, as in Lowery et al. 2002. */
  private static final double INTRACELLULAR_S_PER_MM = 1.01e-3;

  private static final int POTENTIAL_LENGTH_MM = 15;

  /** σ_i·π·a²·V′, smoothed by the scatter of the end-plates. */
  private final float[] source;

  /** The fraction of the fibres that reach each distance s from the end-plate. */
  private final float[] taper;

  /**
   * Creates the fibres of one unit. The scatters are the standard deviations of end-plate and
   * fibre-end position among them, and are zero for a single fibre. The stretch is a factor on the
   * length of V.
   */
  FibrePotentials(
      double halfLengthMm, double endPlateScatterMm, double fibreEndScatterMm, double stretch) {
    int potentialLengthMm = (int) Math.ceil(stretch * POTENTIAL_LENGTH_MM);
    int kernelRadiusMm = (int) Math.ceil(2.5 * endPlateScatterMm);
    double[] kernel =
        IntStream.rangeClosed(-kernelRadiusMm, kernelRadiusMm)
            .mapToDouble(
                mm -> kernelRadiusMm == 0 ? 1 : Math.exp(-Math.pow(mm / endPlateScatterMm, 2) / 2))
            .toArray();
    double[] slope =
        IntStream.range(0, potentialLengthMm)
            .mapToDouble(
                u -> intracellularVolts((u + 1) / stretch) - intracellularVolts(u / stretch))
            .toArray();
    // The last step returns to rest exactly, or the fibre would seem to leak current.
    slope[slope.length - 1] -= intracellularVolts(potentialLengthMm / stretch);
    double[] smooth = MathArrays.convolve(slope, MathArrays.normalizeArray(kernel, 1));
    source = new float[smooth.length];
    for (int u = 0; u < source.length; u++) {
      source[u] = (float) (INTRACELLULAR_S_PER_MM * Math.PI * RADIUS_MM * RADIUS_MM * smooth[u]);
    }
    taper = new float[(int) Math.ceil(halfLengthMm + 2.5 * fibreEndScatterMm)];
    for (int s = 0; s < taper.length; s++) {
      taper[s] =
          (float)
              (fibreEndScatterMm == 0
                  ? Math.min(1, halfLengthMm - s)
                  : Erf.erfc((s + 0.5 - halfLengthMm) / (Math.sqrt(2) * fibreEndScatterMm)) / 2);
    }
  }

  static FibrePotentials ofMotorUnit(double lengthMm, LimbAnatomy limb, Population population) {
    return new FibrePotentials(
        lengthMm / 2,
        population.value(Variation.END_PLATE_SCATTER) * limb.endPlateScatterMm(),
        population.value(Variation.FIBRE_END_SCATTER_MM),
        population.value(Variation.POTENTIAL_LENGTH));
  }

  private static double intracellularVolts(double mm) {
    return 96e-3 * mm * mm * mm * Math.exp(-mm);
  }

  /** Returns the number of points in w. */
  int span() {
    return taper.length;
  }

  /** Returns the number of points in φ. */
  int points() {
    return taper.length + source.length;
  }

  /** Returns how many values of a conductor row a pole at this offset from the end-plate needs. */
  int rowLength(double endPlateFromPoleMm) {
    return Math.min(VolumeConductor.ROW_LENGTH, (int) Math.abs(endPlateFromPoleMm) + span() + 2);
  }

  /** Adds one pole's term to w, in which the points of all the electrodes are interleaved. */
  void addPole(float[] row, double endPlateFromPoleMm, float weight, float[] w, int electrode) {
    int electrodes = w.length / taper.length;
    // All points share one interpolation fraction, so each value of the row is read only once.
    int index = (int) Math.floor(endPlateFromPoleMm + 0.5);
    float fraction = (float) (endPlateFromPoleMm + 0.5 - index);
    float ahead = slope(row, index);
    float behind = ahead;
    for (int s = 0; s < taper.length; s++) {
      float nextAhead = slope(row, index + s + 1);
      float nextBehind = slope(row, index - s - 1);
      w[s * electrodes + electrode] +=
          weight
              * taper[s]
              * ((1 - fraction) * (ahead - nextBehind) + fraction * (nextAhead - behind));
      ahead = nextAhead;
      behind = nextBehind;
    }
  }

  /** Reads g′, which is odd in z, and is taken as constant past the row's end. */
  private static float slope(float[] row, int z) {
    return z < 0 ? -row[Math.min(-z, row.length - 1)] : row[Math.min(z, row.length - 1)];
  }

  /** Returns φ, in volts, interleaved as w is. */
  float[] potential(float[] w) {
    int electrodes = w.length / taper.length;
    float[] volts = new float[w.length + source.length * electrodes];
    // Horner's scheme: shifting the sum keeps both arrays at one index, which the JIT vectorises.
    for (int u = source.length - 1; u >= 0; u--) {
      System.arraycopy(volts, 0, volts, electrodes, volts.length - electrodes);
      Arrays.fill(volts, 0, electrodes, 0);
      VolumeConductor.addScaled(volts, source[u], w, w.length);
    }
    return volts;
  }
}
