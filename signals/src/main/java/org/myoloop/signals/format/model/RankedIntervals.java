package org.myoloop.signals.format.model;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.myoloop.signals.series.Samples;

/**
 * The intervals between timestamps, in order of size. They are counted in bins 0.003 % wide, so the
 * memory does not grow with their number.
 */
final class RankedIntervals {
  private static final int DROPPED_BITS = 37;

  private final NavigableMap<Long, Integer> countsByBin = new TreeMap<>();

  RankedIntervals(Samples timestamps) {
    for (int i = 1; i < timestamps.count(); i++) {
      countsByBin.merge(
          Double.doubleToLongBits(Math.abs(timestamps.get(i) - timestamps.get(i - 1)))
              >> DROPPED_BITS,
          1,
          Integer::sum);
    }
  }

  /** Returns the interval that has this many shorter ones. */
  double at(int rank) {
    int remaining = rank;
    for (Map.Entry<Long, Integer> bin : countsByBin.entrySet()) {
      remaining -= bin.getValue();
      if (remaining < 0) {
        return Double.longBitsToDouble(bin.getKey() << DROPPED_BITS);
      }
    }
    return Double.NaN;
  }
}
