package org.myoloop.features.runner;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.myoloop.features.trial.Lazy;
import org.myoloop.hil.check.DriverTestResult;
import org.myoloop.hil.latency.HostWatched;
import org.myoloop.hil.link.RigException;

/**
 * A stream that a driver has read. Its samples are judged, and its bytes captured, as they came the
 * first time. Only its timing is repeated on a starved host, so a repeat cannot hide a wrong
 * sample.
 *
 * @param captureFiles where the bytes were saved, if the run saves them
 */
public record DriverStream(
    DriverTestResult result, List<Path> captureFiles, Lazy<HostWatched<DriverTestResult>> timing) {
  static DriverStream timedOnce(HostWatched<DriverTestResult> only, List<Path> captureFiles) {
    return new DriverStream(only.result(), captureFiles, new Lazy<>(() -> only));
  }

  /** Returns a stream that is repeated when its timing is asked for, if the host spoiled that. */
  static DriverStream repeatable(
      HostWatched<DriverTestResult> first,
      List<Path> captureFiles,
      Supplier<HostWatched<DriverTestResult>> repeat) {
    Supplier<HostWatched<DriverTestResult>> checked =
        () -> requireNoNewError(first.result(), repeat.get());
    return new DriverStream(
        first.result(),
        captureFiles,
        new Lazy<>(() -> first.orBetterAttempt(checked, done -> done.delays().link().max())));
  }

  private static HostWatched<DriverTestResult> requireNoNewError(
      DriverTestResult first, HostWatched<DriverTestResult> repeat) {
    Optional<String> error = repeat.result().driverError();
    if (error.isPresent() && first.driverError().isEmpty()) {
      throw new RigException(
          "The host stalled, so the stream was timed again, and that time the driver gave up. "
              + error.get());
    }
    return repeat;
  }
}
