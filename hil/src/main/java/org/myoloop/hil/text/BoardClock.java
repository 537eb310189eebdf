package org.myoloop.hil.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.myoloop.signals.Numbers;

/**
 * Finds skipped frames from a column in which the board prints its time or counts its frames. A
 * frame that is merely late is followed by short steps as the board catches up, so after a long
 * step the frames are held until that is seen. Not thread-safe.
 */
final class BoardClock {
  private static final int MAX_GAP_FRAMES = 1000;

  /**
   * The rate is taken from one step of at least this many ticks, and otherwise from the mean of
   * many.
   */
  private static final int PRECISE_STEP_TICKS = 50;

  /**
   * An Arduino's millis() counts ticks of this many milliseconds, and now and then adds one to
   * catch up.
   */
  private static final double ARDUINO_TICK = 1.024;

  /** Receives a frame, with the number of frames that were skipped before it. */
  @FunctionalInterface
  interface Receiver {
    void frame(long skipped, double[] values);
  }

  private final double ticksPerFrame;
  private final boolean isCounter;
  private final boolean isUneven;

  /** By how much a step may exceed a frame's ticks without being a skip. */
  private final double allowedTicks;

  private final List<double[]> held = new ArrayList<>();
  private final long wrapFrames;
  private double wrap;
  private double excessTicks;
  private double last = Double.NaN;
  private double suspect = Double.NaN;
  private long restarts;

  private BoardClock(double ticksPerFrame, boolean isCounter, double wrap, double[] firstSteps) {
    this.ticksPerFrame = ticksPerFrame;
    this.isCounter = isCounter;
    this.wrap = wrap;
    this.wrapFrames =
        wrap > 0
            ? Math.max(1, Math.round(wrap / ticksPerFrame))
            : isCounter ? 1 : Integer.MAX_VALUE;
    this.isUneven =
        Arrays.stream(firstSteps).allMatch(step -> step % 1 == 0)
            && Arrays.stream(firstSteps)
                .anyMatch(
                    step ->
                        Math.abs(
                                    step
                                        - Math.max(1, Math.rint(step / ticksPerFrame))
                                            * ticksPerFrame)
                                > 0.01
                            && (step > 0 || ticksPerFrame < 2));
    this.allowedTicks =
        Math.max(
            ticksPerFrame / 2,
            isUneven ? Math.ceil(ticksPerFrame / ARDUINO_TICK) + 1.01 - ticksPerFrame : 0);
  }

  /** The wrap is the value at which the column returns to zero; zero if that was not stated. */
  static BoardClock ofCounter(double wrap) {
    return new BoardClock(1, true, wrap, new double[0]);
  }

  static BoardClock ofTime(double ticksPerFrame, double wrap, double[] firstSteps) {
    return new BoardClock(ticksPerFrame, false, wrap, firstSteps);
  }

  /** Returns the rate that a clock's first steps show. */
  static double rateHz(double[] steps, double tickSeconds) {
    double median = StatUtils.percentile(steps, 50);
    if (median >= PRECISE_STEP_TICKS && median * tickSeconds > 0.01) {
      return 1 / (median * tickSeconds);
    }
    boolean isEven =
        Arrays.stream(steps).allMatch(step -> median > 0 && step > 0 && step % median == 0)
            && Arrays.stream(steps).filter(step -> step > median).count() < steps.length / 50.0;
    double longest = isEven ? median : Math.max(1.5 * median, median % 1 == 0 ? median + 1 : 0);
    return Double.parseDouble(
        Numbers.significant(
            1
                / (Arrays.stream(steps).filter(step -> step <= longest).average().orElse(Double.NaN)
                    * tickSeconds),
            3));
  }

  /** Returns after how many frames the column repeats, as far as that can be relied on. */
  long wrapFrames() {
    return wrapFrames;
  }

  /** Returns how often the column has gone back and counted on from there. */
  long restarts() {
    return restarts;
  }

  /** Tells whether one skipped frame can hide in the unevenness of the steps. */
  boolean isTooCoarse() {
    return isUneven && ticksPerFrame < 3;
  }

  /**
   * Takes the next frame with its stamp, or NaN if it has none. A frame that came before is
   * dropped.
   */
  void add(double stamp, double[] values, Receiver receiver) {
    double step = Double.isNaN(stamp) || Double.isNaN(last) ? ticksPerFrame : step(last, stamp);
    if (step == 0
        && !(isUneven && ticksPerFrame < 2)
        && (held.isEmpty() || Arrays.equals(values, held.get(held.size() - 1)))) {
      return;
    }
    if (step < 0 || step > MAX_GAP_FRAMES * ticksPerFrame) {
      // That is a corrupt digit, unless the next stamp counts on from it.
      boolean isConfirmed = stamp >= suspect && stamp - suspect <= ticksPerFrame + allowedTicks;
      suspect = stamp;
      if (!isConfirmed) {
        return;
      }
      restarts += step < 0 ? 1 : 0;
      step = step < 0 ? 2 * ticksPerFrame : step;
    }
    last = Double.isNaN(stamp) ? last + ticksPerFrame : stamp;
    suspect = Double.NaN;
    boolean isCatchingUp =
        step < 0.9 * ticksPerFrame && excessTicks > allowedTicks && held.size() < MAX_GAP_FRAMES;
    if (!isCatchingUp) {
      release(receiver);
    }
    excessTicks += step - ticksPerFrame;
    held.add(values);
    if (excessTicks <= allowedTicks || isCounter) {
      release(receiver);
    }
  }

  /** Passes on the frames that are held. */
  void release(Receiver receiver) {
    long skipped =
        excessTicks > allowedTicks
            ? Math.min(Integer.MAX_VALUE, Math.round(excessTicks / ticksPerFrame))
            : 0;
    for (int i = 0; i < held.size(); i++) {
      receiver.frame(i == 0 ? skipped : 0, held.get(i));
    }
    held.clear();
    excessTicks = 0;
  }

  /**
   * A wrap that was not stated is learnt the first time that a power of two makes one step of it.
   */
  private double step(double from, double to) {
    if (!(to < from)) {
      return to - from;
    }
    double guess = (to < 0 ? 4.0 : 2.0) * Long.highestOneBit((long) from);
    if (wrap == 0
        && guess >= (isCounter ? 8 : 1 << Short.SIZE)
        && Math.abs(to - from + guess - ticksPerFrame) <= allowedTicks) {
      wrap = guess;
    }
    return to - from + wrap;
  }
}
