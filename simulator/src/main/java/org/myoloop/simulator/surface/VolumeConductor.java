package org.myoloop.simulator.surface;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.analysis.function.Sinc;
import org.apache.commons.math3.util.MathArrays;

/**
 * Tabulates the potential g that a point current in a {@link LayeredCylinder} gives a contact on
 * the skin. A contact reads the mean over its area. Thread-safe.
 *
 * <p>The tables hold ∂g/∂z = −(1/π²)·Σₙ ∫ G·k·cos(n·θ)·sin(k·z) dk, over n ≥ 0 and k > 0, with half
 * weight at n = 0. Here z runs along the fibres, and θ round the limb.
 */
final class VolumeConductor {
  /** Rows give ∂g/∂z at z = 0, 1, 2 … mm. */
  static final int ROW_LENGTH = 256;

  /** The field falls as a power of distance, so the grids are logarithmic, with about this step. */
  private static final double LOG_STEP = 0.12;

  private static final double DEPTH_SCALE_MM = 2.5;
  private static final double ARC_SCALE_MM = 8;

  /** The wavenumber step. It makes the field periodic along the limb, but only every 630 mm. */
  private static final double K_STEP_PER_MM = 0.01;

  private static final int MAX_WAVENUMBERS = 314;

  /** The sum and the integral end where G has fallen by a factor of e to this power. */
  private static final double CUTOFF_EXPONENT = 12;

  private static final float[][] SINES =
      table(MAX_WAVENUMBERS, ROW_LENGTH, (j, z) -> Math.sin(k((int) j) * z));

  private final LayeredCylinder tissue;
  private final double depthStep;
  private final double arcStep;

  /** cos(n·θ) times the contact's response round the limb, by tabulated angle and harmonic. */
  private final float[][] cosines;

  /** G·k at the muscle's surface times the contact's response along the limb, by k and harmonic. */
  private final double[][] surfaceTransfer;

  private final ModifiedBessel[] muscleSurface;

  /** ∂g/∂z, by depth, angle and z. Each depth is computed when it is first needed. */
  private final AtomicReferenceArray<float[][]> rows;

  VolumeConductor(LayeredCylinder tissue, double contactWidthMm, double contactLengthMm) {
    this.tissue = tissue;
    // The grids end exactly at the limb's axis and at its far side.
    double depthSpan = depthCoordinate(tissue.muscleRadiusMm());
    double arcSpan = arcCoordinate(Math.PI);
    int depthSteps = (int) Math.ceil(depthSpan / LOG_STEP);
    int arcSteps = (int) Math.ceil(arcSpan / LOG_STEP);
    depthStep = depthSpan / depthSteps;
    arcStep = arcSpan / arcSteps;
    rows = new AtomicReferenceArray<>(depthSteps + 1);

    Sinc sinc = new Sinc();
    int harmonics = harmonicCount(0);
    double halfWidthRad = contactWidthMm / 2 / tissue.skinRadiusMm();
    cosines =
        table(
            arcSteps + 1,
            harmonics,
            (i, n) ->
                (n == 0 ? 0.5 : 1)
                    * sinc.value(n * halfWidthRad)
                    * Math.cos(
                        n * ARC_SCALE_MM * Math.sinh(arcStep * i) / tissue.muscleRadiusMm()));
    surfaceTransfer = new double[wavenumberCount(0)][];
    muscleSurface = new ModifiedBessel[surfaceTransfer.length];
    Arrays.setAll(
        surfaceTransfer,
        j ->
            MathArrays.scale(
                k(j) * sinc.value(k(j) * contactLengthMm / 2),
                tissue.surfaceTransfer(k(j), harmonics)));
    Arrays.setAll(muscleSurface, j -> tissue.inMuscle(k(j), 0, harmonics));
  }

  /**
   * Adds the weighted ∂g/∂z of a point source, in Ω/mm, to the first {@code length} values of a
   * row. Interpolates bilinearly between the tabulated angles and depths.
   *
   * @param apartRad the angle round the limb between the source and the contact
   */
  void addRow(double apartRad, double depthMm, double weight, float[] into, int length) {
    double x = Math.min(cosines.length - 1.001, arcCoordinate(shorterWayRad(apartRad)) / arcStep);
    double y = Math.min(rows.length() - 1.001, depthCoordinate(depthMm) / depthStep);
    int left = (int) x;
    int top = (int) y;
    float right = (float) (x - left);
    float lower = (float) (weight * (y - top));
    float upper = (float) weight - lower;
    float[] a = rowsAt(top)[left];
    float[] b = rowsAt(top)[left + 1];
    float[] c = rowsAt(top + 1)[left];
    float[] d = rowsAt(top + 1)[left + 1];
    for (int z = 0; z < length; z++) {
      into[z] += upper * (a[z] + right * (b[z] - a[z])) + lower * (c[z] + right * (d[z] - c[z]));
    }
  }

  /** Returns the size of an angle, measured the shorter way round: from 0 to π. */
  static double shorterWayRad(double angleRad) {
    return Math.abs(angleRad - 2 * Math.PI * Math.rint(angleRad / (2 * Math.PI)));
  }

  private float[][] rowsAt(int depthIndex) {
    float[][] known = rows.get(depthIndex);
    if (known == null) {
      known = transform(DEPTH_SCALE_MM * Math.expm1(depthStep * depthIndex));
      rows.set(depthIndex, known);
    }
    return known;
  }

  /** Sums over n, and then integrates over k by the midpoint rule. */
  private float[][] transform(double depthMm) {
    int wavenumbers = wavenumberCount(depthMm);
    float[][] spectra = new float[harmonicCount(depthMm)][wavenumbers];
    for (int j = 0; j < wavenumbers; j++) {
      double[] attenuation = tissue.inMuscle(k(j), depthMm, spectra.length).overI(muscleSurface[j]);
      for (int n = 0; n < spectra.length; n++) {
        spectra[n][j] = (float) (attenuation[n] * surfaceTransfer[j][n]);
      }
    }
    float scale = (float) (-K_STEP_PER_MM / (Math.PI * Math.PI));
    float[][] result = new float[cosines.length][ROW_LENGTH];
    for (int angle = 0; angle < result.length; angle++) {
      float[] spectrum = new float[wavenumbers];
      for (int n = 0; n < spectra.length; n++) {
        addScaled(spectrum, cosines[angle][n], spectra[n], wavenumbers);
      }
      for (int j = 0; j < wavenumbers; j++) {
        addScaled(result[angle], scale * spectrum[j], SINES[j], ROW_LENGTH);
      }
    }
    return result;
  }

  private int wavenumberCount(double depthMm) {
    double distanceMm = LayeredCylinder.AXIAL_SCALE * depthMm + tissue.fatMm() + tissue.skinMm();
    return (int) Math.min(MAX_WAVENUMBERS, 2 + CUTOFF_EXPONENT / distanceMm / K_STEP_PER_MM);
  }

  /** The harmonic n falls as (r₀/c)ⁿ. None is kept that is finer than the greatest wavenumber. */
  private int harmonicCount(double depthMm) {
    double decayPerHarmonic =
        Math.log(tissue.skinRadiusMm() / Math.max(0, tissue.muscleRadiusMm() - depthMm));
    return 1
        + (int)
            Math.min(
                k(MAX_WAVENUMBERS) * tissue.skinRadiusMm(), CUTOFF_EXPONENT / decayPerHarmonic);
  }

  private static double depthCoordinate(double depthMm) {
    return Math.log(1 + depthMm / DEPTH_SCALE_MM);
  }

  /** Returns the inverse hyperbolic sine of the scaled arc at the muscle's surface. */
  private double arcCoordinate(double angleRad) {
    double arc = angleRad * tissue.muscleRadiusMm() / ARC_SCALE_MM;
    return Math.log(arc + Math.sqrt(1 + arc * arc));
  }

  private static double k(int index) {
    return (index + 0.5) * K_STEP_PER_MM;
  }

  static void addScaled(float[] sum, float factor, float[] values, int length) {
    for (int i = 0; i < length; i++) {
      sum[i] += factor * values[i];
    }
  }

  private static float[][] table(
      int rowCount, int columnCount, DoubleBinaryOperator ofRowAndColumn) {
    float[][] table = new float[rowCount][columnCount];
    for (int row = 0; row < rowCount; row++) {
      for (int column = 0; column < columnCount; column++) {
        table[row][column] = (float) ofRowAndColumn.applyAsDouble(row, column);
      }
    }
    return table;
  }
}
