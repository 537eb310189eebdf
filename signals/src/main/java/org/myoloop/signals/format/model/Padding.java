package org.myoloop.signals.format.model;

import java.util.Comparator;
import java.util.List;
import org.myoloop.signals.series.Samples;

/**
 * Removes the filling that makes slower channels as long as the fastest, so that all fit one
 * matrix.
 */
public final class Padding {
  private Padding() {}

  /** Returns the place of the first value in the run of equal ones that ends a series. */
  public static int start(Samples values) {
    int start = Math.max(0, values.count() - 1);
    while (start > 0 && values.get(start - 1) == values.get(start)) {
      start--;
    }
    return start;
  }

  /**
   * Cuts a channel where the recording ends, if a faster one has as many samples and it stands
   * still from there on.
   */
  static List<ChannelData> remove(List<ChannelData> channels) {
    return channels.stream()
        .map(
            data ->
                channels.stream()
                    .filter(other -> other.samples() == data.samples())
                    .max(Comparator.comparingDouble(other -> other.times().rateHz()))
                    .filter(
                        fastest ->
                            !SampleTimes.ratesAgree(
                                fastest.times().rateHz(), data.times().rateHz()))
                    .map(fastest -> cut(data, fastest.seconds()))
                    .orElse(data))
        .toList();
  }

  private static ChannelData cut(ChannelData data, double seconds) {
    int start = start(data.series());
    long kept = Math.max(Math.max(2, start), Math.round(seconds * data.times().rateHz()));
    if (start == data.samples() - 1 || kept >= data.samples()) {
      return data;
    }
    return new ChannelData(
        data.heading(),
        SampleTimes.fromFunction(data.times()::secondsAt, (int) kept, data.times().rateHz()),
        data.series().first((int) kept));
  }
}
