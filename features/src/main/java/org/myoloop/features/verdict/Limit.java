package org.myoloop.features.verdict;

import java.util.LinkedHashMap;
import java.util.Map;
import org.myoloop.signals.Numbers;
import org.myoloop.signals.Quantity;
import org.myoloop.signals.Unit;

/**
 * The values that a measurement may take, in its own unit. NaN is never among them.
 *
 * @param low negative infinity if there is no lower bound
 * @param high positive infinity if there is no upper bound
 * @param strict whether the bounds themselves are left out
 */
public record Limit(double low, double high, boolean strict) {
  public boolean admits(double value) {
    return Double.isFinite(value)
        && (strict ? value > low && value < high : value >= low && value <= high);
  }

  /** Returns how far inside the nearer bound a value lies; negative if it lies outside. */
  public double margin(double value) {
    return Double.isFinite(value) ? Math.min(value - low, high - value) : Double.NEGATIVE_INFINITY;
  }

  /** Returns each bound by the key that results.json gives it. */
  public Map<String, Double> bounds() {
    Map<String, Double> bounds = new LinkedHashMap<>();
    if (low != Double.NEGATIVE_INFINITY) {
      bounds.put(strict ? "above" : "atLeast", low);
    }
    if (high != Double.POSITIVE_INFINITY) {
      bounds.put(strict ? "below" : "atMost", high);
    }
    return bounds;
  }

  public String describe(Unit unit) {
    if (low == Double.NEGATIVE_INFINITY) {
      return (strict ? "below " : "at most ") + new Quantity(high, unit);
    }
    if (high == Double.POSITIVE_INFINITY) {
      return (strict ? "above " : "at least ") + new Quantity(low, unit);
    }
    return (low == high ? "exactly " : Numbers.brief(low) + " to ") + new Quantity(high, unit);
  }
}
