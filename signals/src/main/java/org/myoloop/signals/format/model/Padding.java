package org.myoloop.signals.format.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Removes the filling that makes slower channels as long as the fastest, so that all fit one
 * matrix.
 */
public final class Padding {
  private Padding() {}

  /** Returns the place of the first value in the run of equal ones that ends a series. */
  public static int start(IntToDoubleFunction values, int length) {
    int start = Math.max(0, length - 1);
    while (start > 0 && values.applyAsDouble(start - 1) == values.applyAsDouble(start)) {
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
    int start = start(data::value, data.samples());
    long kept = Math.max(Math.max(2, start), Math.round(seconds * data.times().rateHz()));
    if (start == data.samples() - 1 || kept >= data.samples()) {
      return data;
    }
    return new ChannelData(
        data.heading(),
        SampleTimes.fromFunction(data.times()::secondsAt, (int) kept, data.times().rateHz()),
        Arrays.copyOf(data.values(), (int) kept));
  }
}
