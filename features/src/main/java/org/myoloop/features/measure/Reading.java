package org.myoloop.features.measure;

import java.io.Serializable;
import org.myoloop.signals.Unit;

/**
 * One subject's value of a measure.
 *
 * @param unit in which to show it
 * @param detail a sentence on how it was spread, or why it is undefined
 */
public record Reading(double siValue, Unit unit, String detail) implements Serializable {
  public Reading(double siValue, Unit unit) {
    this(siValue, unit, "");
  }

  public double value() {
    return unit.fromSi(siValue);
  }
}
