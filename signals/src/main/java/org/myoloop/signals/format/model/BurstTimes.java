package org.myoloop.signals.format.model;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.myoloop.signals.series.SampleBuffer;

/**
 * Even sample times, fitted to times that a host stamped as bursts arrived.
 *
 * @param errorSeconds the greatest distance of a stamp from its even time
 */
record BurstTimes(SampleTimes times, double errorSeconds) {
  /** A radio or a busy host delays a burst by less than this. A longer silence is a gap. */
  private static final double MAX_DELAY_SECONDS = 0.25;

  /**
   * Fits one rate to the stretches between gaps. The expected rate, which may be NaN, is preferred
   * if it fits about as well. Returns nothing if no rate fits.
   */
  static Optional<BurstTimes> fit(SampleTimes stamps, double expectedHz) {
    int[] bounds =
        IntStream.rangeClosed(0, stamps.count())
            .filter(
                i ->
                    i == 0
                        || i == stamps.count()
                        || stamps.secondsAt(i) - stamps.secondsAt(i - 1) > MAX_DELAY_SECONDS)
            .toArray();
    double products = 0;
    double squares = 0;
    for (int s = 1; s < bounds.length; s++) {
      double middle = (bounds[s - 1] + bounds[s] - 1) / 2.0;
      for (int i = bounds[s - 1]; i < bounds[s]; i++) {
        products += (i - middle) * (stamps.secondsAt(i) - stamps.secondsAt(bounds[s - 1]));
        squares += (i - middle) * (i - middle);
      }
    }
    double fittedHz = squares / products;
    if (!(fittedHz > 0 && Double.isFinite(fittedHz))) {
      return Optional.empty();
    }
    BurstTimes fitted = atRate(stamps, bounds, SampleTimes.roundRate(fittedHz));
    return Stream.of(atRate(stamps, bounds, expectedHz), fitted)
        .filter(even -> even.errorSeconds <= Math.min(MAX_DELAY_SECONDS, 2 * fitted.errorSeconds))
        .findFirst();
  }

  /** A sample is taken before it is stamped, so each stretch starts as late as its stamps allow. */
  private static BurstTimes atRate(SampleTimes stamps, int[] bounds, double rateHz) {
    SampleBuffer buffer = new SampleBuffer();
    double nextSeconds = Double.NEGATIVE_INFINITY;
    double errorSeconds = 0;
    for (int s = 1; s < bounds.length; s++) {
      int from = bounds[s - 1];
      DoubleSummaryStatistics starts =
          IntStream.range(from, bounds[s])
              .mapToDouble(i -> stamps.secondsAt(i) - (i - from) / rateHz)
              .summaryStatistics();
      double start = Math.max(starts.getMin(), nextSeconds);
      errorSeconds =
          Math.max(errorSeconds, Math.max(starts.getMax() - start, start - starts.getMin()));
      for (int i = from; i < bounds[s]; i++) {
        buffer.add(start + (i - from) / rateHz);
      }
      nextSeconds = start + (bounds[s] - from) / rateHz;
    }
    return new BurstTimes(
        SampleTimes.fromFunction(buffer.finish()::get, stamps.count(), rateHz), errorSeconds);
  }
}
