package org.myoloop.estimators.regression;

import java.util.function.ToDoubleFunction;
import org.myoloop.estimators.State;

/**
 * Minimises Σ(y − b − x·w)² + λ·Σ|w| by coordinate descent. The penalty weighs against the sum of
 * squares, so for n rows scikit-learn's alpha is λ/2n.
 */
public record L1LeastSquares(double lambda, boolean intercept) implements Regressor {
  private static final double TOLERANCE = 1e-12;
  private static final int MOST_SWEEPS = 200_000;

  @Override
  public State fit(Table table) {
    Moments moments = new Moments(table, intercept);
    double[] weights = new double[table.width()];
    double[] residual = moments.cross.clone();
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      double largestStep = 0;
      double largestWeight = 0;
      for (int j = 0; j < weights.length; j++) {
        double curvature = moments.gram[j][j];
        double pull = residual[j] + curvature * weights[j];
        double best =
            Math.abs(pull) > lambda / 2 ? (pull - Math.copySign(lambda / 2, pull)) / curvature : 0;
        Vectors.addScaled(residual, weights[j] - best, moments.gram[j]);
        largestStep = Math.max(largestStep, Math.abs(best - weights[j]));
        largestWeight = Math.max(largestWeight, Math.abs(best));
        weights[j] = best;
      }
      if (largestStep <= TOLERANCE * largestWeight) {
        break;
      }
    }
    return moments.line(weights);
  }

  @Override
  public ToDoubleFunction<double[]> predictor(State state) {
    return Moments.predictor(state);
  }
}
