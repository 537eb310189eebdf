package org.myoloop.estimators.metrics;

import org.myoloop.signals.series.Samples;

/**
 * The sums from which a {@link Score}'s figures follow, for truth y and estimate y′.
 *
 * @param variation Σ(y − mean y)²
 * @param greatestError the maximum of |y − y′|; NaN if there are no samples
 */
record ErrorSums(
    double variation,
    double squaredError,
    double absoluteError,
    double greatestError,
    double squaredTruth,
    double squaredEstimate,
    double product) {

  /**
   * Reads both series once. The variation is updated as in Welford 1962, so an offset costs it no
   * precision.
   */
  static ErrorSums of(Samples truth, Samples estimate) {
    double mean = 0;
    double variation = 0;
    double squaredError = 0;
    double absoluteError = 0;
    double greatestError = truth.count() == 0 ? Double.NaN : 0;
    double squaredTruth = 0;
    double squaredEstimate = 0;
    double product = 0;
    for (int i = 0; i < truth.count(); i++) {
      double y = truth.get(i);
      double estimated = estimate.get(i);
      double error = Math.abs(y - estimated);
      double deviation = y - mean;
      mean += deviation / (i + 1);
      variation += deviation * (y - mean);
      squaredError += error * error;
      absoluteError += error;
      greatestError = Math.max(greatestError, error);
      squaredTruth += y * y;
      squaredEstimate += estimated * estimated;
      product += y * estimated;
    }
    return new ErrorSums(
        variation,
        squaredError,
        absoluteError,
        greatestError,
        squaredTruth,
        squaredEstimate,
        product);
  }
}
