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
      agreements[shift] += seenVelocity.dotProduct(askedAgo(shift * STEPS_PER_SHIFT));
      best = agreements[shift] > agreements[best] ? shift : best;
    }
    seconds += ratePerStep * (best * STEPS_PER_SHIFT * TargetTask.STEP_SECONDS - seconds);
  }

  double seconds() {
    return seconds;
  }

  /** Returns the velocity that the cursor should be showing now. */
  Vector2D dueVelocity() {
    return askedAgo(TargetTask.steps(seconds));
  }

  /** Returns the movement that has been asked for and is not yet due. */
  Vector2D moveToCome() {
    double x = 0;
    double y = 0;
    for (int ago = TargetTask.steps(seconds) - 1; ago >= 0; ago--) {
      x += askedAgo(ago).getX();
      y += askedAgo(ago).getY();
    }
    return new Vector2D(x, y).scalarMultiply(TargetTask.STEP_SECONDS);
  }

  private Vector2D askedAgo(int steps) {
    return asked[newest - steps + (steps > newest ? asked.length : 0)];
  }
}
