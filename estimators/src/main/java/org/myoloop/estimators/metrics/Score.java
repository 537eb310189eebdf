package org.myoloop.estimators.metrics;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.exception.DimensionMismatchException;
import org.apache.commons.math3.stat.StatUtils;
import org.apiguardian.api.API;
import org.myoloop.estimators.Example;
import org.myoloop.estimators.Trained;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Role;
import org.myoloop.signals.analysis.CrossCorrelationLag;
import org.myoloop.signals.series.Samples;

/**
 * Accuracy metrics of an estimate y′ against the truth y, excluding each trial's warm-up. A NaN in
 * the estimate makes every metric NaN. A metric is also NaN if it is undefined for the given truth.
 * Immutable.
 */
@API(status = API.Status.STABLE, since = "0.1")
public final class Score {
  private static final double MAX_LAG_SECONDS = 1;

  /** The lag is found from at most this many samples at a time, which bounds the memory. */
  private static final int MAX_LAG_SAMPLES = 1 << 19;

  private final Samples truth;
  private final Samples estimate;
  private final ErrorSums sums;
  private final double span;
  private final int predictors;
  private final double rateHz;

  /**
   * Scores two series.
   *
   * @param span the range of the truth, by which the NRMSE is normalised
   * @param predictors the number of EMG channels, for the adjusted R²
   */
  public Score(double[] truth, double[] estimate, double span, int predictors, double rateHz) {
    this(Samples.of(truth.clone()), Samples.of(estimate.clone()), span, predictors, rateHz);
  }

  private Score(Samples truth, Samples estimate, double span, int predictors, double rateHz) {
    if (truth.count() != estimate.count()) {
      throw new DimensionMismatchException(truth.count(), estimate.count());
    }
    this.truth = truth;
    this.estimate = estimate;
    this.sums = ErrorSums.of(truth, estimate);
    this.span = span;
    this.predictors = predictors;
    this.rateHz = rateHz;
  }

  /** Runs a model on each trial, and scores the concatenated results. */
  public static Score of(Trained trained, List<Example> trials) {
    return of(trained, trials, trials.stream().map(trained::estimate).toList());
  }

  /** Scores estimates that were already made, one series for each trial. */
  public static Score of(Trained trained, List<Example> trials, List<double[]> estimates) {
    requireQuantities(trained);
    if (trained.targets().size() > 1) {
      throw new IllegalArgumentException("a score is of one target; pick it with forTarget");
    }
    double[] truth =
        trials.stream().flatMapToDouble(t -> Arrays.stream(t.settledTruth())).toArray();
    double[] estimate =
        IntStream.range(0, trials.size())
            .boxed()
            .flatMapToDouble(
                i -> Arrays.stream(estimates.get(i)).skip(trials.get(i).warmUpFrames()))
            .toArray();

    return ofSettled(
        trained, Samples.of(truth), Samples.of(estimate), trials.get(0).inputs().rateHz());
  }

  static void requireQuantities(Trained trained) {
    if (!trained.classNames().isEmpty()) {
      throw new InputException(
          "%s gives named classes, which have no error of that kind. Use the accuracy or the recall."
              .formatted(trained.estimator().name()));
    }
  }

  /** Scores series from which each trial's warm-up has been left out. */
  static Score ofSettled(Trained trained, Samples truth, Samples estimate, double rateHz) {
    DoubleSummaryStatistics range = truth.stream().summaryStatistics();
    double span =
        Math.max(trained.signature().greatest(), range.getMax())
            - Math.min(trained.signature().least(), range.getMin());
    int emgChannels = (int) trained.inputs().stream().filter(c -> c.role() == Role.EMG).count();
    return new Score(truth, estimate, span, emgChannels, rateHz);
  }

  /** Returns n, the number of samples scored. */
  public int samples() {
    return truth.count();
  }

  /** Returns the coefficient of determination, R² = 1 − Σ(y − y′)² / Σ(y − mean y)². */
  public double r2() {
    return 1 - ratio(sums.squaredError(), sums.variation());
  }

  /** Returns 1 − (1 − R²)·(n − 1)/(n − k − 1), for k EMG channels (Ziai &amp; Menon 2011). */
  public double adjustedR2() {
    return 1 - (1 - r2()) * ratio(samples() - 1, samples() - predictors - 1);
  }

  /** Returns the root mean square error, √(Σ(y − y′)²/n), in the truth's unit. */
  public double rmse() {
    return Math.sqrt(sums.squaredError() / samples());
  }

  /**
   * Returns the RMSE divided by the range of the truth over training and test data together (after
   * Ziai &amp; Menon 2011).
   */
  public double nrmse() {
    return ratio(rmse(), span);
  }

  /** Returns the relative mean square error, Σ(y − y′)² / Σy². */
  public double relativeMse() {
    return ratio(sums.squaredError(), sums.squaredTruth());
  }

  /** Returns the normalised cross-correlation at zero lag, Σy·y′ / √(Σy²·Σy′²). */
  public double crossCorrelation() {
    return ratio(sums.product(), Math.sqrt(sums.squaredTruth() * sums.squaredEstimate()));
  }

  /** Returns Σ|y − y′|/n, in the truth's unit. */
  public double averageAbsoluteError() {
    return sums.absoluteError() / samples();
  }

  /** Returns the maximum of |y − y′|, in the truth's unit. */
  public double greatestError() {
    return sums.greatestError();
  }

  /** Returns the greatest error divided by the same range as the NRMSE. */
  public double normalisedGreatestError() {
    return ratio(greatestError(), span);
  }

  /** Returns the gain, offset, ripple and output at rest. */
  @API(status = API.Status.INTERNAL)
  public ErrorComponents errorComponents() {
    return ErrorComponents.of(truth.toArray(), estimate.toArray(), span, lagSeconds(), rateHz);
  }

  /** Returns the fit, 1 − ‖y − y′‖ / ‖y − mean y‖ (Mamikoglu et al., eq. 10). */
  public double fit() {
    return 1 - Math.sqrt(1 - r2());
  }

  /**
   * Returns the delay of the estimate behind the truth; NaN if no shift within 1 s aligns them.
   * That of a long test is the median over the parts that show one.
   */
  public double lagSeconds() {
    long parts = 1L + samples() / MAX_LAG_SAMPLES;
    double[] lags =
        LongStream.range(0, parts)
            .mapToDouble(
                part ->
                    lagSamples(
                        (int) (part * samples() / parts), (int) ((part + 1) * samples() / parts)))
            .filter(lag -> !Double.isNaN(lag))
            .toArray();
    return Double.isNaN(sums.squaredError()) ? Double.NaN : StatUtils.percentile(lags, 50) / rateHz;
  }

  private double lagSamples(int from, int to) {
    return CrossCorrelationLag.lagSamples(
        truth.slice(from, to).toArray(),
        estimate.slice(from, to).toArray(),
        (int) Math.round(MAX_LAG_SECONDS * rateHz));
  }

  private static double ratio(double numerator, double denominator) {
    return denominator > 0 ? numerator / denominator : Double.NaN;
  }
}
