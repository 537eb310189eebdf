package org.myoloop.simulator.setup;

import org.apiguardian.api.API;
import org.myoloop.signals.Range;
import org.myoloop.signals.Unit;

/**
 * A setting of the recording instrument, or of the cues that it gives. Each constant's {@link
 * #description()} says what it sets.
 */
@API(status = API.Status.STABLE, since = "0.1")
public enum Instrument implements Setting {
  RATE(1000, 200, 20_000, Unit.HERTZ, "sample rate"),
  AMPLIFIER_HIGH_PASS(20, 0.5, 100, Unit.HERTZ, "lower edge of the amplifier's band"),
  AMPLIFIER_LOW_PASS(450, 110, 700, Unit.HERTZ, "upper edge of the amplifier's band"),
  INPUT_RANGE(
      10, 0.05, 200, Unit.MILLIVOLT, "voltage, either way, at which the amplifier saturates"),
  BITS(16, 6, 24, Unit.NONE, "resolution of the converter"),
  MAINS(50, 45, 65, Unit.HERTZ, "frequency of the mains"),
  SPACING(20, 2, 60, Unit.MILLIMETRE, "distance between the contacts of every pair or array"),
  CUE_VARIATION(
      100,
      0,
      100,
      Unit.PERCENT,
      "how much the order, size and timing of efforts differ between trials; 0 keeps the fixed sequence"),
  NOTCH(0, 0, 20, Unit.HERTZ, "width of a notch filter at the mains frequency; 0 is none"),
  ANTI_ALIASING(
      1, 0, 1, Unit.NONE, "1 removes what lies above half the sample rate; 0 lets it alias");

  private final double defaultValue;
  private final double min;
  private final double max;
  private final Unit unit;
  private final String description;

  Instrument(double defaultValue, double min, double max, Unit unit, String description) {
    this.defaultValue = defaultValue;
    this.min = min;
    this.max = max;
    this.unit = unit;
    this.description = description;
  }

  /** Returns the SI value that holds unless another is set. */
  public double defaultValue() {
    return unit.toSi(defaultValue);
  }

  @Override
  public Range range() {
    return new Range(min, max, unit);
  }

  @Override
  public String description() {
    return description;
  }

  /** The name that {@link #defaultValue()} had in 0.1. */
  @API(status = API.Status.DEPRECATED, since = "0.2")
  public double usual() {
    return defaultValue();
  }
}
