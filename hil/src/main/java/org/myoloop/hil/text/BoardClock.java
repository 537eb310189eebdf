package org.myoloop.hil.text;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.myoloop.signals.Numbers;

/**
 * Finds skipped frames from a column in which the board prints its time or counts its frames. Not
 * thread-safe.
 */
final class BoardClock {
  /** What {@link #framesSkippedBefore} returns for a line that came before. */
  static final long REPEATED = -1;

  /**
   * What it returns for a stamp that is a restart or a corrupt digit; the next line shows which.
   */
  static final long IMPLAUSIBLE = -2;

  private static final int MAX_GAP_FRAMES = 1000;

  /**
   * The rate is taken from one step of at least this many ticks, and otherwise from the mean of
   * many.
   */
  private static final int PRECISE_STEP_TICKS = 50;

  private final double ticksPerFrame;
  private final double wrap;
  private final double jitterTicks;
  private final boolean mayStandStill;
  private double last = Double.NaN;
  private double suspect = Double.NaN;
  private long restarts;

  /**
   * @param wrap the value at which the column returns to zero; zero if that was not stated
   * @param firstSteps the column's steps over the first frames; none for a counter, which is exact
   */
  BoardClock(double ticksPerFrame, double wrap, double[] firstSteps) {
    this.ticksPerFrame = ticksPerFrame;
    this.wrap = wrap;
    this.mayStandStill =
        ticksPerFrame < 1.05
            && firstSteps.length > 0
            && Arrays.stream(firstSteps).allMatch(step -> step % 1 == 0);
    // No skip can make a step short, so the shortest shows how unevenly the board samples or
    // stamps.
    this.jitterTicks =
        Math.max(
            0,
            ticksPerFrame
                - Arrays.stream(firstSteps)
                    .filter(step -> step > 0 || mayStandStill)
                    .min()
                    .orElse(ticksPerFrame));
  }

  /** Returns the rate that a clock's first steps show. */
  static double rateHz(double[] steps, double tickSeconds) {
    double median = StatUtils.percentile(steps, 50);
    if (median >= PRECISE_STEP_TICKS) {
      return 1 / (median * tickSeconds);
    }
    double longest = 1.5 * median + (median % 1 == 0 ? 1 : 0);
    double mean =
        Arrays.stream(steps)
            .filter(step -> step < longest || step == 1)
            .average()
            .orElse(Double.NaN);
    return Double.parseDouble(Numbers.significant(1 / (mean * tickSeconds), 3));
  }

  /** Returns how many frames the column takes to wrap, if that is known. */
  long wrapFrames() {
    return wrap > 0 ? Math.max(1, Math.round(wrap / ticksPerFrame)) : Integer.MAX_VALUE;
  }

  /** Returns how often the column has gone back and counted on from there. */
  long restarts() {
    return restarts;
  }

  /**
   * Takes the next frame's stamp, or NaN if it has none, and returns how many frames were skipped
   * before it.
   */
  long framesSkippedBefore(double stamp) {
    if (Double.isNaN(stamp) || Double.isNaN(last)) {
      last = Double.isNaN(stamp) ? last + ticksPerFrame : stamp;
      return 0;
    }
    double step = step(last, stamp);
    if (step == 0 && !mayStandStill) {
      return REPEATED;
    }
    long skipped = skippedIn(step);
    if (step < 0 || skipped > MAX_GAP_FRAMES) {
      boolean isConfirmed = step(suspect, stamp) >= 0 && skippedIn(step(suspect, stamp)) == 0;
      suspect = stamp;
      if (!isConfirmed) {
        return IMPLAUSIBLE;
      }
      restarts += step < 0 ? 1 : 0;
      skipped = step < 0 ? 1 : Math.min(skipped, Integer.MAX_VALUE);
    }
    last = stamp;
    suspect = Double.NaN;
    return skipped;
  }

  private long skippedIn(double step) {
    return step - ticksPerFrame > Math.max(ticksPerFrame / 2, 1.01 * jitterTicks)
        ? Math.round(step / ticksPerFrame) - 1
        : 0;
  }

  /** A wrap that was not stated is taken for that of an integer type, if it then makes one step. */
  private double step(double from, double to) {
    if (!(to < from)) {
      return to - from;
    }
    if (wrap > 0) {
      return to - from + wrap;
    }
    double wrapped = to - from + 2.0 * Long.highestOneBit((long) from);
    return from > 127 && wrapped > 0 && skippedIn(wrapped) == 0 ? wrapped : to - from;
  }
}
