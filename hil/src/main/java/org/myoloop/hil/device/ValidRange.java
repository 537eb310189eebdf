package org.myoloop.hil.device;

import java.util.function.ToDoubleFunction;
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
   * Reads text such as {@code 0..1023} or {@code -30..30 Nm}.
   *
   * @param value converts an end, which takes the last one's unit if it has none
   */
  public static ValidRange parse(String text, ToDoubleFunction<Quantity> value) {
    String[] ends = text.split("\\.\\.|\\s+to\\s+", -1);
    if (ends.length == 2) {
      Quantity low = Quantity.parse(ends[0]);
      Quantity high = Quantity.parse(ends[1]);
      ValidRange range =
          new ValidRange(
              value.applyAsDouble(
                  low.unit() == Unit.NONE ? new Quantity(low.value(), high.unit()) : low),
              value.applyAsDouble(high));
      if (range.least < range.greatest) {
        return range;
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
