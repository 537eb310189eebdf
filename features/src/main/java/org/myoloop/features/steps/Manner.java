package org.myoloop.features.steps;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.myoloop.features.bench.Bench;
import org.myoloop.signals.Quantity;
import org.myoloop.signals.Unit;
import org.myoloop.simulator.anatomy.Direction;
import org.myoloop.simulator.anatomy.Joint;
import org.myoloop.simulator.protocol.Load;
import org.myoloop.simulator.protocol.Profile;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.protocol.Protocols;
import org.myoloop.simulator.protocol.Variation;

/**
 * The words after a protocol's name: at 50 % effort, in extension, against a weight of 2 kg, for 10
 * s.
 */
public record Manner(Variation variation) {
  static final String FORM =
      "(?: shortened)?(?: at "
          + Words.QUANTITY
          + " effort)?(?: in [a-z]+(?: deviation)?)?(?: against a [a-z ]+ (?:of|at) "
          + Words.QUANTITY
          + ")?(?: for "
          + Words.QUANTITY
          + ")?";

  private static final Pattern PARTS =
      Pattern.compile(
          "(?<short> shortened)?(?: at (?<effort>.+?) effort)?(?: in (?<direction>.+?))?(?: against a (?<kind>[a-z]+)[a-z ]* (?:of|at) (?<load>.+?))?(?: for (?<length>.+))?");

  static Manner parse(String text) {
    Matcher parts = PARTS.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "'%s' does not fit the form that Cucumber matched".formatted(text));
    }
    return new Manner(
        new Variation(
            parts.group("short") != null,
            si(parts.group("effort"), Unit.PERCENT, "The effort"),
            Optional.ofNullable(parts.group("direction")).map(Direction::named),
            Optional.ofNullable(parts.group("kind"))
                .map(kind -> Load.parse(kind + "=" + parts.group("load"))),
            si(parts.group("length"), Unit.SECOND, "The length of the trial")));
  }

  private static OptionalDouble si(@Nullable String text, Unit usual, String what) {
    return text == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(Quantity.parse(text).siAs(usual, what));
  }

  /**
   * Returns the built-in protocol of this name, or the profile in this file, done in this manner.
   */
  Protocol protocol(String name, Bench bench) {
    Joint joint = bench.panel().first().joint();
    return Profile.isFileName(name)
        ? variation.of(bench.recordings().find(name), joint)
        : variation.of(Protocols.named(name));
  }
}
