package org.myoloop.simulator.body;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;

/**
 * Finds the activations that give wanted torques, and differ least from the preferred ones.
 *
 * <p>It minimises Σ |cₘ|·(aₘ − pₘ)²/wₘ within bounds, where muscle m has the preferred activation
 * pₘ, the weight wₘ and the vector cₘ of torques at full activation. The solution is aₘ = clip(pₘ +
 * wₘ·λ·cₘ/|cₘ|), with one multiplier λ for each axis. Those are found by coordinate ascent on the
 * dual problem, with steps too short to overshoot.
 *
 * @param capacitiesNm each muscle's torque at full activation, by axis and then muscle
 * @param floors each muscle's least activation
 * @param ceiling the greatest activation of any muscle
 */
@SuppressWarnings("ArrayRecordComponent") // It lives for one solution, and is never compared.
record TorqueBalance(double[][] capacitiesNm, double[] weights, double[] floors, double ceiling) {
  private static final int MAX_SWEEPS = 200;

  /** The search ends when no multiplier changes by more than this. */
  private static final double TOLERANCE = 1e-3;

  /**
   * Returns the activations. If the torques cannot be given, it returns some that come near them.
   *
   * @param wantedNm by axis; NaN leaves an axis free
   */
  double[] solve(double[] preferred, double[] wantedNm) {
    double[] unclipped = preferred.clone();
    double[] activations = new double[preferred.length];
    Arrays.setAll(activations, m -> clip(m, unclipped[m]));
    double[][] responses = responses();
    double largestStep = 1;
    for (int sweep = 0; sweep < MAX_SWEEPS && largestStep > TOLERANCE; sweep++) {
      largestStep = 0;
      for (int axis = 0; axis < wantedNm.length; axis++) {
        double step =
            (wantedNm[axis] - torqueNm(capacitiesNm[axis], activations))
                / torqueNm(capacitiesNm[axis], responses[axis]);
        if (Double.isFinite(step)) {
          largestStep = Math.max(largestStep, Math.abs(step));
          for (int m = 0; m < activations.length; m++) {
            unclipped[m] += step * responses[axis][m];
            activations[m] = clip(m, unclipped[m]);
          }
        }
      }
    }
    return activations;
  }

  /** Returns wₘ·cₘ/|cₘ|: how each activation changes with each axis's multiplier. */
  private double[][] responses() {
    double[][] responses = directionCosines(capacitiesNm);
    Arrays.setAll(responses, axis -> MathArrays.ebeMultiply(responses[axis], weights));
    return responses;
  }

  /** Returns cₘ/|cₘ|, by axis and then muscle. It is zero for a muscle that gives no torque. */
  static double[][] directionCosines(double[][] capacitiesNm) {
    double[][] cosines = new double[capacitiesNm.length][capacitiesNm[0].length];
    for (int m = 0; m < cosines[0].length; m++) {
      double squares = 0;
      for (double[] aboutAxis : capacitiesNm) {
        squares += aboutAxis[m] * aboutAxis[m];
      }
      for (int axis = 0; axis < cosines.length && squares > 0; axis++) {
        cosines[axis][m] = capacitiesNm[axis][m] / Math.sqrt(squares);
      }
    }
    return cosines;
  }

  private double clip(int muscle, double activation) {
    return Math.max(floors[muscle], Math.min(ceiling, activation));
  }

  /** Returns the torque about one axis, from the muscles' capacities about it. */
  static double torqueNm(double[] capacitiesNm, double[] activations) {
    double sum = 0;
    for (int m = 0; m < activations.length; m++) {
      sum += capacitiesNm[m] * activations[m];
    }
    return sum;
  }
}
