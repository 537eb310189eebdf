package org.myoloop.hil.check;

import java.util.Arrays;
import org.myoloop.hil.device.Health;

/** Compares each frame that a driver delivers with the frames that were sent. Not thread-safe. */
final class FrameComparator {
  private final SentFrames sent;
  private final long searchFrames;
  private final long leadInFrames;
  private long lastIndex = -1;
  private long forgiven;
  private long markedSinceMatch;
  private long invented;
  private long matched;
  private long missing;
  private long misplaced;
  private long markedTotal;

  /**
   * Begins a comparison.
   *
   * @param searchFrames how far ahead a matching frame is searched for, after a gap
   * @param leadInFrames how many frames may go by uncounted before the first that matches
   */
  FrameComparator(SentFrames sent, long searchFrames, long leadInFrames) {
    this.leadInFrames = leadInFrames;
    this.sent = sent;
    this.searchFrames = searchFrames;
  }

  void compare(double[] frame) {
    if (lastIndex == sent.frames() - 1) {
      // If the recorder was killed, the recording ends slightly before its capture.
      return;
    }
    if (Arrays.stream(frame).anyMatch(Double::isNaN)) {
      markedSinceMatch++;
      return;
    }
    long last = Math.min(sent.frames() - 1, lastIndex + markedSinceMatch + searchFrames);
    for (long index = lastIndex + 1; index <= last; index++) {
      if (sent.matches(index, frame)) {
        if (matched++ > 0 || index > leadInFrames) {
          missing += index - lastIndex - 1;
          misplaced += Math.abs(index - lastIndex - 1 - markedSinceMatch);
          markedTotal += markedSinceMatch;
        } else {
          forgiven = index;
        }
        lastIndex = index;
        markedSinceMatch = 0;
        return;
      }
    }
    invented++;
  }

  /** Returns how many of the first frames went by uncounted. */
  long forgiven() {
    return forgiven;
  }

  long matched() {
    return matched;
  }

  long invented() {
    return invented;
  }

  long missing() {
    return missing;
  }

  /**
   * Returns the error in the driver's count of lost frames. If the driver reports its loss as
   * uncertain, only the total is compared, not the positions.
   */
  long miscounted(Health health) {
    return health.isUncertain()
        ? Math.abs(missing - markedTotal - Math.max(0, health.unaccountedFrames()))
        : misplaced;
  }
}
