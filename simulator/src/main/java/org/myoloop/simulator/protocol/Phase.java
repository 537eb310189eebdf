package org.myoloop.simulator.protocol;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/**
 * A segment of a protocol in which the targets go from one value to another. On a fixed rig a
 * target is a signed fraction of the subject's strength; otherwise it is an angle in radians.
 *
 * @param seconds the duration
 * @param load it acts about the working axis, which is that of the first target
 * @param targets one for each axis about which the subject pushes or turns; the rig holds the
 *     others
 * @param eased whether the targets follow half a cosine instead of a straight line
 * @param gesture the name of the gesture that is cued; empty if there is none
 * @param byFeel whether the subject is not shown their effort, and so cannot correct it; an effort
 *     of 40 % then stands for what they find comfortable
 */
@API(status = API.Status.STABLE, since = "0.1")
public record Phase(
    double seconds,
    Load load,
    List<Target> targets,
    boolean eased,
    String gesture,
    boolean byFeel) {

  /** The course of the target about one axis, which is named by its place in the limb's anatomy. */
  public record Target(int axis, double from, double to) {
    Target mapped(DoubleUnaryOperator change) {
      return new Target(axis, change.applyAsDouble(from), change.applyAsDouble(to));
    }
  }

  public Phase {
    targets = List.copyOf(targets);
    if (!(seconds > 0)) {
      throw new IllegalArgumentException("a phase of %s s is empty".formatted(seconds));
    }
    if (targets.isEmpty()
        || targets.stream().map(Target::axis).distinct().count() < targets.size()) {
      throw new IllegalArgumentException(
          "a phase needs a target, and at most one for each axis, not " + targets);
    }
  }

  /** Makes a phase with feedback and no gesture. */
  public Phase(double seconds, Load load, List<Target> targets, boolean eased) {
    this(seconds, load, targets, eased, "", false);
  }

  /** Makes a phase about one axis. */
  public Phase(double seconds, int axis, Load load, double from, double to, boolean eased) {
    this(seconds, load, List.of(new Target(axis, from, to)), eased);
  }

  /** Returns the target about the working axis. */
  public Target working() {
    return targets.get(0);
  }

  /** Returns the target about an axis; empty if the rig holds that axis. */
  public Optional<Target> about(int axis) {
    return targets.stream().filter(target -> target.axis == axis).findFirst();
  }

  /** Returns whether no target changes. */
  public boolean isSteady() {
    return targets.stream().allMatch(target -> target.from == target.to);
  }

  /** Returns how far the targets have come at a time since the phase began, from 0 to 1. */
  double progress(double elapsedSeconds) {
    double fraction = elapsedSeconds / seconds;
    return eased ? (1 - Math.cos(Math.PI * fraction)) / 2 : fraction;
  }

  double progressPerSecond(double elapsedSeconds) {
    return (eased ? Math.PI / 2 * Math.sin(Math.PI * elapsedSeconds / seconds) : 1) / seconds;
  }

  double progressPerSecond2(double elapsedSeconds) {
    double omega = Math.PI / seconds;
    return eased ? omega * omega / 2 * Math.cos(omega * elapsedSeconds) : 0;
  }

  Phase lasting(double newSeconds) {
    return new Phase(newSeconds, load, targets, eased, gesture, byFeel);
  }

  Phase against(Load newLoad) {
    return new Phase(seconds, newLoad, targets, eased, gesture, byFeel);
  }

  Phase withTargets(UnaryOperator<Target> change) {
    return new Phase(seconds, load, targets.stream().map(change).toList(), eased, gesture, byFeel);
  }

  /** Returns the working axis. */
  @API(status = API.Status.DEPRECATED, since = "0.2")
  public int axis() {
    return working().axis;
  }

  /** Returns the working axis's first target. */
  @API(status = API.Status.DEPRECATED, since = "0.2")
  public double from() {
    return working().from;
  }

  /** Returns the working axis's last target. */
  @API(status = API.Status.DEPRECATED, since = "0.2")
  public double to() {
    return working().to;
  }

  /** Returns the working axis's target at a time since the phase began. */
  @API(status = API.Status.DEPRECATED, since = "0.2")
  public double target(double elapsedSeconds) {
    return from() + (to() - from()) * progress(elapsedSeconds);
  }

  /** Returns that target's first derivative. */
  @API(status = API.Status.DEPRECATED, since = "0.2")
  public double slope(double elapsedSeconds) {
    return (to() - from()) * progressPerSecond(elapsedSeconds);
  }

  /** Returns that target's second derivative. */
  @API(status = API.Status.DEPRECATED, since = "0.2")
  public double curvature(double elapsedSeconds) {
    return (to() - from()) * progressPerSecond2(elapsedSeconds);
  }
}
