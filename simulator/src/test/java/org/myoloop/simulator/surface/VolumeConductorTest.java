package org.myoloop.simulator.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.BesselJ;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VolumeConductorTest {
  private static final double RADIUS_MM = 36;
  private static final double ACROSS_S_PER_MM = 0.1e-3;
  private static final double ALONG_S_PER_MM = 0.5e-3;

  private static float[] row(VolumeConductor conductor, double apartRad, double depthMm) {
    float[] row = new float[VolumeConductor.ROW_LENGTH];
    conductor.addRow(apartRad, depthMm, 1, row, row.length);
    return row;
  }

  private static VolumeConductor pointContact(double radiusMm, double fatMm, double skinMm) {
    return new VolumeConductor(new LayeredCylinder(radiusMm, fatMm, skinMm), 0, 0);
  }

  /** Far from its source, half of the current flows each way through the layers in parallel. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 1.5, Math.PI})
  void theDistantFieldObeysOhmsLaw(double apartRad) {
    double siemensMm =
        Math.PI
            * (ALONG_S_PER_MM * 20 * 20
                + 0.05e-3 * (23 * 23 - 20 * 20)
                + 1e-3 * (24 * 24 - 23 * 23));

    assertThat((double) row(pointContact(20, 3, 1), apartRad, 8)[250])
        .isCloseTo(-0.5 / siemensMm, withinPercentage(0.5));
  }

  /**
   * In a bare cylinder, g is a sum over the roots j of Jₙ′ . With ζ = z/√K, ∂g/∂z = −[1 + Σ εₙ·cos
   * nθ·Jₙ(j·r₀/R)/Jₙ(j)·exp(−j·ζ/R)/(1 − n²/j²)]/(2π·R²·σ_z), where εₙ is 1 for n = 0 and otherwise
   * 2. That series shares no step with the integral over Iₙ that is under test.
   */
  @ParameterizedTest
  @CsvSource({"0, 5", "45, 5", "90, 12", "180, 5", "180, 25", "-200, 12"})
  void aBareCylinderGivesTheSeriesOfItsModes(double apartDeg, double depthMm) {
    int zMm = 40;
    double zeta = zMm / Math.sqrt(ALONG_S_PER_MM / ACROSS_S_PER_MM);
    double sum = 1;
    for (int n = 0; n < 25; n++) {
      for (double root : rootsOfSlope(n)) {
        sum +=
            (n == 0 ? 1 : 2)
                * Math.cos(n * Math.toRadians(apartDeg))
                * BesselJ.value(n, root * (1 - depthMm / RADIUS_MM))
                / BesselJ.value(n, root)
                * Math.exp(-root * zeta / RADIUS_MM)
                / (1 - n * n / (root * root));
      }
    }
    double expected = -sum / (2 * Math.PI * RADIUS_MM * RADIUS_MM * ALONG_S_PER_MM);

    assertThat((double) row(pointContact(RADIUS_MM, 0, 0), Math.toRadians(apartDeg), depthMm)[zMm])
        .isCloseTo(expected, withinPercentage(1));
  }

  private static List<Double> rootsOfSlope(int n) {
    UnivariateFunction slope = x -> n / x * BesselJ.value(n, x) - BesselJ.value(n + 1, x);
    return IntStream.range(Math.max(1, n), 30)
        .filter(x -> slope.value(x) * slope.value(x + 1) < 0)
        .mapToObj(x -> new BrentSolver().solve(100, slope, x, x + 1))
        .toList();
  }

  @Test
  void aLargeContactReadsTheMeanOverItsArea() {
    LayeredCylinder tissue = new LayeredCylinder(RADIUS_MM, 3, 1);
    VolumeConductor point = new VolumeConductor(tissue, 0, 0);
    double mean = 0;
    for (int acrossMm = -7; acrossMm <= 7; acrossMm++) {
      float[] row = row(point, acrossMm / tissue.skinRadiusMm(), 2);
      for (int alongMm = -4; alongMm <= 4; alongMm++) {
        mean += row[6 + alongMm] / (15.0 * 9);
      }
    }

    double large = row(new VolumeConductor(tissue, 15, 9), 0, 2)[6];
    assertThat(large).isCloseTo(mean, withinPercentage(1));
    assertThat(large / row(point, 0, 2)[6]).isLessThan(0.85);
  }
}
