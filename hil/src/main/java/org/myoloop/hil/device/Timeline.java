package org.myoloop.hil.device;

import java.util.Optional;
import org.HdrHistogram.Histogram;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apiguardian.api.API;

/**
 * Compares a stream's frame count with the host's clock, to estimate sampling times, the true rate
 * and losses that the counter missed.
 *
 * <p>No frame arrives before it is sampled, so arrival times lie on or above a line whose slope is
 * the true sample period. The least late frame of each 250 ms window traces that line. After a
 * stall the arrivals return to the line; after a loss that the counter missed, they stay above it.
 */
@API(status = API.Status.STABLE, since = "0.1")
public final class Timeline {
  private static final long WINDOW_NANOS = 250_000_000;

  /** The line may rise this much per window, enough to track a clock that is 3 % slow. */
  private static final double MAX_DRIFT_NANOS = 8e6;

  /** Arrivals are catching up only if their lateness falls by more than this per window. */
  private static final double MIN_CATCH_UP_NANOS = 5e6;

  /** Lateness below this is never counted as a loss. */
  private static final double MIN_HIDDEN_LOSS_NANOS = 12e6;

  /**
   * A frame may seem this early without its number being wrong, since the line is only an estimate.
   */
  private static final double MAX_EARLY_NANOS = 20e6;

  /** The same, while there is no line yet and only the start of the stream bounds the frames. */
  private static final double MAX_EARLY_AT_START_NANOS = 100e6;

  /** No stream is this early, however it came in before. */
  private static final double IMPOSSIBLY_EARLY_NANOS = 10e9;

  private static final int WINDOWS_FOR_LINE = 2;

  private static final int LATE_WINDOWS_FOR_LOSS = 3;
  private static final int WINDOWS_FOR_RATE = 4;
  private static final long MAX_INTERVAL_MICROS = 60_000_000;

  private record Arrival(long frame, long nanos) {}

  private final double statedPeriodNanos;
  private long counterFrames;
  private final SimpleRegression fit = new SimpleRegression();
  private final Histogram intervalMicros = new Histogram(MAX_INTERVAL_MICROS, 2);
  private double periodNanos;
  private boolean started;
  private Arrival first = new Arrival(0, 0);
  private Arrival latest = first;
  private Arrival anchor = first;
  private Optional<Arrival> leastLate = Optional.empty();
  private long windowEndNanos;
  private int lateWindows;
  private double lastLateNanos;
  private long unaccountedFrames;
  private long ruledOutFrames;

  /**
   * Starts a timeline for a stream whose counter wraps after {@code counterFrames} frames, which is
   * 1 if it has no counter.
   */
  public Timeline(double statedRateHz, long counterFrames) {
    this.statedPeriodNanos = 1e9 / statedRateHz;
    this.periodNanos = statedPeriodNanos;
    this.counterFrames = counterFrames;
  }

  /**
   * Records the arrival of a read's newest frame.
   *
   * @param frame the frame's number in the stream
   * @param nanos its arrival time
   * @param afterGap not used
   */
  @API(status = API.Status.DEPRECATED, since = "0.2")
  public void observe(long frame, long nanos, boolean afterGap) {
    observe(frame, nanos);
  }

  /**
   * Records when the newest frame of a read arrived. Its number counts from the start of the
   * stream.
   */
  public void observe(long frame, long nanos) {
    Arrival arrival = new Arrival(frame, nanos);
    if (!started) {
      started = true;
      first = latest = anchor = arrival;
      windowEndNanos = nanos + WINDOW_NANOS;
    }
    // Weight each interval by its length, or the many short intervals within a batch
    // would outnumber the long one between batches.
    long micros = Math.max(0, Math.min(MAX_INTERVAL_MICROS, (nanos - latest.nanos()) / 1000));
    intervalMicros.recordValueWithCount(micros, micros);
    latest = arrival;

    double lateNanos = lateNanos(arrival);

    if (lateNanos < -toleranceNanos()) {
      fit.clear();
    }
    if (lateNanos < 0) {
      anchor = arrival;
    }
    if (leastLate.isEmpty() || lateNanos(arrival) <= lateNanos(leastLate.get())) {
      leastLate = Optional.of(arrival);
    }
    if (nanos >= windowEndNanos) {
      closeWindow(leastLate.get());
      leastLate = Optional.empty();
      windowEndNanos = nanos + WINDOW_NANOS;
    }
  }

  /**
   * Tells whether the host's clock leaves no time for a gap: with it, a frame would have arrived
   * well before it was sampled, and without it, it would not.
   *
   * @param frame the number of the newest frame, with the gap counted
   * @param startNanos a time before which no frame was sampled
   */
  boolean rulesOut(long gapFrames, long frame, long arrivalNanos, long startNanos) {
    boolean hasLine = fit.getN() >= WINDOWS_FOR_LINE;
    double earlyNanos =
        hasLine
            ? (double) (dueNanos(frame) - arrivalNanos)
            : frame * periodNanos / (1 + Health.RATE_TOLERANCE)
                - (double) (arrivalNanos - startNanos);
    double allowedNanos =
        hasLine
            ? Math.max(MAX_EARLY_NANOS, 0.6 * periodNanos)
            : MAX_EARLY_AT_START_NANOS + periodNanos;
    double gapNanos = gapFrames * periodNanos;
    return Math.min(earlyNanos, gapNanos) > IMPOSSIBLY_EARLY_NANOS
        || (earlyNanos > Math.max(allowedNanos, gapNanos / 2)
            && earlyNanos - gapNanos < allowedNanos);
  }

  /**
   * Notes a gap that was not inserted. A counter that claimed it can no longer vouch for the
   * stream.
   */
  void ruleOut(long gapFrames) {
    ruledOutFrames += counterFrames > 1 || ruledOutFrames > 0 ? gapFrames : 0;
    counterFrames = 1;
  }

  private void closeWindow(Arrival best) {
    double lateNanos = lateNanos(best);
    if (lateNanos <= toleranceNanos()) {
      lateWindows = 0;
      addToFit(best);
      return;
    }
    lateWindows = lateNanos < lastLateNanos - MIN_CATCH_UP_NANOS ? 1 : lateWindows + 1;
    lastLateNanos = lateNanos;
    if (lateWindows >= LATE_WINDOWS_FOR_LOSS && couldHideLoss(best)) {
      countAsLoss(best);
    }
  }

  private boolean couldHideLoss(Arrival arrival) {
    return lateNanos(arrival)
        >= Math.max(MIN_HIDDEN_LOSS_NANOS, 0.75 * counterFrames * periodNanos);
  }

  private void countAsLoss(Arrival late) {
    unaccountedFrames += Math.round(lateNanos(late) / periodNanos / counterFrames) * counterFrames;
    lateWindows = 0;
    anchor = late;
    fit.clear();
  }

  /** Tells whether the latest arrival is late enough to hide a loss, and may yet catch up. */
  boolean isLossUndecided() {
    return couldHideLoss(latest);
  }

  /** Ends the stream. Lateness that could still be either a stall or a loss counts as a loss. */
  void finish() {
    if (isLossUndecided()) {
      countAsLoss(latest);
    }
  }

  private void addToFit(Arrival onTime) {
    anchor = onTime;
    fit.addData((double) onTime.frame(), (double) onTime.nanos());
    if (fit.getN() >= WINDOWS_FOR_RATE && fit.getSlope() > 0) {
      periodNanos = fit.getSlope();
    }
  }

  private double toleranceNanos() {
    return Math.max(MAX_DRIFT_NANOS, periodNanos / 2);
  }

  private double lateNanos(Arrival arrival) {
    return (double) (arrival.nanos() - dueNanos(arrival.frame()));
  }

  /** Returns the estimated sampling time of a frame, which includes any constant link delay. */
  public long dueNanos(long frame) {
    return anchor.nanos() + Math.round((frame - anchor.frame()) * periodNanos);
  }

  long unaccountedFrames() {
    return unaccountedFrames > 0 ? unaccountedFrames : -ruledOutFrames;
  }

  /** Returns measured rate / stated rate − 1, or NaN if the stream is too short to tell. */
  public double rateError() {
    if (periodNanos != statedPeriodNanos || fit.getN() >= WINDOWS_FOR_RATE) {
      return statedPeriodNanos / periodNanos - 1;
    }
    // Arrivals that never settle on the line are far from the stated rate, so the
    // first and the last give a good enough estimate.
    long spanNanos = latest.nanos() - first.nanos();
    return spanNanos < 10 * WINDOW_NANOS
        ? Double.NaN
        : statedPeriodNanos * (latest.frame() - first.frame()) / spanNanos - 1;
  }

  /** Returns the median interval between arrivals, each weighted by its length. */
  public double batchSeconds() {
    return intervalMicros.getValueAtPercentile(50) / 1e6;
  }
}
