package org.myoloop.hil.latency;

import java.util.List;
import java.util.function.Function;
import org.HdrHistogram.Histogram;
import org.myoloop.estimators.EstimateStream;
import org.myoloop.hil.device.Acquisition;
import org.myoloop.hil.link.RigException;
import org.myoloop.signals.Block;
import org.myoloop.signals.Channel;

/**
 * The delays of a paced stream, counted for every sample, so that a stall counts against each one
 * that it held up. A lost sample counts until the arrival that showed it to be lost.
 *
 * @param link from when a sample was due until it arrived
 * @param compute from then until its estimate was out
 * @param isAbsolute false for a device with no clock, whose link delay is that above the least seen
 * @param isOnBoard whether the estimator ran on the device, so that its work is in the link's delay
 */
public record StreamLatency(
    LatencyDistribution link, LatencyDistribution compute, boolean isAbsolute, boolean isOnBoard) {
  /** A sample that arrives this long before it is due shows that the device's clock is wrong. */
  private static final long CLOCK_TOLERANCE_NANOS = 20_000_000;

  /**
   * The computing's 99th percentile leaves out no more samples than these, so that a long trial
   * cannot dilute a freeze.
   */
  private static final double MAX_COMPUTE_SECONDS_LEFT_OUT = 0.015;

  private static final int BLOCK_FRAMES = 256;
  private static final int MIN_SAMPLES = 100;

  /** Counts the delays of one stream. Not thread-safe. */
  public static final class Meter {
    private final Histogram link = LatencyDistribution.histogram();
    private final Histogram compute = LatencyDistribution.histogram();
    private boolean isAbsolute = true;
    private double rateHz;

    /** Counts the block that was read last, whose estimates have just come out. */
    public void add(Acquisition acquisition, Block block) {
      long computeNanos = acquisition.nowNanos() - acquisition.arrivalNanos();
      isAbsolute = acquisition.hasClock();
      rateHz = acquisition.rateHz();
      for (int frame = 0; frame < block.frames(); frame++) {
        long linkNanos = acquisition.arrivalNanos() - acquisition.dueNanos(frame);
        if (linkNanos < -CLOCK_TOLERANCE_NANOS) {
          throw new RigException(
              "Samples arrive before the device says it took them. Check its clock and its rate.");
        }
        LatencyDistribution.record(link, linkNanos);
        LatencyDistribution.record(compute, computeNanos);
      }
    }

    public StreamLatency delays() {
      double shareLeftOut =
          Math.min(
              0.01, MAX_COMPUTE_SECONDS_LEFT_OUT * rateHz / Math.max(1, compute.getTotalCount()));
      return new StreamLatency(
          LatencyDistribution.of(link),
          LatencyDistribution.of(compute, 100 * (1 - shareLeftOut)),
          isAbsolute,
          false);
    }
  }

  /** Returns the delays of a link on which no estimator ran. */
  public static StreamLatency ofLink(LatencyDistribution link, boolean isAbsolute) {
    return new StreamLatency(link, LatencyDistribution.NONE, isAbsolute, false);
  }

  public StreamLatency onBoard() {
    return new StreamLatency(link, compute, isAbsolute, true);
  }

  /** Runs a model on a paced stream for the given time, or until the stream ends. */
  public static StreamLatency measure(
      Acquisition acquisition, Function<List<Channel>, EstimateStream> model, double seconds) {
    Meter meter = new Meter();
    Block block = new Block(acquisition.channels().size(), BLOCK_FRAMES);
    double[] estimates = new double[BLOCK_FRAMES];
    double wanted = Math.max(MIN_SAMPLES, seconds * acquisition.rateHz());
    try (EstimateStream stream = model.apply(acquisition.channels())) {
      long readyNanos = acquisition.nowNanos();
      while (meter.link.getTotalCount() < wanted && acquisition.read(block)) {
        stream.estimate(block, estimates);
        // A device that streams unasked has sent samples that nobody was yet waiting for.
        if (acquisition.hasClock() || acquisition.arrivalNanos() >= readyNanos) {
          meter.add(acquisition, block);
        }
      }
    }
    List<String> doubts = acquisition.health().doubts();
    if (!doubts.isEmpty()) {
      throw new RigException("The link's delay is unknown. " + String.join(" ", doubts));
    }
    if (meter.link.getTotalCount() < MIN_SAMPLES) {
      throw new RigException(
          "The stream ended after %d samples, too few for a 99th percentile. Use a longer trial."
              .formatted(meter.link.getTotalCount()));
    }
    return meter.delays();
  }
}
