package org.myoloop.hil.rig;

import java.util.Arrays;
import java.util.Optional;
import org.myoloop.estimators.Effort;
import org.myoloop.simulator.anatomy.AxisDirection;

/** Relates a limb's directions to the few that an {@link Effort} can name. */
final class EffortWays {
  private EffortWays() {}

  /** Returns the way of the same name, if there is one. */
  static Optional<Effort.Way> named(AxisDirection direction) {
    return Arrays.stream(Effort.Way.values())
        .filter(way -> way.label().equals(direction.label()))
        .findFirst();
  }

  /**
   * Returns that way or, as in a trial without cues, flexion for a rising target and extension for
   * a falling one.
   */
  static Effort.Way namedOrBySign(AxisDirection direction) {
    return named(direction)
        .orElse(direction.sign() > 0 ? Effort.Way.FLEXION : Effort.Way.EXTENSION);
  }
}
