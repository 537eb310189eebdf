package org.myoloop.estimators.regression;

import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.myoloop.estimators.State;

/**
 * The sums that linear fits need: G = XᵀX and c = Xᵀy, about the means if there is an intercept.
 */
final class Moments {
  final double[][] gram;
  final double[] cross;
  private final double[] means;
  private final double meanAnswer;

  Moments(Table table, boolean intercept) {
    int width = table.width();
    table.requireRows(width + 2);
    means = new double[width];
    meanAnswer = intercept ? StatUtils.sum(table.y) / table.rows() : 0;
    if (intercept) {
      for (double[] row : table.x) {
        for (int j = 0; j < width; j++) {
          means[j] += row[j];
        }
      }
      MathArrays.scaleInPlace(1.0 / table.rows(), means);
    }
    gram = new double[width][width];
    cross = new double[width];
    double[] centred = new double[width];
    for (int i = 0; i < table.rows(); i++) {
      for (int j = 0; j < width; j++) {
        centred[j] = table.x[i][j] - means[j];
      }
      Vectors.addScaled(cross, table.y[i] - meanAnswer, centred);
      for (int j = 0; j < width; j++) {
        Vectors.addScaled(gram[j], centred[j], centred);
      }
    }
  }

  /** Returns the weights with the intercept that goes with them. */
  State line(double[] weights) {
    return State.EMPTY
        .with("weights", weights)
        .with("intercept", meanAnswer - Vectors.dot(weights, means));
  }

  static ToDoubleFunction<double[]> predictor(State line) {
    double[] weights = line.array("weights");
    double intercept = line.number("intercept");
    return row -> intercept + Vectors.dot(weights, row);
  }
}
