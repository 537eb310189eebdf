package org.myoloop.simulator.exoskeleton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apiguardian.api.API;
import org.myoloop.simulator.muscle.UpdatePeriods;

/**
 * The wrist exoskeleton of Khokhar et al. 2010: two motors, for flexion and for deviation, and
 * their controller. It never drives the wrist further out of its range, and a watchdog stops the
 * motors if no command arrives for 100 ms. Not thread-safe.
 */
@API(status = API.Status.STABLE, since = "0.1")
public final class Exoskeleton {
  /** The number of motors. Axis 0 is flexion, and axis 1 is deviation. */
  public static final int AXES = 2;

  /** The maximum torques in flexion and deviation, from Khokhar et al. 2010. */
  private static final double[] LIMITS_NM = {2.2, 5.4};

  private static final double[] RANGES_RAD = {Math.toRadians(60), Math.toRadians(30)};
  private static final double WATCHDOG_SECONDS = 0.1;

  /** The drive stops this far before the end of the range, since its torque takes time to decay. */
  private static final double MARGIN_RAD = Math.toRadians(5);

  private final Motor[] motors = {new Motor(), new Motor()};
  private final double[] commands = new double[AXES];
  private final List<TickState> moments = new ArrayList<>();
  private double secondsSinceCommand;

  /**
   * The device's state at one tick. The current and torque shares are fractions of a motor's limit,
   * for whichever motor's is greater.
   *
   * @param targetNm the subject's target torque at the hand; NaN in a movement
   * @param otherMotorNm the torque of the motor that is not on the working axis
   * @param outwardNm torque that pushed the wrist further out of its range; NaN unless it was out
   *     of range and a command or a motor pushed that way
   */
  @API(status = API.Status.INTERNAL)
  public record TickState(
      double targetNm,
      double handNm,
      double otherMotorNm,
      double currentShare,
      double torqueShare,
      double outwardNm) {}

  /** Returns the maximum torque of the motor on an axis. */
  public static double limitNm(int axis) {
    return LIMITS_NM[axis];
  }

  /**
   * Commands each motor with a signed fraction of its maximum torque. A missing or NaN value counts
   * as zero.
   */
  public void command(double... torqueFractions) {
    Arrays.setAll(
        commands,
        axis ->
            axis < torqueFractions.length && !Double.isNaN(torqueFractions[axis])
                ? torqueFractions[axis]
                : 0);
    secondsSinceCommand = 0;
  }

  /** Advances one tick, given the wrist's angles and the target and actual torques at the hand. */
  @API(status = API.Status.INTERNAL)
  public void tick(IntToDoubleFunction angleRad, int workingAxis, double targetNm, double handNm) {
    secondsSinceCommand += UpdatePeriods.TICK_SECONDS;
    double current = 0;
    double torque = 0;
    double outwardNm = Double.NaN;
    for (int axis = 0; axis < AXES; axis++) {
      double angle = angleRad.applyAsDouble(axis);
      boolean blocked =
          commands[axis] * angle > 0 && Math.abs(angle) > RANGES_RAD[axis] - MARGIN_RAD;
      motors[axis].tick(blocked || secondsSinceCommand > WATCHDOG_SECONDS ? 0 : commands[axis]);
      current = Math.max(current, Math.abs(motors[axis].currentShare()));
      torque = Math.max(torque, Math.abs(motors[axis].torqueShare()));
      double pushNm = Math.max(0, torqueNm(axis) * Math.signum(angle));
      if (Math.abs(angle) > RANGES_RAD[axis] && (blocked || pushNm > 0)) {
        outwardNm = Double.isNaN(outwardNm) ? pushNm : Math.max(outwardNm, pushNm);
      }
    }
    moments.add(
        new TickState(
            targetNm, handNm, torqueNm(workingAxis == 0 ? 1 : 0), current, torque, outwardNm));
  }

  /** Returns the torque that the exoskeleton now applies about an axis. */
  public double torqueNm(int axis) {
    return LIMITS_NM[axis] * motors[axis].torqueShare();
  }

  /** Returns the log from the start up to the given time. */
  @API(status = API.Status.INTERNAL)
  public ExoskeletonLog logUntil(double seconds) {
    return new ExoskeletonLog(
        moments.subList(
            0, Math.min(moments.size(), (int) Math.round(seconds / UpdatePeriods.TICK_SECONDS))));
  }
}
