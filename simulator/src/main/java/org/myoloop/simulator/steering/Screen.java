package org.myoloop.simulator.steering;

import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/**
 * All that the subject is shown at one moment.
 *
 * @param target empty in the pause before each
 * @param number that of the present or the next target, from 1
 * @param dwellShare how much of the dwell time has passed
 */
public record Screen(Vector2D cursor, Optional<Target> target, int number, double dwellShare) {
  /** The screen is a square, and the cursor stops this far from its centre. */
  public static final double EDGE = 1.5;

  public static final Screen BLANK = new Screen(Vector2D.ZERO, Optional.empty(), 1, 0);

  boolean isCursorAtEdge() {
    return cursor.getNormInf() >= EDGE;
  }
}
