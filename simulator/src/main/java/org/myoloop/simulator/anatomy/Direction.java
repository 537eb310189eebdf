package org.myoloop.simulator.anatomy;

import java.util.List;
import java.util.Locale;
import org.apiguardian.api.API;
import org.myoloop.signals.Names;

/**
 * The four directions of the wrist, for programs written for 0.1. A limb's own directions come from
 * its anatomy, and are named by text.
 */
@API(status = API.Status.STABLE, since = "0.1")
public enum Direction {
  FLEXION(0, 1),
  EXTENSION(0, -1),
  RADIAL_DEVIATION(1, 1),
  ULNAR_DEVIATION(1, -1);

  private final int axis;
  private final int sign;

  Direction(int axis, int sign) {
    this.axis = axis;
    this.sign = sign;
  }

  /** Returns the direction with this label, in which hyphens may replace spaces. */
  public static Direction named(String name) {
    return Names.find("direction", name.replace('-', ' '), List.of(values()), Direction::label);
  }

  /** Returns the direction in which a signed torque about an axis acts. */
  public static Direction of(int axis, double torque) {
    if (axis == 0) {
      return torque < 0 ? EXTENSION : FLEXION;
    }
    return torque < 0 ? ULNAR_DEVIATION : RADIAL_DEVIATION;
  }

  /** Returns 0 for the flexion axis, and 1 for the deviation axis. */
  public int axis() {
    return axis;
  }

  /**
   * Returns the index into arrays that hold one entry for each direction, in the order declared.
   */
  public int index() {
    return 2 * axis + (sign > 0 ? 0 : 1);
  }

  /** Returns 1 for flexion and radial deviation, and −1 for their opposites. */
  public int sign() {
    return sign;
  }

  /** Returns the name as it reads in a sentence, such as {@code radial deviation}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
