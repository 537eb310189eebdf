package org.myoloop.hil.latency;

import org.HdrHistogram.Histogram;
import org.myoloop.estimators.EstimateStream;
import org.myoloop.estimators.Trained;
import org.myoloop.hil.device.Acquisition;
import org.myoloop.hil.link.RigException;
import org.myoloop.signals.Block;

/**
 * The delays of a paced stream, counted for every sample, so that a stall counts against each one
 * that it held up.
 *
 * @param link from when a sample was due until it arrived
 * @param compute from then until its estimate was out
 */
public record Delays(Spread link, Spread compute) {
  /** A device that claims its samples are due this long after they arrive has a broken clock. */
  private static final long CLOCK_TOLERANCE_NANOS = 20_000_000;

  private static final int BLOCK_FRAMES = 256;
  private static final int LEAST_SAMPLES = 100;

  /** Runs a model on so many seconds of a paced acquisition, or all of it if that is less. */
  public static Delays measure(Acquisition acquisition, Trained trained, double seconds) {
    Histogram link = Spread.histogram();
    Histogram compute = Spread.histogram();
    Block block = new Block(acquisition.channels().size(), BLOCK_FRAMES);
    double[] estimates = new double[BLOCK_FRAMES];
    try (EstimateStream stream = trained.start(acquisition.channels())) {
      while (link.getTotalCount() < seconds * acquisition.rateHz() && acquisition.read(block)) {
        if (acquisition.lostFrames() > 0) {
          throw new RigException(
              "Samples were lost on the link, so its delay is unknown. Check the link, and the load on this machine.");
        }
        stream.estimate(block, estimates);
        long computeNanos = acquisition.nowNanos() - acquisition.arrivalNanos();
        for (int frame = 0; frame < block.frames(); frame++) {
          long linkNanos = acquisition.arrivalNanos() - acquisition.dueNanos(frame);
          if (linkNanos < -CLOCK_TOLERANCE_NANOS) {
            throw new RigException(
                "Samples arrive before the device says it took them. Check its clock and its rate.");
          }
          Spread.record(link, linkNanos);
          Spread.record(compute, computeNanos);
        }
      }
    }
    if (link.getTotalCount() < LEAST_SAMPLES) {
      throw new RigException(
          "The stream ended after %d samples, too few for a 99th percentile. Use a longer trial."
              .formatted(link.getTotalCount()));
    }
    return new Delays(Spread.of(link), Spread.of(compute));
  }
}
