package org.myoloop.simulator.steering;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.setup.Trait;

/**
 * Steers a cursor, after Willett et al. 2019 (Sci Rep 9:8881). They are given the screen and
 * nothing else, so they know the estimator only by what the cursor does. Not thread-safe.
 *
 * <p>They see the screen a reaction time late, add the movement that they expect of their own
 * commands since, and push towards the target by f(distance). The model has no noise of its own:
 * that comes from the motor units and the sharing of load.
 */
public final class VirtualUser {
  /**
   * The speed that is asked for at each distance, in radii and seconds: the default policy of that
   * paper's simulator.
   */
  private static final UnivariateFunction POLICY =
      new LinearInterpolator()
          .interpolate(
              new double[] {0, 1 / 12.0, 1 / 6.0, 1 / 3.0, 1 / 2.0, 5 / 6.0},
              new double[] {0, 0.40, 0.68, 0.80, 0.91, 1});

  /** The policy's slope near the target, which is the loop's gain in rad/s. */
  private static final double LOOP_GAIN = POLICY.value(1 / 12.0) * 12;

  /**
   * In the crossover model, people lower their loop gain as delay grows, and keep the product near
   * 4 rad/s × 0.2 s (McRuer &amp; Jex 1967).
   */
  private static final double MAX_GAIN_TIMES_LAG = 0.8;

  /** Within this of the centre on both axes, the cursor is inside the target. */
  private static final double NEAR_ENOUGH_WIDTHS = 0.3;

  private static final double FULL_SPEED_DISTANCE = 5 / 6.0;

  /** An effort of 1 would be a maximal one, which the body treats apart. */
  private static final double MAX_EFFORT = 0.95;

  private static final int STEPS_PER_RECORD = TargetTask.steps(0.1);

  private final SteeringProtocol protocol;
  private final double steeringGain;
  private final double predictedShare;
  private final double[] fullPushes;
  private final CursorAdaptation adaptation;

  /** What has been shown and asked for within the last reaction time, oldest first. */
  private final Deque<Moment> unseen = new ArrayDeque<>();

  private final List<double[]> pastOffsets = new ArrayList<>();
  private Vector2D expectedMove = Vector2D.ZERO;
  private Vector2D heldPush = Vector2D.ZERO;
  private boolean worksSideways = true;
  private long steps;

  /** A nudge lasts at least a reaction time, since no one can take back a command sooner. */
  private int nudgeStepsLeft;

  private int idleSteps;

  private record Moment(Screen screen, Vector2D askedVelocity) {}

  public VirtualUser(Setup setup, SteeringProtocol protocol) {

    this.protocol = protocol;
    this.steeringGain = setup.value(Trait.STEERING_GAIN);
    this.predictedShare = setup.value(Trait.PREDICTION);
    this.fullPushes =
        protocol.limb().directions().stream().mapToDouble(setup::comfortableEffort).toArray();
    this.adaptation = new CursorAdaptation(setup.value(Trait.ADAPTATION), protocol.axes().size());
    unseen.addAll(
        Collections.nCopies(
            TargetTask.steps(setup.value(Trait.REACTION_TIME)),
            new Moment(Screen.BLANK, Vector2D.ZERO)));
  }

  /**
   * Shows the screen for one step, and writes what the subject adds to their target about each of
   * the limb's axes.
   */
  public void watch(Screen screen, double[] offsets) {
    Moment seen = unseen.removeFirst();
    adaptation.observe(seen.screen(), seen.askedVelocity());
    Vector2D predicted =
        seen.screen().cursor().add(predictedShare, expectedMove.add(adaptation.lag().moveToCome()));
    Vector2D velocity =
        seen.screen()
            .target()
            .map(target -> velocityTowards(target, predicted))
            .orElse(Vector2D.ZERO);
    unseen.addLast(new Moment(screen, velocity));
    idleSteps = velocity.getNorm() > 0 ? 0 : idleSteps + 1;
    expectedMove =
        expectedMove.add(TargetTask.STEP_SECONDS, velocity.subtract(seen.askedVelocity()));
    Vector2D push = adaptation.pushFor(velocity);
    if (protocol.test().control() == TargetTest.Control.POSITION) {
      heldPush =
          seen.screen().target().isEmpty()
              ? Vector2D.ZERO
              : CursorAdaptation.limited(heldPush.add(TargetTask.STEP_SECONDS, push));
      push = heldPush;
    }
    for (int axis = 0; axis < protocol.axes().size(); axis++) {
      offsets[protocol.axes().get(axis).limbAxis()] = offset(axis, push.toArray()[axis]);
    }
    if (steps++ % STEPS_PER_RECORD == 0) {
      pastOffsets.add(offsets.clone());
    }
  }

  private Vector2D velocityTowards(Target target, Vector2D cursor) {
    if (nudgeStepsLeft > 0) {
      nudgeStepsLeft--;
      return unseen.getLast().askedVelocity();
    }
    Vector2D way = target.centre().subtract(cursor);
    if (protocol.axes().size() == 1) {
      way = new Vector2D(way.getX(), 0);
    } else if (adaptation.movesOneAxisAtATime()) {
      way = alongOneAxis(way, target);
    }
    double distance = way.getNorm();
    double gain =
        steeringGain * Math.min(1, MAX_GAIN_TIMES_LAG / (LOOP_GAIN * adaptation.lag().seconds()));
    double speed = POLICY.value(Math.min(FULL_SPEED_DISTANCE, gain * distance));
    if (speed >= adaptation.floor(way)) {
      return way.scalarMultiply(speed / distance);
    }
    // So slow a push would do nothing. The subject keeps up the least that works, or waits to see
    // where the cursor stops, and nudges it from there.
    Vector2D slowest =
        distance > NEAR_ENOUGH_WIDTHS * target.width()
            ? way.scalarMultiply(adaptation.floor(way) / distance)
            : Vector2D.ZERO;
    if (slowest.dotProduct(unseen.getLast().askedVelocity()) > 0) {
      return slowest;
    }
    if (target.holds(cursor)
        || idleSteps <= unseen.size() + TargetTask.steps(adaptation.lag().seconds())) {
      return Vector2D.ZERO;
    }
    nudgeStepsLeft = unseen.size();
    return slowest;
  }

  /** The subject keeps to an axis until it is well within the target. */
  private Vector2D alongOneAxis(Vector2D way, Target target) {
    double own = Math.abs(worksSideways ? way.getX() : way.getY());
    double other = Math.abs(worksSideways ? way.getY() : way.getX());
    worksSideways ^= own < NEAR_ENOUGH_WIDTHS * target.width() && other > own;
    return worksSideways ? new Vector2D(way.getX(), 0) : new Vector2D(0, way.getY());
  }

  /** A push of 1 is a comfortable effort or, in a movement, the whole excursion. */
  private double offset(int screenAxis, double push) {
    SteeringProtocol.CursorAxis axis = protocol.axes().get(screenAxis);
    return protocol.load().isFixed()
        ? TargetTask.clamp(
            push * fullPushes[protocol.direction(screenAxis, push).index()], MAX_EFFORT)
        : TargetTask.clamp(push, 1) * axis.excursionRad();
  }

  /** Returns what the subject has done, as a protocol. */
  public Protocol performed() {
    return protocol.repeating(pastOffsets, STEPS_PER_RECORD * TargetTask.STEP_SECONDS);
  }
}
