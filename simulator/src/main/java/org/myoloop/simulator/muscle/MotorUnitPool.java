package org.myoloop.simulator.muscle;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.myoloop.simulator.random.RandomStream;

/**
 * Simulates the discharges and the fatigue of one muscle's motor units. Not thread-safe.
 *
 * <p>Recruitment and discharge timing follow Fuglevand et al. 1993. Each inter-spike interval is (1
 * + c·z)/rate, where z is standard normal, truncated at ±3.9.
 *
 * <p>Rate adaptation, loss of force and slowing of the twitch follow Potvin &amp; Fuglevand 2017.
 * Their model has no recovery and no EMG, so those parts are ours: lost force returns while a unit
 * is silent, most of it in minutes and the rest over an hour, and the whole muscle's conduction
 * slows as metabolites accumulate.
 */
public final class MotorUnitPool {
  /** The coefficient of variation c. Tracy et al. 2005 measured 17 % in a hand muscle. */
  private static final double INTERVAL_VARIATION = 0.17;

  /**
   * A synchronous input reaches the units that have less than this fraction of their interval to
   * wait.
   */
  private static final double SYNCHRONISED_INTERVAL_FRACTION = 0.15;

  // Fatigue constants of Potvin & Fuglevand 2017.
  private static final double ADAPTATION_SECONDS = 22;

  private static final double TWITCH_SLOWING = 0.379;

  // Our own constants, for recovery and conduction velocity.
  private static final double LONG_TERM_LOSS_FRACTION = 0.2;
  private static final double SHORT_TERM_RECOVERY_SECONDS = 70;
  private static final double LONG_TERM_RECOVERY_SECONDS = 1500;
  private static final double ADAPTATION_RECOVERY_SECONDS = 5;
  private static final double METABOLITE_RISE_SECONDS = 20;
  private static final double METABOLITE_CLEARANCE_SECONDS = 90;
  private static final double MAX_CONDUCTION_LOSS = 0.35;

  private final MotorUnitProperties units;

  private final double[] shortTermLoss;
  private final double[] longTermLoss;

  /** Each unit's rate adaptation, which tends to its adaptability while it fires. */
  private final double[] adaptation;

  /** The fraction of its current inter-spike interval that each unit has still to wait. */
  private final double[] remainingInterval;

  private final int[] dueUnits;
  private double excitation;
  private int recruited;

  /** The metabolite level m, from 0 (rested) to 1. */
  private double metabolites;

  public MotorUnitPool(MotorUnitProperties units) {
    int count = units.count();
    this.units = units;

    this.shortTermLoss = new double[count];
    this.longTermLoss = new double[count];
    this.adaptation = new double[count];
    this.remainingInterval = new double[count];
    this.dueUnits = new int[count];
  }

  /** Returns a pool that is as tired as this one, and silent. */
  public MotorUnitPool copyOfFatigue() {
    MotorUnitPool copy = new MotorUnitPool(units);
    System.arraycopy(shortTermLoss, 0, copy.shortTermLoss, 0, shortTermLoss.length);
    System.arraycopy(longTermLoss, 0, copy.longTermLoss, 0, longTermLoss.length);
    System.arraycopy(adaptation, 0, copy.adaptation, 0, adaptation.length);
    copy.metabolites = metabolites;
    return copy;
  }

  public MotorUnitProperties units() {
    return units;
  }

  /** Puts each unit at a random phase of its interval, as at the start of a trial. */
  public void randomisePhases(RandomStream random) {
    Arrays.setAll(remainingInterval, i -> random.uniform(0, 1));
  }

  /** Sets the excitation, and recruits the units whose thresholds it reaches. */
  public void excite(double newExcitation) {
    excitation = newExcitation;
    while (recruited < remainingInterval.length && units.thresholds[recruited] <= excitation) {
      recruited++;
    }
    while (recruited > 0 && units.thresholds[recruited - 1] > excitation) {
      recruited--;
    }
  }

  /**
   * Runs one control step, and adds each spike to the tick on which it falls.
   *
   * @param synchronousInput whether a shared input brings forward the spikes that are nearly due,
   *     as in Yao et al. 2000. What is left of their intervals is carried over, so no rate changes.
   */
  public void fire(int muscle, RandomStream random, boolean synchronousInput, Discharges[] ticks) {
    double dueBelow = synchronousInput ? SYNCHRONISED_INTERVAL_FRACTION : 0;

    int count = findDue(dueBelow);
    for (int spike = 0; spike < count; spike++) {
      int i = dueUnits[spike];
      double rateHz = rateHz(i);
      double intervalSeconds = 1 / rateHz;
      // The twitch's area is such that firing at this rate gives the unit's mean force.
      double impulse = units.strengths[i] * capacity(i) * fusion(i, rateHz) * intervalSeconds;
      int ticksAgo =
          remainingInterval[i] >= 0
              ? (int) random.uniform(0, ticks.length)
              : (int) (-remainingInterval[i] * intervalSeconds * (1 / UpdatePeriods.TICK_SECONDS));
      ticks[Math.max(0, ticks.length - 1 - ticksAgo)].add(
          muscle, i, impulse, contractionSeconds(i));
      remainingInterval[i] += 1 + INTERVAL_VARIATION * random.truncatedNormal(3.9);
    }
  }

  /**
   * Counts down every recruited unit's interval, lists those that are due, and returns how many.
   */
  private int findDue(double dueBelow) {
    double[] remaining = remainingInterval;
    int[] due = dueUnits;
    int end = recruited;
    for (int i = 0; i < end; i++) {
      remaining[i] -= rateHz(i) * UpdatePeriods.CONTROL_SECONDS;
    }
    // A branch on whether a unit is due would often be mispredicted, so its sign bit is added.
    int count = 0;
    for (int i = 0; i < end; i++) {
      due[count] = i;
      count += (int) (Double.doubleToRawLongBits(remaining[i] - dueBelow) >>> 63);
    }
    return count;
  }

  /**
   * Advances fatigue at the current excitation: active units fatigue, and silent ones recover.
   *
   * @param fatigueRate a factor on the rate of fatigue; 1 for the published model
   */
  public void advanceFatigue(double seconds, double fatigueRate) {
    double adaptationGain = 1 - Math.exp(-seconds * fatigueRate / ADAPTATION_SECONDS);
    double work = 0;
    for (int i = 0; i < recruited; i++) {
      double fusion = fusion(i, rateHz(i));
      double loss = Math.min(capacity(i), fusion * units.lossPerSecond[i] * fatigueRate * seconds);
      work += fusion * units.strengths[i];
      shortTermLoss[i] += (1 - LONG_TERM_LOSS_FRACTION) * loss;
      longTermLoss[i] += LONG_TERM_LOSS_FRACTION * loss;
      adaptation[i] += (units.adaptability(i) - adaptation[i]) * adaptationGain;
    }
    recover(seconds);
    // dm/dt = work²·(1 − m)/τ_rise − (1 − work)·m/τ_clear, where work is the force before any loss.
    // Clearance falls with work because a strong contraction occludes blood flow.
    double riseRate = fatigueRate * work * work / METABOLITE_RISE_SECONDS;
    double totalRate = riseRate + Math.max(0.01, 1 - work) / METABOLITE_CLEARANCE_SECONDS;
    metabolites += (riseRate / totalRate - metabolites) * (1 - Math.exp(-seconds * totalRate));
  }

  private void recover(double seconds) {
    double shortTermDecay = Math.exp(-seconds / SHORT_TERM_RECOVERY_SECONDS);
    double longTermDecay = Math.exp(-seconds / LONG_TERM_RECOVERY_SECONDS);
    double adaptationDecay = Math.exp(-seconds / ADAPTATION_RECOVERY_SECONDS);
    for (int i = recruited; i < remainingInterval.length; i++) {
      shortTermLoss[i] *= shortTermDecay;
      longTermLoss[i] *= longTermDecay;
      adaptation[i] *= adaptationDecay;
    }
  }

  /** Returns the mean force at the current excitation, as a fraction of the rested maximum. */
  double meanForce() {
    return IntStream.range(0, recruited)
        .mapToDouble(i -> units.strengths[i] * capacity(i) * fusion(i, rateHz(i)))
        .sum();
  }

  /** Returns the metabolite level, from 0 (rested) to 1. */
  public double metabolites() {
    return metabolites;
  }

  /** Returns the conduction velocity as a fraction of its rested value. */
  public double relativeConductionVelocity() {
    return relativeConductionVelocity(metabolites);
  }

  /** Returns the same for any metabolite level. */
  public static double relativeConductionVelocity(double metabolites) {
    return 1 - MAX_CONDUCTION_LOSS * metabolites;
  }

  /**
   * Returns the adapted rate R − adaptation·(R − 8 Hz + 2 Hz), where R is the rested rate (Potvin
   * &amp; Fuglevand 2017).
   */
  private double rateHz(int unit) {
    double restedHz = units.rateHz(unit, excitation);
    return restedHz - adaptation[unit] * (restedHz - MotorUnitProperties.MIN_RATE_HZ + 2);
  }

  private double capacity(int unit) {
    return 1 - shortTermLoss[unit] - longTermLoss[unit];
  }

  /**
   * Returns the fatigued contraction time T·(1 + 0.379·lost capacity) (Potvin &amp; Fuglevand
   * 2017).
   */
  private double contractionSeconds(int unit) {
    return units.contractionSeconds[unit] * (1 + TWITCH_SLOWING * (1 - capacity(unit)));
  }

  private double fusion(int unit, double rateHz) {
    return MotorUnitProperties.fusion(rateHz * contractionSeconds(unit));
  }
}
