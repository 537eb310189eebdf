package org.myoloop.features.runner;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.myoloop.features.trial.Lazy;
import org.myoloop.hil.check.DriverTestResult;
import org.myoloop.hil.latency.HostWatched;
import org.myoloop.hil.latency.StreamLatency;
import org.myoloop.hil.link.RigException;

/**
 * A stream that a driver has read. Its samples are judged, and its bytes captured, as they came the
 * first time. Only its link's delays are timed again on a starved host, so a repeat cannot hide any
 * other fault.
 *
 * @param captureFiles where the bytes were saved, if the run saves them
 */
public record DriverStream(
    HostWatched<DriverTestResult> first,
    List<Path> captureFiles,
    Lazy<HostWatched<StreamLatency>> delays) {
  /** The shares that two sound streams deliver differ by less than this. */
  private static final double DELIVERED_SHARE_TOLERANCE = 0.1;

  static DriverStream timedOnce(HostWatched<DriverTestResult> only, List<Path> captureFiles) {
    return new DriverStream(
        only, captureFiles, new Lazy<>(() -> only.map(DriverTestResult::delays)));
  }

  /** Returns a stream that is repeated when its delays are asked for, if the host spoiled them. */
  static DriverStream repeatable(
      HostWatched<DriverTestResult> first,
      List<Path> captureFiles,
      Supplier<HostWatched<DriverTestResult>> repeat) {
    Supplier<HostWatched<StreamLatency>> retimed =
        () -> repeat.get().map(again -> delaysIfNoWorse(first.result(), again));
    return new DriverStream(
        first,
        captureFiles,
        new Lazy<>(
            () ->
                first
                    .map(DriverTestResult::delays)
                    .orBetterAttempt(retimed, delays -> delays.link().max())));
  }

  private static StreamLatency delaysIfNoWorse(DriverTestResult first, DriverTestResult repeat) {
    if ((repeat.driverError().isPresent() && first.driverError().isEmpty())
        || (repeat.inventedFrames() > 0 && first.inventedFrames() == 0)
        || repeat.deliveredShare() < first.deliveredShare() - DELIVERED_SHARE_TOLERANCE) {
      throw new RigException(
          "The host stalled, so the stream was timed again, and that time the driver lost or invented samples, or gave up. Run it again on a quieter machine. %s"
              .formatted(repeat.driverError().orElse(""))
              .strip());
    }
    return repeat.delays();
  }

  public DriverTestResult result() {
    return first.result();
  }
}
