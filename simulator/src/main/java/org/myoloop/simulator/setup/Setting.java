package org.myoloop.simulator.setup;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.myoloop.signals.Dimension;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Quantity;
import org.myoloop.signals.Range;
import org.myoloop.signals.Unit;

/** A numeric parameter of a {@link Setup}, with its unit and its limits. */
@API(status = API.Status.STABLE, since = "0.1")
public sealed interface Setting permits Trait, Disturbance, Instrument {
  /** Returns the name of the enum constant. */
  String name();

  /** Returns the allowed values, in the unit in which they are shown. */
  Range range();

  /** Returns a short phrase that says what the setting controls. */
  String description();

  /** Returns the name as the command line spells it, such as {@code shift-along}. */
  default String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the name as it reads in a sentence. */
  default String label() {
    return key().replace('-', ' ');
  }

  /** Reads a quantity, or the name of a posture, and returns it checked and in SI units. */
  default double parse(String text) {
    Quantity quantity =
        this == Disturbance.POSTURE && text.matches("\\p{L}+")
            ? Posture.named(text).rotation()
            : Quantity.parse(text);
    double value = range().check("The " + label(), quantity);
    requireWholeIfCounted(value);
    return value;
  }

  /**
   * Throws an {@link InputException} if this setting counts something and the value is a fraction.
   */
  @API(status = API.Status.INTERNAL)
  default void requireWholeIfCounted(double value) {
    if (range().unit() == Unit.NONE && value != Math.rint(value)) {
      throw new InputException("The %s must be a whole number, not %s.".formatted(label(), value));
    }
  }

  /**
   * Returns the setting that takes a value in this unit: a shift by an angle is one round the limb.
   */
  @API(status = API.Status.INTERNAL)
  default Setting givenIn(Unit unit) {
    return this == Disturbance.SHIFT && unit.dimension() == Dimension.ANGLE
        ? Disturbance.SHIFT_AROUND
        : this;
  }

  /** Returns every disturbance, trait and instrument setting, in that order. */
  static List<Setting> all() {
    return Stream.<Setting[]>of(Disturbance.values(), Trait.values(), Instrument.values())
        .flatMap(Arrays::stream)
        .toList();
  }
}
