package org.myoloop.simulator.protocol;

import java.util.Arrays;
import java.util.List;

/** Tracks the current phase and targets of a protocol. It only moves forwards. Not thread-safe. */
public final class ProtocolCursor {
  private final List<Phase> phases;
  private final boolean[] targeted;
  private final double[] starts;
  private final double[] changes;
  private final double[] offsets;
  private int index;
  private double phaseStartSeconds;
  private double secondsIntoPhase;

  public ProtocolCursor(Protocol protocol) {
    this.phases = protocol.phases();
    this.targeted = new boolean[protocol.limb().axes().size()];
    this.starts = new double[targeted.length];
    this.changes = new double[targeted.length];
    this.offsets = new double[targeted.length];
    enterPhase();
  }

  public void advanceTo(double seconds) {
    while (seconds >= phaseStartSeconds + phase().seconds()) {
      phaseStartSeconds += phase().seconds();
      index = (index + 1) % phases.size();
      enterPhase();
    }
    secondsIntoPhase = seconds - phaseStartSeconds;
  }

  private void enterPhase() {
    Arrays.fill(targeted, false);
    Arrays.fill(starts, 0);
    Arrays.fill(changes, 0);
    for (Phase.Target target : phase().targets()) {
      targeted[target.axis()] = true;
      starts[target.axis()] = target.from();
      changes[target.axis()] = target.to() - target.from();
    }
  }

  /** Adds these to the targets, by axis, until the next call. */
  public void offsetBy(double[] live) {
    System.arraycopy(live, 0, offsets, 0, offsets.length);
  }

  public Phase phase() {
    return phases.get(index);
  }

  public boolean hasTarget(int axis) {
    return targeted[axis];
  }

  /** Returns the target about an axis; zero if it has none. */
  public double target(int axis) {
    return offsets[axis] + starts[axis] + changes[axis] * phase().progress(secondsIntoPhase);
  }

  /** Returns the target about the working axis. */
  public double target() {
    return target(phase().working().axis());
  }

  public double slope(int axis) {
    return changes[axis] * phase().progressPerSecond(secondsIntoPhase);
  }

  public double curvature(int axis) {
    return changes[axis] * phase().progressPerSecond2(secondsIntoPhase);
  }
}
