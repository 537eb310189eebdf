package org.myoloop.hil.device;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.myoloop.signals.Unit;

/**
 * The loss and timing statistics of a stream.
 *
 * @param frames the number of frames delivered, including those marked as lost
 * @param lostFrames the number of frames in which a sample is marked as lost
 * @param unaccountedFrames the approximate number of further frames that the host's clock shows to
 *     be missing, at unknown positions; negative if the counter claimed gaps that the clock ruled
 *     out, which were not inserted. Unless it is zero, the loss is uncertain
 * @param rejectedBytes the number of bytes that belonged to no valid frame
 * @param rateError the measured sample rate divided by the stated one, minus one; NaN if unknown
 * @param batchSeconds the median interval between arrivals, each weighted by its length
 */
@API(status = API.Status.STABLE, since = "0.1")
public record Health(
    long frames,
    long lostFrames,
    long unaccountedFrames,
    long rejectedBytes,
    double rateError,
    double batchSeconds) {
  /**
   * The largest acceptable rate error. A crystal is accurate to 0.01 % and a ceramic resonator to 1
   * %, so a larger error means that the stated rate is wrong.
   */
  public static final double RATE_TOLERANCE = 0.02;

  /** Returns the health of samples that crossed no link. */
  public static Health perfect(long frames) {
    return new Health(frames, 0, 0, 0, 0, 0);
  }

  /** Tells whether the host's clock disagrees with the protocol about the number of lost frames. */
  public boolean isUncertain() {
    return unaccountedFrames != 0;
  }

  /** Tells whether the rate error exceeds {@link #RATE_TOLERANCE}. */
  public boolean hasWrongRate() {
    return Math.abs(rateError) > RATE_TOLERANCE;
  }

  /** Returns the fraction of all frames that is missing, whether marked as lost or not. */
  public double lostShare() {
    long unmarked = Math.max(0, unaccountedFrames);
    return (lostFrames + unmarked) / (double) (frames + unmarked);
  }

  /** Returns one warning for each reason to doubt the timing of the samples. */
  public List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    if (unaccountedFrames > 0) {
      doubts.add(
          "The loss is uncertain: by the clock, about %d more samples are missing than the protocol revealed. Check the link and the stated rate."
              .formatted(unaccountedFrames));
    } else if (unaccountedFrames < 0) {
      doubts.add(
          "The loss is uncertain: the device's count jumped by %d samples that the clock leaves no time for, so no gap was inserted. Check its firmware's counter."
              .formatted(-unaccountedFrames));
    }
    if (hasWrongRate()) {
      doubts.add(
          "The device's rate is %s off the stated one. Check its settings."
              .formatted(Unit.PERCENT.format(rateError)));
    }
    return doubts;
  }
}
