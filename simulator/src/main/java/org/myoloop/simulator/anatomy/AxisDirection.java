package org.myoloop.simulator.anatomy;

/**
 * A direction of effort or movement: one sense of one of a limb's axes.
 *
 * @param sign 1 or −1
 * @param label its name in a sentence, such as {@code radial deviation}
 */
public record AxisDirection(int axis, int sign, String label) {
  /**
   * Returns its place among the limb's directions, in which each axis has its positive one first.
   */
  public int index() {
    return 2 * axis + (sign > 0 ? 0 : 1);
  }

  /** Returns the name of the gesture that is made in this direction: the label's first word. */
  public String gesture() {
    return label.split(" ", 2)[0];
  }
}
