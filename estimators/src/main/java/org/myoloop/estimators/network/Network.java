package org.myoloop.estimators.network;

import org.myoloop.estimators.regression.Table;

/**
 * A smooth function of a row and some weights. It keeps scratch space, so it is not thread-safe.
 */
interface Network {
  int weights();

  double value(double[] weights, double[] row);

  /** Returns the value, and writes its derivative by each weight. */
  double valueAndGradient(double[] weights, double[] row, double[] gradient);

  default double meanSquaredError(double[] weights, Table table) {
    return table.meanSquaredError(row -> value(weights, row));
  }
}
