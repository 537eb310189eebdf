package org.myoloop.simulator.body;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.util.MathArrays;
import org.myoloop.simulator.anatomy.AxisDirection;
import org.myoloop.simulator.anatomy.LimbAnatomy;
import org.myoloop.simulator.random.RandomStream;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.setup.Trait;

/**
 * Distributes a subject's effort in one direction among the muscles. Not thread-safe.
 *
 * <p>At effort e a muscle's activation is e·(share·(1 − e) + ceiling·e): light efforts follow the
 * subject's preference, and a maximal one uses every agonist. An agonist's share starts in
 * proportion to the square root of the cosine between its pulling direction and the task's, times
 * its weight. The other muscles co-contract. Shares and ceilings are then adjusted until they give
 * no torque about the limb's other axes, which is how a grip brings in the wrist's extensors. This
 * rule is our own.
 */
final class LoadSharing {
  /** A muscle whose cosine is this or more is fully used in a maximal effort. */
  private static final double FULL_USE_COSINE = 0.25;

  private static final double[] STALE = {};

  private final LimbAnatomy limb;
  private final Musculature musculature;
  private final MuscleWeights weights;
  private final SharingVariation variation;
  private final double[] variedShares;

  /** Each muscle's activation in a maximal effort that it does not help. */
  private final double[] coContractions;

  /**
   * The cosine between each muscle's pull and each axis, by axis. A muscle's action can reverse
   * with the pose.
   */
  private double[][] cosines;

  // These are by direction. Each is computed when it is first needed in a slow step.
  private final double[][] shares;
  private final double[][] ceilings;

  private double[][] capacitiesNm = {};

  /** The musculature is the subject's own, whose pose changes as they move. */
  LoadSharing(Setup setup, Musculature musculature, RandomStream trialRandom) {
    double coContraction = setup.value(Trait.CO_CONTRACTION);
    this.limb = setup.limb();
    this.musculature = musculature;
    this.weights = new MuscleWeights(setup, trialRandom);
    this.coContractions =
        limb.muscles().stream()
            .mapToDouble(muscle -> muscle.crossesAny(limb.axes()) ? coContraction : 0)
            .toArray();
    this.cosines =
        TorqueBalance.directionCosines(
            new Musculature(setup).isometricCapacitiesNm(limb.axes().size()));
    this.shares = new double[limb.directions().size()][];
    this.ceilings = new double[shares.length][];
    this.variedShares = new double[coContractions.length];
    boolean[][] coContracting = new boolean[shares.length][coContractions.length];
    for (AxisDirection direction : limb.directions()) {
      for (int m = 0; m < coContractions.length; m++) {
        coContracting[direction.index()][m] = cosine(direction, m) <= 0;
      }
    }
    this.variation = new SharingVariation(setup, coContracting, trialRandom);
  }

  /** Advances by one slow step, and takes the present pose. */
  void update(double seconds, double postureRad) {
    weights.advance(seconds, postureRad);
    variation.advance();
    Arrays.fill(shares, STALE);
    double[][] posedNm = musculature.isometricCapacitiesNm(limb.axes().size());
    if (!Arrays.deepEquals(posedNm, capacitiesNm)) {
      capacitiesNm = posedNm;
      cosines = TorqueBalance.directionCosines(posedNm);
      Arrays.fill(ceilings, STALE);
    }
  }

  /**
   * Returns the magnitude of the torque in a rested maximal effort, given the capacities about its
   * axis.
   */
  double strengthNm(AxisDirection direction, double[] axisCapacitiesNm) {
    return Math.max(
        Double.MIN_NORMAL,
        direction.sign() * TorqueBalance.torqueNm(axisCapacitiesNm, ceilings(direction)));
  }

  /** Adds the activations for an effort, given as a fraction of the strength. */
  void addActivations(AxisDirection direction, double effort, double[] activations) {
    if (effort > 0) {
      double[] share = shares(direction);
      double[] ceiling = ceilings(direction);
      variation.vary(direction, effort, share, variedShares);
      double scale = scaleToKeepTorque(direction, share);
      for (int m = 0; m < activations.length; m++) {
        double varied = cosine(direction, m) > 0 ? scale * variedShares[m] : variedShares[m];
        activations[m] += effort * (varied * (1 - effort) + ceiling[m] * effort);
      }
    }
  }

  /**
   * Returns the factor on the agonists' varied shares with which all give the torque of the
   * balanced ones.
   */
  private double scaleToKeepTorque(AxisDirection direction, double[] balanced) {
    double[] axisCapacitiesNm = capacitiesNm[direction.axis()];
    double neededNm = 0;
    double agonistNm = 0;
    for (int m = 0; m < balanced.length; m++) {
      boolean agonist = cosine(direction, m) > 0;
      neededNm += axisCapacitiesNm[m] * (balanced[m] - (agonist ? 0 : variedShares[m]));
      agonistNm += agonist ? axisCapacitiesNm[m] * variedShares[m] : 0;
    }
    return agonistNm == 0 ? 1 : Math.max(0, neededNm / agonistNm);
  }

  /** Draws the shares of a new contraction. */
  void beginContraction(AxisDirection direction) {
    variation.beginContraction(direction);
  }

  /**
   * The start is not clipped, so the muscles that matter most to the task are the last to serve the
   * balance.
   */
  private double[] ceilings(AxisDirection direction) {
    if (ceilings[direction.index()].length == 0) {
      double[] start = perMuscle(m -> cosine(direction, m) / FULL_USE_COSINE);
      ceilings[direction.index()] =
          new TorqueBalance(capacitiesNm, perMuscle(m -> 1), coContractions, 1)
              .solve(start, onlyAbout(direction, Double.NaN));
    }
    return ceilings[direction.index()];
  }

  /** The shares give the same torque as the ceilings, so that torque is in proportion to effort. */
  private double[] shares(AxisDirection direction) {
    if (shares[direction.index()].length == 0) {
      double[] axisCapacitiesNm = capacitiesNm[direction.axis()];
      double[] habits = perMuscle(m -> limb.muscles().get(m).habit() * weights.of(m));
      double[] tuning =
          perMuscle(
              m ->
                  Math.copySign(Math.sqrt(Math.abs(cosine(direction, m))), cosine(direction, m))
                      * habits[m]);
      double[] floors = perMuscle(m -> coContractions[m] * weights.of(m));
      double maximalNm = TorqueBalance.torqueNm(axisCapacitiesNm, ceilings(direction));
      double agonistNm =
          TorqueBalance.torqueNm(axisCapacitiesNm, perMuscle(m -> Math.max(0, tuning[m])));
      double[] start =
          MathArrays.scale(agonistNm == 0 ? 0 : Math.abs(maximalNm / agonistNm), tuning);
      shares[direction.index()] =
          new TorqueBalance(capacitiesNm, habits, floors, Double.POSITIVE_INFINITY)
              .solve(start, onlyAbout(direction, maximalNm));
    }
    return shares[direction.index()];
  }

  private double cosine(AxisDirection direction, int muscle) {
    return direction.sign() * cosines[direction.axis()][muscle];
  }

  private double[] onlyAbout(AxisDirection direction, double torqueNm) {
    double[] torquesNm = new double[capacitiesNm.length];
    torquesNm[direction.axis()] = torqueNm;
    return torquesNm;
  }

  private double[] perMuscle(IntToDoubleFunction ofMuscle) {
    double[] values = new double[coContractions.length];
    Arrays.setAll(values, ofMuscle);
    return values;
  }
}
