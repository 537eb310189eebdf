package org.myoloop.simulator.steering;

import java.util.Arrays;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/**
 * A subject's sense of how late a cursor answers them, beyond their own reaction time. It moves
 * towards the shift at which the velocities that they asked for and saw have agreed best so far.
 * Not thread-safe.
 */
final class CursorLag {
  private static final int STEPS_PER_SHIFT = TargetTask.steps(0.025);
  private static final int SHIFTS = 48;

  private final double ratePerStep;

  /** The velocities that were asked for lately, as a ring. */
  private final Vector2D[] asked = new Vector2D[SHIFTS * STEPS_PER_SHIFT];

  private final double[] agreements = new double[SHIFTS];
  private int newest;
  private double seconds;

  CursorLag(double ratePerStep) {
    this.ratePerStep = ratePerStep;
    Arrays.fill(asked, Vector2D.ZERO);
  }

  void observe(Vector2D askedVelocity, Vector2D seenVelocity) {
    newest = (newest + 1) % asked.length;
    asked[newest] = askedVelocity;
    int best = 0;
    for (int shift = 0; shift < SHIFTS; shift++) {
      agreements[shift] +=
          seenVelocity.dotProduct(
              asked[Math.floorMod(newest - shift * STEPS_PER_SHIFT, asked.length)]);
      best = agreements[shift] > agreements[best] ? shift : best;
    }
    seconds += ratePerStep * (best * STEPS_PER_SHIFT * TargetTask.STEP_SECONDS - seconds);
  }

  double seconds() {
    return seconds;
  }
}
