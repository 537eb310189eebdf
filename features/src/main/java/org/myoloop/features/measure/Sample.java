package org.myoloop.features.measure;

import java.util.List;
import org.myoloop.signals.Unit;

/** One measure's readings, a subject's each, in the order of their seeds. */
public record Sample(String name, List<Long> seeds, List<Reading> readings) {
  public Unit unit() {
    return readings.get(0).unit();
  }

  public int size() {
    return readings.size();
  }

  public double[] values() {
    return readings.stream().mapToDouble(Reading::value).toArray();
  }
}
