package org.myoloop.simulator.exoskeleton;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Role;
import org.myoloop.signals.filter.FilterDesign;
import org.myoloop.simulator.muscle.UpdatePeriods;

/** The tick-by-tick log of an exoskeleton in one trial, and the measures computed from it. */
public record ExoskeletonLog(List<Exoskeleton.TickState> moments) {
  private static final double RATE_HZ = 1 / UpdatePeriods.TICK_SECONDS;

  /** A subject corrects errors below this frequency, so errors above it count as oscillation. */
  private static final double OSCILLATION_HZ = 0.5;

  /** A motor counts as off below this fraction of its rated current. */
  private static final double OFF_FRACTION = 0.01;

  public ExoskeletonLog {
    moments = List.copyOf(moments);
  }

  private double[] series(ToDoubleFunction<Exoskeleton.TickState> value) {
    return moments.stream().mapToDouble(value).toArray();
  }

  private double[] errorsNm() {
    return series(moment -> moment.handNm() - moment.targetNm());
  }

  private double rmsOverTargetRms(double[] valuesNm) {
    return Math.sqrt(
        StatUtils.sumSq(valuesNm) / StatUtils.sumSq(series(Exoskeleton.TickState::targetNm)));
  }

  /** Returns the RMS error of the torque at the hand, over the RMS of its target. */
  public double trackingError() {
    return rmsOverTargetRms(errorsNm());
  }

  /**
   * Returns the RMS of the high-pass-filtered error, over the RMS of the target. The other motor's
   * torque counts too, since it shakes the hand as much.
   */
  public double oscillation() {
    FilterDesign highPass = FilterDesign.butterworthHighPass(2, OSCILLATION_HZ, RATE_HZ);
    return Math.hypot(
        rmsOverTargetRms(highPass.zeroLag(errorsNm())),
        rmsOverTargetRms(highPass.zeroLag(series(Exoskeleton.TickState::otherMotorNm))));
  }

  /** Returns the maximum fraction of its limit that any motor's current or torque reached. */
  public double peakLoad() {
    return StatUtils.max(series(moment -> Math.max(moment.currentShare(), moment.torqueShare())));
  }

  /**
   * Returns the maximum torque that pushed the wrist further out of its range. Returns NaN if no
   * command or motor ever pushed that way while it was out of range, since the limit went untested.
   */
  public double greatestOutwardNm() {
    return StatUtils.max(series(Exoskeleton.TickState::outwardNm));
  }

  /**
   * Returns the time from the start of an outage until the motors were off for the rest of it.
   * Returns NaN if they never went off, or if they were off already, which tests nothing.
   */
  public double secondsToOff(double fromSeconds, double toSeconds) {
    int from = (int) Math.round(fromSeconds * RATE_HZ);
    int to = (int) Math.min(moments.size(), toSeconds * RATE_HZ);
    int lastOn =
        IntStream.range(from, to)
            .filter(tick -> moments.get(tick).currentShare() >= OFF_FRACTION)
            .max()
            .orElse(-1);
    return lastOn < 0 || lastOn == to - 1 || moments.get(from).currentShare() < OFF_FRACTION
        ? Double.NaN
        : (lastOn + 1 - from) / RATE_HZ;
  }

  /** Returns the torque at the hand and its target. */
  public Recording torques() {
    return Recording.of(
        List.of(
            Channel.of(Role.TORQUE, "target", RATE_HZ), Channel.of(Role.TORQUE, "hand", RATE_HZ)),
        List.of(series(Exoskeleton.TickState::targetNm), series(Exoskeleton.TickState::handNm)));
  }
}
