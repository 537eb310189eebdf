package org.myoloop.simulator.steering;

import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/**
 * What a subject learns of a cursor by watching it: how hard to push in each direction, how far to
 * aim off, how late it is, and whether it can move along both axes at once. Not thread-safe.
 *
 * <p>They compare the velocity that they saw, s, with the one that they had asked for, a. At a rate
 * η, a direction's gain follows d(ln g)/dt = η·(1 − s·a/|a|²), and the aim turns against the angle
 * from a to s. Such learning fails for errors much beyond a right angle (Morehead et al. 2017), so
 * a reversed axis stays reversed.
 */
final class CursorAdaptation {
  /** No one steers with more than this many times their comfortable effort. It is our estimate. */
  private static final double MAX_GAIN = 2;

  private static final double MIN_GAIN = 0.1;

  /**
   * Both velocities are averaged over this time, which is longer than the lags that the subject
   * does not know.
   */
  private static final double SMOOTHING_SECONDS = 0.5;

  /** No slower push, in radii a second, is made or learned from. */
  private static final double MIN_SPEED = 0.1;

  /** A movement is along one axis if its lesser component is under this share of the greater. */
  private static final double STRAIGHT_SHARE = 0.05;

  private static final double DIAGONAL_SHARE = 0.4;

  /**
   * Diagonal pushes are given up once they have gone straight for this much longer than they have
   * not.
   */
  private static final double PATIENCE_SECONDS = 1;

  /** A cursor is stuck if it makes less than this share of the speed that is asked for. */
  private static final double STUCK_SHARE = 0.25;

  /**
   * The rate at which a push grows against a stuck cursor: the subject's rate of correcting any
   * visible shortfall of effort.
   */
  private static final double URGE_PER_SECOND = 2;

  private final double ratePerStep;
  private final int dimensions;

  /** By axis, and then with the positive direction first. */
  private final double[][] gains = {{1, 1}, {1, 1}};

  /** The least speed that is worth asking for, likewise. */
  private final double[][] floors = {{MIN_SPEED, MIN_SPEED}, {MIN_SPEED, MIN_SPEED}};

  private final CursorLag lag;
  private double aimRad;
  private double stuckSeconds;

  private double straightSeconds;
  private Screen last = Screen.BLANK;
  private Vector2D asked = Vector2D.ZERO;
  private Vector2D seen = Vector2D.ZERO;

  CursorAdaptation(double ratePerSecond, int dimensions) {
    this.ratePerStep = ratePerSecond * TargetTask.STEP_SECONDS;
    this.dimensions = dimensions;
    this.lag = new CursorLag(ratePerStep);
  }

  /** Takes the next screen, and the velocity that was being asked for when it was shown. */
  void observe(Screen screen, Vector2D askedVelocity) {
    Vector2D velocity =
        screen.cursor().subtract(last.cursor()).scalarMultiply(1 / TargetTask.STEP_SECONDS);
    last = screen;
    lag.observe(askedVelocity, screen.target().isEmpty() ? Vector2D.ZERO : velocity);
    if (screen.target().isEmpty() || screen.isCursorAtEdge()) {
      asked = Vector2D.ZERO;
      seen = Vector2D.ZERO;
      stuckSeconds = 0;

      return;
    }
    asked =
        asked.add(TargetTask.STEP_SECONDS / SMOOTHING_SECONDS, lag.dueVelocity().subtract(asked));
    seen = seen.add(TargetTask.STEP_SECONDS / SMOOTHING_SECONDS, velocity.subtract(seen));
    Vector2D due = lag.dueVelocity();
    if (due.getNorm() > 0) {
      boolean isStuck =
          !screen.target().get().holds(screen.cursor())
              && velocity.dotProduct(due) < STUCK_SHARE * due.getNormSq();
      stuckSeconds = isStuck ? stuckSeconds + TargetTask.STEP_SECONDS : 0;
      adaptFloors(due);
    }
    if (asked.getNorm() >= MIN_SPEED) {
      if (seen.dotProduct(asked) >= STUCK_SHARE * asked.getNormSq()) {
        adapt();
      }
      if (!movesOneAxisAtATime()
          && lesserShare(askedVelocity) > DIAGONAL_SHARE
          && velocity.getNorm() > 0) {
        straightSeconds =
            Math.max(
                0,
                straightSeconds
                    + (lesserShare(velocity) < STRAIGHT_SHARE ? 1 : -1) * TargetTask.STEP_SECONDS);
      }
    }
  }

  /**
   * A classifier takes a light push for rest. The subject pushes harder until the cursor moves, and
   * slowly tries less again.
   */
  private void adaptFloors(Vector2D due) {
    for (int axis = 0; axis < dimensions; axis++) {
      double part = due.toArray()[axis];
      if (Math.abs(part) > due.getNorm() / 2) {
        double floor = floors[axis][side(part)];
        floors[axis][side(part)] =
            stuckSeconds > SMOOTHING_SECONDS
                ? Math.min(1, floor * (1 + URGE_PER_SECOND * TargetTask.STEP_SECONDS))
                : Math.max(MIN_SPEED, floor * (1 - ratePerStep));
      }
    }
  }

  /** Returns the least speed that the subject expects to get an answer in a direction. */
  double floor(Vector2D way) {
    int axis = Math.abs(way.getY()) > Math.abs(way.getX()) ? 1 : 0;
    return floors[axis][side(way.toArray()[axis])];
  }

  private void adapt() {
    double along = seen.dotProduct(asked);
    double shortfall = TargetTask.clamp(1 - along / asked.getNormSq(), 1);
    for (int axis = 0; axis < dimensions; axis++) {
      double part = asked.toArray()[axis];
      double gain =
          gains[axis][side(part)]
              * Math.exp(ratePerStep * shortfall * part * part / asked.getNormSq());
      gains[axis][side(part)] = Math.max(MIN_GAIN, Math.min(MAX_GAIN, gain));
    }
    if (dimensions > 1) {
      aimRad -=
          ratePerStep * Math.atan2(asked.getX() * seen.getY() - asked.getY() * seen.getX(), along);
    }
  }

  private static double lesserShare(Vector2D vector) {
    return Math.min(Math.abs(vector.getX()), Math.abs(vector.getY())) / vector.getNormInf();
  }

  private static int side(double value) {
    return value < 0 ? 1 : 0;
  }

  CursorLag lag() {
    return lag;
  }

  boolean movesOneAxisAtATime() {
    return straightSeconds >= PATIENCE_SECONDS;
  }

  /** Returns the push, in comfortable efforts, that the subject believes will give a velocity. */
  Vector2D pushFor(Vector2D velocity) {
    // An aim between two gestures is of no use with a cursor that follows one at a time.
    double turnRad = movesOneAxisAtATime() ? 0 : aimRad;
    double x = Math.cos(turnRad) * velocity.getX() - Math.sin(turnRad) * velocity.getY();
    double y = Math.sin(turnRad) * velocity.getX() + Math.cos(turnRad) * velocity.getY();
    return limited(new Vector2D(gains[0][side(x)] * x, gains[1][side(y)] * y));
  }

  /** Returns a push that is no harder than anyone steers with. */
  static Vector2D limited(Vector2D push) {
    return push.getNorm() > MAX_GAIN ? push.scalarMultiply(MAX_GAIN / push.getNorm()) : push;
  }
}
