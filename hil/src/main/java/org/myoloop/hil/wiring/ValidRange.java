package org.myoloop.hil.wiring;

import java.util.List;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Quantity;
import org.myoloop.signals.Unit;

/**
 * The values that a channel can truly have, both ends included. A reading outside them is a lost
 * sample.
 */
public record ValidRange(double least, double greatest) {
  public static final ValidRange ANY =
      new ValidRange(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /**
   * Reads text such as {@code 0..1023} or {@code -30..30 Nm}. The first end takes the second's unit
   * if it has none.
   */
  public static List<Quantity> ends(String text) {
    String[] ends = text.split("\\.\\.|\\s+to\\s+", -1);
    if (ends.length == 2) {
      Quantity high = Quantity.parse(ends[1]);
      Quantity bare = Quantity.parse(ends[0]);
      Quantity low = bare.unit() == Unit.NONE ? new Quantity(bare.value(), high.unit()) : bare;
      if (low.siAs(high.unit(), "The start of a valid range") < high.unit().toSi(high.value())) {
        return List.of(low, high);
      }
    }
    throw new InputException(
        "'%s' is not a valid range. Write the least value and then the greatest, as in 0..1023."
            .formatted(text));
  }

  /** Returns the value if it is in the range, and otherwise NaN. */
  public double orLost(double value) {
    return value >= least && value <= greatest ? value : Double.NaN;
  }
}
