package org.myoloop.simulator.muscle;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * The properties of a rested muscle's motor units, smallest first: the pool of Fuglevand et al.
 * 1993, with the parameters of Potvin &amp; Fuglevand 2017. Immutable.
 *
 * <p>With rank w from 0 to 1, a unit has threshold 50ʷ, strength P = 100ʷ and contraction time 90
 * ms·3⁻ʷ. Under excitation E it fires at 8 Hz + E − threshold, up to a peak of 35 to 25 Hz.
 */
public final class MotorUnitProperties {
  static final double FULL_EXCITATION = 67;
  static final double MIN_RATE_HZ = 8;
  static final double MAX_CONTRACTION_SECONDS = 0.090;
  private static final double MAX_THRESHOLD = 50;
  private static final double MAX_LOSS_PER_SECOND = 0.0225;
  private static final double FATIGABILITY_RANGE = 180;
  private static final int CURVE_POINTS = 135;
  private static final int FORCE_STEPS = 512;

  /** Every spike needs the force–frequency curve, so it is tabulated; the error is below 10⁻⁴. */
  private static final int FUSION_POINTS_PER_UNIT = 100;

  private static final double[] FUSION =
      IntStream.range(0, 5 * FUSION_POINTS_PER_UNIT)
          .mapToDouble(i -> (double) i / FUSION_POINTS_PER_UNIT)
          .map(x -> x <= 0.4 ? 0.3004 * x : 1 - Math.exp(-2 * x * x * x))
          .toArray();

  private static final Map<Integer, MotorUnitProperties> BY_COUNT = new ConcurrentHashMap<>();

  final double[] thresholds;
  final double[] peakRatesHz;
  final double[] contractionSeconds;

  /** The share of its force that each unit loses in a second of tetanus. */
  final double[] lossPerSecond;

  /** Each unit's tetanic force, scaled so that full excitation gives the muscle a force of 1. */
  final double[] strengths;

  private final double[] forceCurve = new double[CURVE_POINTS];

  /** For each step of force, the first point of that curve, after zero, that reaches it. */
  private final int[] firstPointByForce = new int[FORCE_STEPS];

  /** Returns the pool of a size. Subjects and trials share it. */
  public static MotorUnitProperties ofCount(int count) {
    return BY_COUNT.computeIfAbsent(count, MotorUnitProperties::new);
  }

  public MotorUnitProperties(int count) {
    thresholds = byRank(count, w -> Math.pow(MAX_THRESHOLD, w));
    peakRatesHz =
        byRank(count, w -> 35 - 10 * (Math.pow(MAX_THRESHOLD, w) - 1) / (MAX_THRESHOLD - 1));
    contractionSeconds = byRank(count, w -> MAX_CONTRACTION_SECONDS * Math.pow(3, -w));
    lossPerSecond = byRank(count, w -> MAX_LOSS_PER_SECOND * Math.pow(FATIGABILITY_RANGE, w - 1));
    strengths = byRank(count, w -> Math.pow(100, w));
    MathArrays.scaleInPlace(1 / force(FULL_EXCITATION), strengths);
    Arrays.setAll(forceCurve, i -> force(FULL_EXCITATION * i / (CURVE_POINTS - 1)));
    Arrays.setAll(
        firstPointByForce,
        step ->
            IntStream.range(1, CURVE_POINTS)
                .filter(i -> forceCurve[i] >= (double) step / FORCE_STEPS)
                .findFirst()
                .orElseThrow());
  }

  private static double[] byRank(int count, DoubleUnaryOperator ofRank) {
    return IntStream.range(0, count)
        .mapToDouble(i -> ofRank.applyAsDouble(i / (count - 1.0)))
        .toArray();
  }

  public int count() {
    return thresholds.length;
  }

  /** Returns a unit's place in the order of recruitment, from 0 to 1. */
  public double rank(int unit) {
    return unit / (count() - 1.0);
  }

  /** Returns the fraction of the muscle's fibres that each unit has. */
  public double[] fibreShares() {
    return MathArrays.normalizeArray(strengths, 1);
  }

  double rateHz(int unit, double excitation) {
    return Math.min(MIN_RATE_HZ + excitation - thresholds[unit], peakRatesHz[unit]);
  }

  /** Returns how deeply a unit's rate adapts, from 0 for the first unit to 0.67 for the last. */
  double adaptability(int unit) {
    return 0.67 * (thresholds[unit] - 1) * (1 / (MAX_THRESHOLD - 1));
  }

  /**
   * Returns mean force over tetanic force, where x is rate × contraction time: 0.3004·x up to x =
   * 0.4, and 1 − exp(−2x³) above (Fuglevand et al. 1993).
   */
  static double fusion(double x) {
    double position = x * FUSION_POINTS_PER_UNIT;
    int below = (int) position;
    return below + 1 < FUSION.length
        ? FUSION[below] + (position - below) * (FUSION[below + 1] - FUSION[below])
        : 1;
  }

  private double force(double excitation) {
    double sum = 0;
    for (int i = 0; i < count() && thresholds[i] <= excitation; i++) {
      sum += strengths[i] * fusion(rateHz(i, excitation) * contractionSeconds[i]);
    }
    return sum;
  }

  /** Returns the excitation at which the rested muscle gives a fraction of its full force. */
  public double excitationFor(double activation) {
    if (activation <= 0 || activation >= 1) {
      return activation <= 0 ? 0 : FULL_EXCITATION;
    }
    int above = firstPointByForce[(int) (activation * FORCE_STEPS)];
    while (above < CURVE_POINTS - 1 && forceCurve[above] < activation) {
      above++;
    }
    double fractionBelow =
        (forceCurve[above] - activation) / (forceCurve[above] - forceCurve[above - 1]);
    return FULL_EXCITATION * (above - fractionBelow) / (CURVE_POINTS - 1);
  }
}
