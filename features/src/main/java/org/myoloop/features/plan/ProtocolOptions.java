package org.myoloop.features.plan;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.myoloop.signals.Quantity;
import org.myoloop.signals.Unit;
import org.myoloop.simulator.anatomy.AxisDirection;
import org.myoloop.simulator.anatomy.LimbAnatomy;
import org.myoloop.simulator.assessment.SubjectMeasurements;
import org.myoloop.simulator.protocol.Load;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.protocol.ProtocolVariation;
import org.myoloop.simulator.protocol.Protocols;
import org.myoloop.simulator.protocol.TargetProfileFile;
import org.myoloop.simulator.setup.Setup;

/**
 * The words that may follow a protocol's name, such as "at 50 % effort in extension for 10 s".
 *
 * @param push an effort that is given as a force or a torque, and so is a different share of each
 *     subject's strength
 */
public record ProtocolOptions(ProtocolVariation variation, Optional<Quantity> push) {

  private static final Pattern PARTS =
      Pattern.compile(
          "(?: \\((?<parts>.+?)\\))?(?<short> shortened)?(?: at (?<effort>.+?) effort| at (?<push>[\\d.,]+ ?N\\S*))?(?: in (?<direction>.+?))?(?: against a (?<kind>[a-z]+)[a-z ]* (?:of|at) (?<load>.+?))?(?: for (?<length>.+))?");

  /** No words after the name. */
  public static final ProtocolOptions NONE = parse("");

  public static ProtocolOptions parse(String text) {
    Matcher parts = PARTS.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "'%s' does not fit the form that Cucumber matched".formatted(text));
    }
    return new ProtocolOptions(
        new ProtocolVariation(
            Stream.ofNullable(parts.group("parts"))
                .flatMap(list -> Arrays.stream(list.split(",", -1)))
                .map(String::strip)
                .toList(),
            parts.group("short") != null,
            si(parts.group("effort"), Unit.PERCENT, "The effort"),
            Optional.ofNullable(parts.group("direction")),
            Optional.ofNullable(parts.group("kind"))
                .map(kind -> Load.parse(kind + "=" + parts.group("load"))),
            si(parts.group("length"), Unit.SECOND, "The length of the trial")),
        Optional.ofNullable(parts.group("push")).map(Quantity::parse));
  }

  private static OptionalDouble si(@Nullable String text, Unit expected, String what) {
    return text == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(Quantity.parse(text).siAs(expected, what));
  }

  /**
   * Tells whether the name is that of a built-in hold, whose effort is given as a force or a
   * torque.
   */
  public boolean isHoldAtForce(String name) {
    return push.isPresent()
        && !TargetProfileFile.isFileName(name)
        && Protocols.named(name).atDefaultEffort().isSteadyHold();
  }

  /**
   * Returns such a hold, at the share of this subject's rested strength that the force comes to.
   */
  public Protocol holdAtForce(String name, Setup setup) {
    SubjectMeasurements assessment = new SubjectMeasurements(setup.withoutTimedChanges().rested());
    LimbAnatomy limb = setup.limb();
    AxisDirection direction =
        variation.direction().map(limb::direction).orElse(limb.direction(0, 1));
    Quantity size = push.orElseThrow();
    double torqueNm =
        size.unit() == Unit.NEWTON
            ? size.value() * assessment.leverMetres(direction.axis())
            : size.siAs(Unit.NEWTON_METRE, "The hold");
    return variation.at(torqueNm / assessment.strengthNm(direction)).of(Protocols.named(name));
  }
}
