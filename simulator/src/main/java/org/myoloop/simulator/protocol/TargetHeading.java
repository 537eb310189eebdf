package org.myoloop.simulator.protocol;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.myoloop.signals.InputException;
import org.myoloop.signals.format.model.ChannelHeading;
import org.myoloop.simulator.anatomy.Axis;
import org.myoloop.simulator.anatomy.AxisDirection;
import org.myoloop.simulator.anatomy.LimbAnatomy;

/** Finds the axis that a column of a target profile is for. */
final class TargetHeading {
  /** A heading made only of these words and the limb's name is for the first axis. */
  private static final Set<String> GENERIC_WORDS =
      Set.of(
          "effort",
          "angle",
          "target",
          "cue",
          "torque",
          "force",
          "joint",
          "level",
          "mvc",
          "desired",
          "reference",
          "command",
          "setpoint",
          "goal",
          "value",
          "percent",
          "of",
          "max",
          "");

  private TargetHeading() {}

  static int axis(String heading, LimbAnatomy limb) {
    String stem = ChannelHeading.of(heading).stem().toLowerCase(Locale.ROOT);
    List<Axis> named =
        limb.axes().stream()
            .filter(axis -> stem.contains(axis.name().toLowerCase(Locale.ROOT)))
            .toList();
    if (named.size() == 1) {
      int axis = limb.axes().indexOf(named.get(0));
      AxisDirection positive = limb.direction(axis, 1);
      if (stem.contains(limb.direction(axis, -1).gesture()) && !stem.contains(positive.gesture())) {
        throw new InputException(
            "the heading '%s' names the negative direction, but %s is positive. Name only the axis, %s, and give negative values."
                .formatted(heading, positive.label(), named.get(0).name()));
      }
      return axis;
    }
    if (named.isEmpty()
        && Arrays.stream(stem.split("[^\\p{L}]+"))
            .allMatch(word -> GENERIC_WORDS.contains(word) || word.equals(limb.name()))) {
      return 0;
    }
    throw new InputException(
        "the heading '%s' names %s of the %s. Name one of %s, as in %s_effort_pct, or choose another joint."
            .formatted(
                heading,
                named.isEmpty() ? "no axis" : "several axes",
                limb.name(),
                limb.axes().stream().map(Axis::name).collect(Collectors.joining(", ")),
                limb.axes().get(0).name()));
  }
}
