package org.myoloop.features.watch;

import java.util.List;
import java.util.stream.LongStream;

/**
 * The last few seconds of a stream. The thread that adds to it waits only while a reader copies.
 * Thread-safe.
 */
final class RecentFrames {
  private final double[][] frames;
  private long count;

  /**
   * Consecutive frames.
   *
   * @param first the number of the first, from the start of the stream
   */
  record Stretch(long first, List<double[]> frames) {
    long end() {
      return first + frames.size();
    }

    /** Returns one value of a frame; NaN if the frame is not in the stretch. */
    double get(long frame, int column) {
      return frame < first || frame >= end() || column < 0
          ? Double.NaN
          : frames.get((int) (frame - first))[column];
    }
  }

  RecentFrames(int capacity) {
    this.frames = new double[capacity][];
  }

  /** Keeps the array, which must not change afterwards. */
  synchronized void add(double[] frame) {
    frames[(int) (count++ % frames.length)] = frame;
  }

  /** Returns the frames from this one on, or as many of them as are still kept. */
  synchronized Stretch from(long frame) {
    long first = Math.max(frame, count - frames.length);
    return new Stretch(
        first,
        LongStream.range(first, count).mapToObj(n -> frames[(int) (n % frames.length)]).toList());
  }
}
