package org.myoloop.estimators.regression;

import java.util.Arrays;
import org.myoloop.signals.InputException;

/** Rows of features in order of time, each with the value that it should give. */
public final class Table {
  final double[][] x;
  final double[] y;

  /** Keeps the arrays, which nobody may change afterwards. */
  public Table(double[][] x, double[] y) {
    if (x.length != y.length) {
      throw new IllegalArgumentException("%d rows have %d answers".formatted(x.length, y.length));
    }
    this.x = x;
    this.y = y;
  }

  public int rows() {
    return y.length;
  }

  public int width() {
    return x[0].length;
  }

  public double[] row(int row) {
    return x[row].clone();
  }

  public double[] column(int column) {
    return Arrays.stream(x).mapToDouble(row -> row[column]).toArray();
  }

  public double[] answers() {
    return y.clone();
  }

  /** Refuses a table with too few rows to learn from. */
  public void requireRows(int least) {
    if (rows() < least) {
      throw new InputException(
          "The training data gives %d rows, and this estimator needs at least %d. Train on a longer recording, or shorten the training-interval."
              .formatted(rows(), least));
    }
  }
}
