package org.myoloop.simulator.electrode;

import java.util.List;
import java.util.Locale;
import org.myoloop.signals.Names;

/** How successive contacts along the fibres combine into one channel. */
public enum Montage {
  /** Each contact, against a distant reference. */
  MONOPOLAR(1.0),
  /** Each contact minus the next one towards the hand. */
  BIPOLAR(1.0, -1.0),
  /** The difference of two successive bipolar channels. */
  DOUBLE_DIFFERENTIAL(1.0, -2.0, 1.0);

  @SuppressWarnings("ImmutableEnumChecker") // List.of makes an immutable list.
  private final List<Double> weights;

  Montage(Double... weights) {
    this.weights = List.of(weights);
  }

  public static Montage named(String name) {
    return Names.find(
        "montage", name.replace('-', ' ').replace('_', ' '), List.of(values()), Montage::label);
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** Returns the weight of each contact of a channel, starting from the one nearest the body. */
  public List<Double> weights() {
    return weights;
  }
}
