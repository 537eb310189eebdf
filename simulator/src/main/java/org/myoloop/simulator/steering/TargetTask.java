package org.myoloop.simulator.steering;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.myoloop.simulator.muscle.UpdatePeriods;

/**
 * A target test under way: it moves the cursor by the latest command, and judges each reach. The
 * same class serves a virtual user and a person. Not thread-safe.
 */
public final class TargetTask {
  public static final double STEP_SECONDS = UpdatePeriods.CONTROL_SECONDS;

  /** Like the exoskeleton's, a command lapses unless it is repeated. */
  private static final int COMMAND_LIFE_STEPS = steps(0.1);

  /** A cursor that moves by more than this share of its most in a dwell time has not slowed. */
  private static final double SLOWED_SHARE = 0.8;

  private final SteeringProtocol protocol;
  private final TargetTest test;
  private final List<Target> targets;
  private final List<Reach> reaches = new ArrayList<>();
  private final List<Vector2D> path = new ArrayList<>();
  private Vector2D cursor = Vector2D.ZERO;
  private Vector2D command = Vector2D.ZERO;
  private int commandAgeSteps;
  private int pauseStepsLeft = steps(TargetTest.PAUSE_SECONDS);
  private int dwellSteps;
  private double greatestMove;

  TargetTask(SteeringProtocol protocol, List<Target> targets) {
    this.protocol = protocol;
    this.test = protocol.test();
    this.targets = targets;
  }

  static int steps(double seconds) {
    return (int) Math.round(seconds / STEP_SECONDS);
  }

  /**
   * Takes a command for each axis of the screen, from −1 to 1. A missing or NaN value counts as
   * zero.
   */
  public void command(double... shares) {
    IntToDoubleFunction share =
        axis ->
            axis < Math.min(shares.length, protocol.axes().size()) && !Double.isNaN(shares[axis])
                ? clamp(shares[axis], 1)
                : 0;
    command = new Vector2D(share.applyAsDouble(0), share.applyAsDouble(1));
    commandAgeSteps = 0;
  }

  /** Advances by {@link #STEP_SECONDS}, unless the test is over. */
  public void step() {
    if (isOver()) {
      return;
    }
    if (pauseStepsLeft > 0) {
      pauseStepsLeft--;
      // A velocity is ignored in the pause, so that each reach begins at the centre.
      cursor = test.control() == TargetTest.Control.VELOCITY ? Vector2D.ZERO : movedCursor();
    } else {
      if (path.isEmpty()) {
        path.add(cursor);
      }
      cursor = movedCursor();
      path.add(cursor);
      judge(targets.get(reaches.size()));
    }
    commandAgeSteps++;
  }

  private Vector2D movedCursor() {
    if (commandAgeSteps >= COMMAND_LIFE_STEPS) {
      return cursor;
    }
    Vector2D free =
        test.control() == TargetTest.Control.VELOCITY
            ? cursor.add(test.gain() * STEP_SECONDS, command)
            : command.scalarMultiply(test.gain() * TargetTest.Control.RADII_AT_FULL_COMMAND);
    return new Vector2D(clamp(free.getX(), Screen.EDGE), clamp(free.getY(), Screen.EDGE));
  }

  static double clamp(double value, double limit) {
    return Math.max(-limit, Math.min(limit, value));
  }

  /** The cursor must also have slowed, or a steady drift would hit every target that it crosses. */
  private void judge(Target target) {
    dwellSteps = target.holds(cursor) ? dwellSteps + 1 : 0;
    int neededSteps = steps(test.dwellSeconds());
    double move = cursor.distance(path.get(Math.max(0, path.size() - 1 - neededSteps)));
    greatestMove = Math.max(greatestMove, move);
    boolean isHit = dwellSteps >= neededSteps && move < SLOWED_SHARE * greatestMove;
    if (isHit || path.size() > steps(test.timeoutSeconds())) {
      reaches.add(Reach.of(target, path, isHit));
      path.clear();
      dwellSteps = 0;
      greatestMove = 0;
      pauseStepsLeft = steps(TargetTest.PAUSE_SECONDS);
    }
  }

  public boolean isOver() {
    return reaches.size() == targets.size();
  }

  public Screen screen() {
    return new Screen(
        cursor,
        pauseStepsLeft > 0 ? Optional.empty() : Optional.of(targets.get(reaches.size())),
        Math.min(targets.size(), reaches.size() + 1),
        Math.min(1, dwellSteps * STEP_SECONDS / test.dwellSeconds()));
  }

  /** Returns the log of a test that is over. */
  public SteeringLog log() {
    if (!isOver()) {
      throw new IllegalStateException(
          "only %d of %d targets have been shown".formatted(reaches.size(), targets.size()));
    }
    return new SteeringLog(protocol, reaches);
  }

  /**
   * Runs the whole test on commands that depend only on the time in seconds, and returns its log.
   */
  public SteeringLog runBlind(DoubleFunction<double[]> commandAt) {
    for (long step = 0; !isOver(); step++) {
      command(commandAt.apply(step * STEP_SECONDS));
      step();
    }
    return log();
  }
}
